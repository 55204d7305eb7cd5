package pixrom.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.convert.ImportSettings;
import pixrom.format.convert.WordReading;
import pixrom.format.registry.Input;
import pixrom.model.Feedback;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;

/**
 * The same words read as a COE and as HDL in its usual forms, at two sizes. It prints the least
 * processor time of the whole JVM over several runs, which counts the front end's own thread and
 * the collector.
 */
public final class HdlImportBench {
  private static final int RUNS = 4;

  /** The processor's clock ticks only every 10 ms, so a run reads for at least this long. */
  private static final long LEAST_NANOSECONDS = 500_000_000;

  private static final OperatingSystemMXBean SYSTEM =
      (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();

  private HdlImportBench() {}

  public static void main(String[] args) {
    for (String size : args.length > 0 ? args : new String[] {"320x240", "1024x750"}) {
      report(Size.parse(size));
    }
  }

  private static void report(Size size) {
    int count = (int) size.area();
    int[] words = new Random(1).ints(count, 0, 4096).toArray();
    IntFunction<String> hex = i -> new Rgb444(words[i]).hex();
    double coe =
        measure(
            size,
            join(
                count,
                hex,
                ",\n",
                "memory_initialization_radix=16;\nmemory_initialization_vector=\n",
                ";\n"));
    System.out.printf(Locale.ROOT, "%s COE: %.0f ms%n", size, coe);
    compare(size, coe, verilog(count, hex));
    compare(size, coe, vhdl(count, hex));
  }

  private static Map<String, Supplier<String>> vhdl(int count, IntFunction<String> hex) {
    String entity =
        """
        library ieee; use ieee.std_logic_1164.all;
        entity a is port (addr : in natural; data : out std_logic_vector(11 downto 0)); end;
        architecture rtl of a is
        type words is array (0 to %d) of std_logic_vector(11 downto 0);
        """
            .formatted(count - 1);
    Map<String, Supplier<String>> forms = new LinkedHashMap<>();
    forms.put(
        "VHDL case",
        () ->
            join(
                count,
                i -> "when " + i + " => data <= x\"" + hex.apply(i) + '"',
                ";\n",
                entity + "begin process (addr) begin case addr is\n",
                ";\nwhen others => data <= x\"000\";\nend case; end process; end;\n"));
    forms.put(
        "VHDL list",
        () ->
            join(
                count,
                i -> "x\"" + hex.apply(i) + '"',
                ",\n",
                entity + "constant rom : words := (\n",
                ");\nbegin data <= rom(addr); end;\n"));
    return forms;
  }

  private static Map<String, Supplier<String>> verilog(int count, IntFunction<String> hex) {
    String module = "module a(input [21:0] addr, output reg [11:0] data);\n";
    String memory = "reg [11:0] rom [0:" + (count - 1) + "]";
    String read = "always @* data = rom[addr];\nendmodule\n";
    Map<String, Supplier<String>> forms = new LinkedHashMap<>();
    forms.put(
        "Verilog case",
        () ->
            join(
                count,
                i -> "22'd" + i + ": data = 12'h" + hex.apply(i),
                ";\n",
                module + "always @* case (addr)\n",
                ";\ndefault: data = 0;\nendcase\nendmodule\n"));
    forms.put(
        "Verilog assignments",
        () ->
            join(
                count,
                i -> "rom[" + i + "] = 12'h" + hex.apply(i),
                ";\n",
                module + memory + ";\ninitial begin\n",
                ";\nend\n" + read));
    forms.put(
        "Verilog list",
        () ->
            join(
                count,
                i -> "12'h" + hex.apply(i),
                ",\n",
                module + memory + " = '{\n",
                "};\n" + read));
    return forms;
  }

  private static void compare(Size size, double coe, Map<String, Supplier<String>> forms) {
    forms.forEach(
        (name, text) -> {
          double hdl = measure(size, text.get());
          System.out.printf(
              Locale.ROOT, "%s %s: %.0f ms, %.1f times the COE%n", size, name, hdl, hdl / coe);
        });
  }

  private static String join(
      int count, IntFunction<String> word, String between, String before, String after) {
    return IntStream.range(0, count)
        .mapToObj(word)
        .collect(Collectors.joining(between, before, after));
  }

  private static double measure(Size size, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
    ImportSettings settings = ImportSettings.DEFAULT.withReading(WordReading.UNSAID.withSize(size));
    long least = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = SYSTEM.getProcessCpuTime();
      int reads = 0;
      for (; SYSTEM.getProcessCpuTime() - start < LEAST_NANOSECONDS; reads++) {
        Sprite sprite =
            Input.read("a", new Source("a", bytes), "", Feedback.NONE)
                .project(settings, Feedback.NONE)
                .all(Sprite.class)
                .get(0);
        assertThat(new Size(sprite.width(), sprite.height())).isEqualTo(size);
      }
      least = Math.min(least, (SYSTEM.getProcessCpuTime() - start) / reads);
    }
    return least / 1e6;
  }
}
