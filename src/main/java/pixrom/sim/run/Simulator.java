package pixrom.sim.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.sim.source.SourceLanguage;
import pixrom.sim.source.UserDesign;

/** A simulator that can be used, if it is installed. */
public enum Simulator {
  GHDL("GHDL", SourceLanguage.VHDL, "ghdl", List.of("ghdl")),
  VERILATOR("Verilator", SourceLanguage.VERILOG, "verilator", List.of("verilator", "make", "g++")),
  ICARUS("Icarus Verilog", SourceLanguage.VERILOG, "iverilog", List.of("iverilog", "vvp"));

  /** Icarus gets through about this many clocks of a tiny design while Verilator builds. */
  private static final long CLOCKS_IN_A_BUILD = 1_200_000;

  /** Each this many tokens of source slow Icarus by the time that the tiny design takes. */
  private static final int TINY_DESIGN_TOKENS = 1500;

  private final String title;
  private final SourceLanguage language;
  private final String packageName;
  private final List<String> programs;

  Simulator(String title, SourceLanguage language, String packageName, List<String> programs) {
    this.title = title;
    this.language = language;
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
   * The installed simulators that take a design, the fastest for the job first.
   *
   * @param clocks about how many will be simulated
   * @throws MissingProgramException if there is none
   */
  public static List<Simulator> choose(UserDesign design, long clocks, Optional<Simulator> asked) {
    if (asked.isPresent() && asked.get().language != design.language()) {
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
      case GHDL -> new Ghdl(job);
      case VERILATOR -> new Verilator(job);
      case ICARUS -> new Icarus(job);
    };
  }
}
