package pixrom.format;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pixrom.testing.Programs;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.InputFiles;

/** Outside programs that read exports back, and tell what they found. */
public final class Readers {
  public static final List<String> VHDL_STANDARDS = List.of("93", "08");

  private static final String BENCH =
      """
      library ieee;
      use ieee.std_logic_1164.all;
      use ieee.numeric_std.all;
      use std.textio.all;
      %s
      entity bench is end;
      architecture reads of bench is
        procedure show(v : std_logic_vector) is
          variable l : line;
        begin
          assert not is_x(v) severity failure;
          write(l, to_bitvector(v));
          writeline(output, l);
        end;
      %s
      begin
      %s
      end;
      """;

  private Readers() {}

  /** Runs statements in GHDL beside a package, and returns each vector given to {@code show}. */
  public static List<BigInteger> ghdl(
      Path file, String standard, String packageName, String statements) {
    return ghdl(
        file,
        standard,
        "use work." + packageName + ".all;",
        "",
        "process begin\n" + statements + "\nwait; end process;");
  }

  /** The same for a bench with declarations and concurrent statements of its own. */
  public static List<BigInteger> ghdl(
      Path file, String standard, String uses, String declarations, String body) {
    Path folder = file.getParent();
    write(folder.resolve("bench.vhd"), BENCH.formatted(uses, declarations, body));
    return numbers(
        Programs.run(folder, "ghdl", "-c", "--std=" + standard, file, "bench.vhd", "-r", "bench")
            .ok(),
        2);
  }

  /** Every cell of a {@code vhdl-enum} constant, through {@code to_rgb}. */
  public static List<Integer> enumCells(Path file, String standard, String name) {
    return ints(ghdl(file, standard, name + "_pkg", everyCell(name, "to_rgb(" + name + "(y, x))")));
  }

  /** Statements that show an expression for each (y, x) of a two-dimensional array. */
  public static String everyCell(String array, String shown) {
    return "for y in %1$s'range(1) loop for x in %1$s'range(2) loop show(%2$s); end loop; end loop;\n"
        .formatted(array, shown);
  }

  /** The words that Icarus loads with {@code $readmemh} or {@code $readmemb}, with no warning. */
  public static List<BigInteger> readmem(Path file, String task, int wordBits, int depth) {
    return icarus(
        file.getParent(),
        """
        module bench;
          reg [%d:0] m [0:%d];
          integer i;
          initial begin
            %s("%s", m);
            for (i = 0; i < %d; i = i + 1) $display("%%b", m[i]);
          end
        endmodule
        """
            .formatted(wordBits - 1, depth - 1, task, file.getFileName(), depth));
  }

  /** Runs a bench that displays nothing but binary numbers. */
  public static List<BigInteger> icarus(Path folder, String bench, Path... sources) {
    write(folder.resolve("bench.v"), bench);
    Programs.run(
            folder,
            Stream.concat(
                    Stream.of("iverilog", "-g2001", "-o", "bench.vvp", "bench.v"),
                    Stream.of(sources))
                .toArray())
        .ok();
    return numbers(Programs.run(folder, "vvp", "-n", "bench.vvp").ok(), 2);
  }

  /** An image's pixels as ImageMagick decodes them, in 32-bit ARGB, frame after frame. */
  public static List<Integer> magick(Path image, Path scratch, String... steps) {
    Path raw = scratch.resolve("pixels.rgba");
    List<Object> command =
        new ArrayList<>(List.of("convert", image.toAbsolutePath(), "-set", "colorspace", "sRGB"));
    command.addAll(List.of(steps));
    command.addAll(List.of("-depth", "16", "-endian", "MSB", "rgba:" + raw));
    Programs.run(scratch, command.toArray()).ok();
    ByteBuffer bytes = ByteBuffer.wrap(InputFiles.source(raw).bytes());
    List<Integer> pixels = new ArrayList<>();
    while (bytes.hasRemaining()) {
      int rgba = 0;
      for (int channel = 0; channel < 4; channel++) {
        // ImageMagick's own reduction to 8 bits rounds down.
        rgba = rgba << 8 | Math.round(bytes.getChar() / 257f);
      }
      pixels.add(Integer.rotateRight(rgba, 8));
    }
    return pixels;
  }

  public static List<BigInteger> numbers(String lines, int radix) {
    return lines.lines().map(line -> new BigInteger(line.strip(), radix)).toList();
  }

  public static List<Integer> ints(List<BigInteger> numbers) {
    return numbers.stream().map(BigInteger::intValueExact).toList();
  }

  public static Path write(Path file, String text) {
    AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
    return file;
  }
}
