package pixrom.syntax.verilog;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.TextFinder;
import pixrom.syntax.verilog.VerilogToken.Kind;

/** Obeys directives and expands macros, handing on the tokens that are left. */
final class VerilogPreprocessor {
  /** The characters that macros and includes may add to one file. */
  static final int MOST_EXPANDED = 1 << 27;

  private static final int MOST_NESTED = 200;

  /** Each use counts for at least this much, since opening even an empty text takes time. */
  private static final int LEAST_EXPANSION = 32;

  /** An {@code `ifdef} that is still open. */
  private record Branch(Place place, boolean active, boolean settled) {}

  private final Deque<VerilogLexer> sources = new ArrayDeque<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final VerilogRemarks remarks = new VerilogRemarks();
  private final Map<String, VerilogMacro> inherited;
  private final Map<String, VerilogMacro> macros;
  private final Map<String, VerilogMacro> lastResort;
  private final TextFinder includes;
  private long expanded;
  private boolean metUnknownMacro;
  private boolean implicitNets = true;

  /**
   * Starts at the top of a file.
   *
   * @param inherited the macros that earlier files left
   * @param lastResort macros of later files, for a use that has no other meaning
   */
  VerilogPreprocessor(
      HdlText file,
      Map<String, VerilogMacro> inherited,
      Map<String, VerilogMacro> lastResort,
      TextFinder includes) {
    this.inherited = inherited;
    this.macros = new HashMap<>(inherited);
    this.lastResort = lastResort;
    this.includes = includes;
    open(file);
  }

  VerilogRemarks remarks() {
    return remarks;
  }

  Map<String, VerilogMacro> macros() {
    return macros;
  }

  boolean metUnknownMacro() {
    return metUnknownMacro;
  }

  /** False under {@code `default_nettype none}. */
  boolean implicitNets() {
    return implicitNets;
  }

  VerilogToken next() {
    while (true) {
      VerilogToken token = source().next();
      if (token.kind() == Kind.END) {
        if (sources.size() == 1) {
          return branches.isEmpty() ? token : unclosedBranch();
        }
        sources.pop();
      } else if (token.kind() == Kind.DIRECTIVE) {
        try {
          obey(token);
        } catch (Refusal problem) {
          return VerilogToken.error(problem);
        }
      } else if (active() && remarks.translating()) {
        return token;
      }
    }
  }

  private VerilogToken unclosedBranch() {
    Place place = branches.pop().place();
    return VerilogToken.error(place.mistake("this `ifdef never ends", "Add its `endif."));
  }

  VerilogLexer source() {
    return sources.element();
  }

  private boolean active() {
    return branches.isEmpty() || branches.element().active();
  }

  private void obey(VerilogToken directive) {
    Place place = directive.place();
    switch (directive.text()) {
      case "ifdef", "ifndef" -> {
        boolean holds = macros.containsKey(name(directive)) == directive.text().equals("ifdef");
        branches.push(new Branch(place, active() && holds, !active() || holds));
      }
      case "elsif", "else" -> {
        boolean holds = directive.text().equals("else") || macros.containsKey(name(directive));
        Branch before = close(directive);
        branches.push(new Branch(place, holds && !before.settled(), holds || before.settled()));
      }
      case "endif" -> close(directive);
      default -> {
        if (active() && remarks.translating()) {
          obeyActive(directive);
        } else if (directive.text().equals("define")) {
          source().restOfLine();
        }
      }
    }
  }

  private Branch close(VerilogToken directive) {
    if (branches.isEmpty()) {
      throw directive
          .place()
          .mistake("this `" + directive.text() + " has no `ifdef", "Add one, or remove this.");
    }
    return branches.pop();
  }

  private void obeyActive(VerilogToken directive) {
    Place place = directive.place();
    switch (directive.text()) {
      case "define" -> define(directive);
      case "undef" -> macros.remove(name(directive));
      case "undefineall" -> macros.clear();
      case "include" -> include(place);
      case "default_nettype" -> implicitNets = !name(directive).equals("none");
      case "resetall" -> implicitNets = true;
      case "timescale", "line", "pragma", "begin_keywords", "default_decay_time", "uselib" ->
          source().restOfLine();
      case "celldefine", "endcelldefine", "end_keywords", "nounconnected_drive" -> {}
      case "unconnected_drive", "protect", "protected" ->
          throw place.unsupported("`" + directive.text());
      case "__LINE__" -> push(new VerilogLexer("" + place.line(), place, remarks), 0, place);
      case "__FILE__" -> {
        String quoted = '"' + place.file().name().replace('\\', '/') + '"';
        push(new VerilogLexer(quoted, place, remarks), 0, place);
      }
      default -> expand(directive.text(), place);
    }
  }

  private String name(VerilogToken directive) {
    VerilogToken name = source().next();
    if (name.kind() != Kind.NAME) {
      throw directive.place().mistake("`" + directive.text() + " needs a name", "Add the name.");
    }
    return name.text();
  }

  private void define(VerilogToken directive) {
    String name = name(directive);
    List<String> formals = source().touches('(') ? source().macroArguments() : null;
    String body = source().restOfLine().strip();
    macros.put(name, new VerilogMacro(formals, body, directive.place().file()));
  }

  private void include(Place place) {
    VerilogToken name = source().next();
    while (name.kind() == Kind.DIRECTIVE) {
      expand(name.text(), place);
      name = source().next();
    }
    if (name.kind() != Kind.STRING) {
      throw place.mistake("`include needs a file's name", "Write the name in double quotes.");
    }
    Optional<HdlText> file = includes.find(name.text(), place);
    if (file.isEmpty()) {
      throw place.mistake(
          "the included file " + name.text() + " was not found",
          "Put it in the project's folder, or correct the name.");
    }
    charge(file.get().text().length(), place);
    open(file.get());
  }

  /**
   * Tools differ on whether macros outlive a file, and projects rely on both. So they do, but a
   * header that is read afresh forgets what it defined for an earlier file, its guard above all.
   */
  private void open(HdlText file) {
    inherited.forEach(
        (name, macro) -> {
          if (macros.get(name) == macro && macro.home().text().equals(file.text())) {
            macros.remove(name);
          }
        });
    sources.push(new VerilogLexer(file, remarks));
  }

  private void expand(String name, Place use) {
    VerilogMacro macro = macros.getOrDefault(name, lastResort.get(name));
    if (macro == null) {
      metUnknownMacro = true;
      throw use.mistake(
          "the macro `" + name + " is not defined", "Define it, or include the file that does.");
    }
    List<String> arguments = List.of();
    if (macro.formals() != null) {
      while (sources.size() > 1 && source().isExhausted()) {
        sources.pop();
      }
      arguments = source().macroArguments();
      if (arguments == null) {
        throw use.mistake("the macro `" + name + " needs arguments", "Give them in parentheses.");
      }
    }
    String text = macro.expand(arguments, name, use);
    push(new VerilogLexer(text, use, remarks), text.length(), use);
  }

  private void push(VerilogLexer source, int length, Place use) {
    charge(length, use);
    sources.push(source);
  }

  private void charge(int length, Place use) {
    expanded += Math.max(length, LEAST_EXPANSION);
    if (sources.size() <= MOST_NESTED && expanded <= MOST_EXPANDED) {
      return;
    }
    String problem =
        expanded > MOST_EXPANDED
            ? "macros and includes add more than " + (MOST_EXPANDED >> 20) + " MB of text"
            : "macros and includes are nested more than " + MOST_NESTED + " deep";
    while (sources.size() > 1) {
      sources.pop();
    }
    throw use.overLimit(problem, "Look for one that uses itself.");
  }
}
