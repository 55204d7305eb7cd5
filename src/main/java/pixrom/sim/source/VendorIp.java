package pixrom.sim.source;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pixrom.model.InputException;
import pixrom.model.Parameter;

/** Says what to do about a unit whose source is missing, going by what its name suggests. */
enum VendorIp {
  CLOCK(
      ".*(clk_?wiz|clock_?wiz|mmcm|pll|dcm|hfosc).*",
      "Check the unit that it clocks, with "
          + Parameter.TOP
          + ", and give that clock's rate with "
          + Parameter.CLOCK_MHZ
          + ";"
          + " or divide the board's clock with a counter."),
  MEMORY(
      ".*(blk_mem|dist_mem|altsyncram|xpm_memory|ramb\\d|sb_ram|sb_spram|lpm_r[ao]m).*",
      "Describe the memory in HDL, which synthesis also puts in block RAM: `pixrom export FILE -f"
          + " vhdl-rom` (or verilog-rom) writes one from a .coe or .mif file."),
  PRIMITIVE(
      "(i|o|io)?buf[a-z]*|[io]ddr\\w*|[io]serdes\\w*|xadc\\w*|ila_\\d+|vio_\\d+|xpm_\\w+|sb_\\w+|lpm_\\w+|alt(?!u)\\w+",
      "Replace it with plain HDL, or check the unit under it with " + Parameter.TOP + ".");

  private final Pattern names;
  private final String remedy;

  VendorIp(String names, String remedy) {
    this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
    this.remedy = remedy;
  }

  static Optional<VendorIp> named(String name) {
    return Arrays.stream(values()).filter(kind -> kind.names.matcher(name).matches()).findFirst();
  }

  /** The error for a design that lacks these units, at the first place that one is used. */
  static InputException refusal(List<Hierarchy.Missing> missing) {
    List<String> names = missing.stream().map(Hierarchy.Missing::name).distinct().toList();
    Stream<String> problems =
        names.stream()
            .map(
                name ->
                    named(name).isPresent()
                        ? name + " is vendor IP, which cannot be simulated here"
                        : "no file given declares " + name);
    Stream<String> remedies =
        names.stream()
            .map(
                name ->
                    named(name)
                        .map(kind -> kind.remedy)
                        .orElse(
                            "Add the missing source. If a vendor's tool generated the unit (IP), write it in plain HDL instead,"
                                + " or check the unit under it with "
                                + Parameter.TOP
                                + "."));
    String trace = " A .vcd from the vendor's own simulator can be checked as it is.";
    return new InputException(
            problems.collect(Collectors.joining("; ")),
            remedies.distinct().collect(Collectors.joining(" ")) + trace)
        .atLine(missing.get(0).line())
        .inFile(missing.get(0).user().path().toString());
  }
}
