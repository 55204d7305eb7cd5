package pixrom.syntax.verilog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import pixrom.syntax.DeepStack;
import pixrom.syntax.HdlText;
import pixrom.syntax.Refusal;
import pixrom.syntax.TextFinder;

/**
 * Parses Verilog and SystemVerilog sources. It throws nothing: what cannot be read is among a
 * file's problems.
 *
 * <p>A file's name does not settle its language, since projects set that in their tools. Each is
 * read as SystemVerilog and, if that fails, as Verilog, where words like {@code bit} are names.
 */
public final class VerilogParser {
  /** A file, and what its reading did to the macros. */
  private record Reading(VerilogFile file, VerilogPreprocessor preprocessor) {}

  private final Map<String, VerilogMacro> defined = new HashMap<>();
  private final TextFinder includes;

  /**
   * Makes a parser. The macro SYNTHESIS is always defined, as the design is to mean what it would
   * on a board.
   *
   * @param defines macros from outside, each with its text
   */
  public VerilogParser(Map<String, String> defines, TextFinder includes) {
    this.includes = includes;
    HdlText outside = new HdlText("", "\0");
    defined.put("SYNTHESIS", new VerilogMacro(null, "1", outside));
    defines.forEach((name, body) -> defined.put(name, new VerilogMacro(null, body, outside)));
  }

  /**
   * Parses a project's sources. Each sees the macros of those before it, and one that is defined
   * only in a later source is found too, as vendors' tools sort the sources themselves.
   */
  public List<VerilogFile> parse(List<HdlText> sources) {
    return DeepStack.call(
        () -> {
          List<Reading> readings = new ArrayList<>();
          Map<Integer, Map<String, VerilogMacro>> again = new HashMap<>();
          Map<String, VerilogMacro> macros = defined;
          for (HdlText source : sources) {
            Reading reading = read(source, macros, Map.of(), VerilogFileParser::file);
            if (reading.preprocessor().metUnknownMacro()) {
              again.put(readings.size(), macros);
            }
            readings.add(reading);
            macros = reading.preprocessor().macros();
          }
          Map<String, VerilogMacro> all = macros;
          again.forEach(
              (i, before) ->
                  readings.set(i, read(sources.get(i), before, all, VerilogFileParser::file)));
          return readings.stream().map(Reading::file).toList();
        });
  }

  /** Parses one source. Declarations and processes need no module around them. */
  public VerilogFile parse(HdlText source) {
    return parse(List.of(source)).get(0);
  }

  /** Parses bare case arms. The file's one item is a process that chooses by the given name. */
  public VerilogFile parseArms(HdlText source, String selector) {
    return DeepStack.call(() -> read(source, defined, Map.of(), p -> p.arms(selector)).file());
  }

  /** Parses bare statements. The file's one item is an initial block that holds them. */
  public VerilogFile parseStatements(HdlText source) {
    return DeepStack.call(
        () -> read(source, defined, Map.of(), VerilogFileParser::statements).file());
  }

  private Reading read(
      HdlText source,
      Map<String, VerilogMacro> inherited,
      Map<String, VerilogMacro> lastResort,
      Function<VerilogFileParser, VerilogFile> rule) {
    Function<VerilogDialect, Reading> attempt =
        dialect -> {
          VerilogPreprocessor preprocessor =
              new VerilogPreprocessor(source, inherited, lastResort, includes);
          VerilogTokens tokens = new VerilogTokens(preprocessor, dialect);
          return new Reading(rule.apply(new VerilogFileParser(source, tokens)), preprocessor);
        };
    Reading modern = attempt.apply(VerilogDialect.SYSTEM_VERILOG);
    List<Refusal> problems = modern.file().problems();
    if (problems.isEmpty()
        || problems.get(0).reason() == Refusal.Reason.LIMIT
        || source.name().toLowerCase(Locale.ROOT).matches(".*\\.svh?")) {
      return modern;
    }
    Reading classic = attempt.apply(VerilogDialect.VERILOG);
    return classic.file().problems().size() < problems.size() ? classic : modern;
  }
}
