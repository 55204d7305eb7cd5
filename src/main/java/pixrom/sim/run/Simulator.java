package pixrom.sim.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.sim.source.SourceLanguage;
import pixrom.sim.source.UserDesign;

/** Our own simulator, and those that can be used if they are installed. */
public enum Simulator {
  BUILTIN("Built-in", "", List.of()),
  GHDL("GHDL", "ghdl", List.of("ghdl")),
  VERILATOR("Verilator", "verilator", List.of("verilator", "make", "g++")),
  ICARUS("Icarus Verilog", "iverilog", List.of("iverilog", "vvp"));

  /** Icarus gets through about this many clocks of a tiny design while Verilator builds. */
  private static final long CLOCKS_IN_A_BUILD = 1_200_000;

  /** Each this many tokens of source slow Icarus by the time that the tiny design takes. */
  private static final int TINY_DESIGN_TOKENS = 1500;

  private final String title;
  private final String packageName;
  private final List<String> programs;

  Simulator(String title, String packageName, List<String> programs) {
    this.title = title;
    this.packageName = packageName;
    this.programs = programs;
  }

  public String title() {
    return title;
  }

  /** Its name in flags and in JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String packageName() {
    return packageName;
  }

  /**
   * The outside simulators that are installed and take a design, the fastest for the job first.
   *
   * @param clocks about how many will be simulated
   * @throws MissingProgramException if there is none
   */
  public static List<Simulator> choose(UserDesign design, long clocks, Optional<Simulator> asked) {
    if (asked.isPresent() && (asked.get() == GHDL) != (design.language() == SourceLanguage.VHDL)) {
      throw new InputException(
          asked.get().title + " does not simulate the language of " + design.top(),
          "Leave out " + Parameter.SIMULATOR + ".");
    }
    boolean brief = clocks * (1 + (double) design.size() / TINY_DESIGN_TOKENS) < CLOCKS_IN_A_BUILD;
    List<Simulator> verilog = brief ? List.of(ICARUS, VERILATOR) : List.of(VERILATOR, ICARUS);
    List<Simulator> wanted =
        asked
            .map(List::of)
            .orElse(design.language() == SourceLanguage.VHDL ? List.of(GHDL) : verilog);
    List<Simulator> installed =
        wanted.stream().filter(each -> each.missingPrograms().isEmpty()).toList();
    if (installed.isEmpty()) {
      throw MissingProgramException.missing(wanted);
    }
    return installed;
  }

  List<String> missingPrograms() {
    return programs.stream().filter(program -> Host.find(program).isEmpty()).toList();
  }

  Backend backend(Job job) {
    return switch (this) {
      case BUILTIN -> throw new IllegalStateException("The built-in simulator is no program.");
      case GHDL -> new Ghdl(job);
      case VERILATOR -> new Verilator(job);
      case ICARUS -> new Icarus(job);
    };
  }
}
