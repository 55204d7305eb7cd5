package pixrom.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;

/**
 * Times the engine, with the monitor, beside Verilator running the same Verilog with no monitor.
 * Both must give the same checksum of every clock's pins.
 *
 * <p>It runs designs of our own, and any folders that it is given. A folder holds sources, memory
 * files and {@code module bench(input clk, output [25:0] pins)}, whose pins are vsync, hsync and
 * eight bits each of red, green and blue.
 */
public final class EngineBench {
  private static final Path BENCH = Path.of("src/bench").toAbsolutePath();
  private static final Path WORK = Path.of("target/engine-bench").toAbsolutePath();
  private static final long WARM_UP = 30_000_000;
  private static final long CLOCKS = 30_000_000;
  private static final int ROUNDS = 2;
  private static final String KIT =
      "vga_top top(.clk(clk), .hsync(hsync), .vsync(vsync), .red(r), .green(g), .blue(b));";

  private EngineBench() {}

  /** Millions of clocks a second of processor time. */
  private record Timed(long checksum, double rate) {}

  public static void main(String[] args) throws IOException {
    List<Path> designs = new ArrayList<>(List.of(kit("verilog"), flight(), sprites()));
    Arrays.stream(args).map(folder -> Path.of(folder).toAbsolutePath()).forEach(designs::add);
    System.out.println("design                engine Mclk/s  Verilator Mclk/s  ratio");
    double logs = 0;
    for (Path design : designs) {
      Timed peer = fastest(design, List.of(verilate(design)));
      Timed ours = fastest(design, engine(design));
      if (ours.checksum != peer.checksum) {
        throw new AssertionError("the pins of " + design + " differ from Verilator's");
      }
      logs += Math.log(ours.rate / peer.rate);
      System.out.printf(
          Locale.ROOT,
          "%-20s %14.1f %17.1f %5.1fx%n",
          design.getFileName(),
          ours.rate,
          peer.rate,
          ours.rate / peer.rate);
    }
    System.out.printf(Locale.ROOT, "geometric mean %44.1fx%n", Math.exp(logs / designs.size()));
    Path vhdl = kit("vhdl");
    System.out.printf(
        Locale.ROOT, "%-20s %14.1f%n", vhdl.getFileName(), fastest(vhdl, engine(vhdl)).rate);
  }

  private static Path kit(String language) throws IOException {
    Path kit = WORK.resolve("kit-" + language);
    Pixrom.run(
            "kit",
            "samples/coin.pixrom",
            "--board",
            "basys3",
            "--mode",
            "640x480",
            "--lang",
            language,
            "-o",
            kit)
        .ok();
    return design("coin-" + language, EngineRun.files(kit.resolve("rtl"), ".*"), KIT);
  }

  /** The sample game, with its button pressed now and then. */
  private static Path flight() throws IOException {
    Path kit = WORK.resolve("kit-flight");
    Files.write(
        Files.createDirectories(kit.resolve("rtl")).resolve("game.v"),
        Files.readAllBytes(Path.of("samples/flight/game.v")));
    Pixrom.run(
            "kit",
            "samples/flight.pixrom",
            "--game",
            "--board",
            "icebreaker",
            "--lang",
            "verilog",
            "-o",
            kit)
        .ok();
    return design(
        "flight",
        EngineRun.files(kit.resolve("rtl"), ".*"),
        """
        reg [23:0] t = 0;
        always @(posedge clk) t <= t + 1;
        vga_top top(.clk(clk), .hsync(hsync), .vsync(vsync), .red(r), .green(g), .blue(b),
            .btn_up(t[23:21] == 1), .btn_left(1'b0), .btn_right(1'b0), .btn_center_n(1'b1));
        """);
  }

  private static Path sprites() throws IOException {
    return design(
        "64-sprites",
        List.of(BENCH.resolve("raster/sprites.v")),
        "sprites #(64) top(clk, hsync, vsync, {r, g, b});");
  }

  private static Path design(String name, List<Path> files, String instance) throws IOException {
    Path folder = Files.createDirectories(WORK.resolve(name));
    for (Path file : files) {
      Files.write(folder.resolve(file.getFileName()), Files.readAllBytes(file));
    }
    Files.writeString(
        folder.resolve("bench.v"),
        """
        module bench(input clk, output [25:0] pins);
            wire hsync, vsync;
            wire [3:0] r, g, b;
            %s
            assign pins = {vsync, hsync, r, r, g, g, b, b};
        endmodule
        """
            .formatted(instance));
    return folder;
  }

  private static Path verilate(Path design) {
    Path build = WORK.resolve("build-" + design.getFileName());
    List<Object> command = new ArrayList<>();
    command.addAll(
        List.of("verilator --cc --exe --build -O3 --x-assign fast --x-initial fast".split(" ")));
    command.addAll(
        List.of("--noassert --no-timing -Wno-fatal -DSYNTHESIS --top-module bench".split(" ")));
    command.addAll(List.of("-MAKEFLAGS", "OPT_FAST=-O2 OPT_GLOBAL=-O2", "--Mdir", build));
    command.addAll(EngineRun.files(design, ".*\\.s?v"));
    command.add(BENCH.resolve("engine/main.cpp"));
    Programs.run(design, command.toArray()).ok();
    return build.resolve("Vbench");
  }

  /** A JVM with the options that the launcher gives to a running design. */
  private static List<Object> engine(Path design) {
    Path launch = Path.of("src/launch").toAbsolutePath();
    List<String> classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .toList();
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java"),
        "@" + launch.resolve("cli.options"),
        "@" + launch.resolve("check.options"),
        "-cp",
        String.join(File.pathSeparator, classPath),
        EngineRun.class.getName(),
        design);
  }

  private static Timed fastest(Path folder, List<Object> program) {
    List<Object> command = new ArrayList<>(program);
    command.addAll(List.of(WARM_UP, CLOCKS));
    Timed best = new Timed(0, 0);
    for (int round = 0; round < ROUNDS; round++) {
      List<String> lines = Programs.run(folder, command.toArray()).ok().lines().toList();
      String[] words = lines.get(lines.size() - 1).split(" ", -1);
      double rate = CLOCKS / Double.parseDouble(words[1]) / 1e6;
      best = rate > best.rate ? new Timed(Long.parseLong(words[0]), rate) : best;
    }
    return best;
  }
}
