package pixrom.sim.source;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Follows Verilog's {@code `define}, {@code `ifdef} and {@code `include}, expanding nothing. */
final class Preprocessor {
  /** One {@code `ifdef} that is still open. */
  private record Branch(boolean active, boolean taken) {}

  private final SourceTokens file;
  private final Function<SourceToken, Optional<SourceFile>> includer;
  private final Set<String> defined = new HashSet<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final List<SourceToken> kept = new ArrayList<>();
  private final List<DesignUnit> macros = new ArrayList<>();
  private final Map<SourceToken, Path> includes = new LinkedHashMap<>();

  private Preprocessor(SourceTokens file, Function<SourceToken, Optional<SourceFile>> includer) {
    this.file = file;
    this.includer = includer;
  }

  /**
   * @param given the macros that are defined from outside
   * @param includer reads the file that a string token names
   */
  static SourceFile scan(
      Path path,
      String text,
      Set<String> given,
      Function<SourceToken, Optional<SourceFile>> includer) {
    Preprocessor pass = new Preprocessor(SourceLexer.scan(text, SourceLanguage.VERILOG), includer);
    given.forEach(macro -> pass.defined.add("`" + macro));
    int at = 0;
    while (at < pass.file.size()) {
      at = pass.step(at);
    }
    SourceTokens tokens = pass.file.with(pass.kept);
    List<DesignUnit> units = new ArrayList<>(pass.macros);
    units.addAll(VerilogUnitScan.in(tokens));
    return new SourceFile(path, SourceLanguage.VERILOG, text, tokens, units, pass.includes);
  }

  private int step(int at) {
    String macro = "`" + file.text(at + 1);
    switch (file.text(at)) {
      case "`ifdef", "`ifndef" -> open(false, defined.contains(macro) == file.is(at, "`ifdef"));
      case "`elsif" -> open(close(), defined.contains(macro));
      case "`else" -> open(close(), true);
      case "`endif" -> close();
      default -> {
        return branches.isEmpty() || branches.element().active() ? keep(at) : at + 1;
      }
    }
    return at + (file.is(at, "`else", "`endif") ? 1 : 2);
  }

  private void open(boolean taken, boolean condition) {
    boolean inActiveText = branches.isEmpty() || branches.element().active();
    branches.push(new Branch(inActiveText && condition && !taken, taken || condition));
  }

  private boolean close() {
    return !branches.isEmpty() && branches.pop().taken();
  }

  private int keep(int at) {
    switch (file.text(at)) {
      case "`define" -> {
        String name = "`" + file.text(at + 1);
        defined.add(name);
        macros.add(
            new DesignUnit(
                name, name, DesignUnit.Kind.LIBRARY, file.slice(at + 2, lineEnd(at)), List.of()));
        return lineEnd(at);
      }
      case "`include" -> {
        includer.apply(file.get(at + 1)).ifPresent(source -> include(file.get(at + 1), source));
        return at + 2;
      }
      case "`timescale", "`default_nettype", "`undef", "`resetall" -> {
        return lineEnd(at);
      }
      default -> {
        kept.add(file.get(at));
        return at + 1;
      }
    }
  }

  private void include(SourceToken name, SourceFile source) {
    includes.put(name, source.path());
    source.units().forEach(unit -> defined.add(unit.key()));
  }

  private int lineEnd(int at) {
    int end = at + 1;
    while (end < file.size()
        && (file.get(end).line() == file.get(end - 1).line() || file.is(end - 1, "\\"))) {
      end++;
    }
    return end;
  }
}
