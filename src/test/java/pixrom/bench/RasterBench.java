package pixrom.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.model.CounterOrigin;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.Thing;
import pixrom.testing.Programs;
import pixrom.video.ColorDepth;
import pixrom.video.Hardware;
import pixrom.video.Modes;
import pixrom.video.PinSink;
import pixrom.video.Raster;
import pixrom.video.StagedScene;

/**
 * Times the raster model beside Verilator simulating the same scene, in CPU time on one thread.
 * Both must give the same checksum, which depends on every clock's pins and on their order.
 */
public final class RasterBench {
  private static final Path SOURCES = Path.of("src/bench/raster").toAbsolutePath();
  private static final int FRAMES = 20;
  private static final int ROUNDS = 3;
  private static final double CLOCKS = (double) FRAMES * Modes.LECTURE.clocksPerFrame();

  private RasterBench() {}

  private record Timed(long checksum, double seconds) {}

  /** Fletcher's checksum of one word a clock, worked out a run at a time. */
  private static final class Checksum implements PinSink {
    private long sum;
    private long sumOfSums;

    @Override
    public void run(long ticks, int pins) {
      sumOfSums += ticks * sum + ticks * (ticks + 1) / 2 * pins;
      sum += ticks * pins;
    }
  }

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of("target/raster-bench").toAbsolutePath());
    System.out.println(
        "sprites  model Mclk/s  Verilator Mclk/s  ratio  real time  with monitor Mclk/s");
    for (int sprites : new int[] {1, 64}) {
      StagedScene stage = stage(sprites);
      Path program = verilate(folder, sprites);
      Timed model = fastest(() -> timed(() -> drive(stage)));
      Timed verilator = fastest(() -> simulate(program));
      Timed shown = fastest(() -> timed(() -> show(stage)));
      if (model.checksum() != verilator.checksum()) {
        throw new AssertionError("the model's pins differ from Verilator's");
      }
      System.out.printf(
          Locale.ROOT,
          "%7d %13.0f %17.1f %5.1fx %9.1fx %20.0f%n",
          sprites,
          CLOCKS / model.seconds() / 1e6,
          CLOCKS / verilator.seconds() / 1e6,
          verilator.seconds() / model.seconds(),
          CLOCKS / model.seconds() / Modes.LECTURE.clockHz(),
          CLOCKS / shown.seconds() / 1e6);
    }
  }

  /** The scene of sprites.v. */
  private static StagedScene stage(int count) {
    Palette palette =
        Palette.ofColors(IntStream.range(0, 1024).mapToObj(a -> new Rgb444(a * 3)).toList());
    Grid pixels = Grid.of(32, 32, (x, y) -> (32 * y + x) % 5 == 0 ? Grid.CLEAR : 32 * y + x);
    List<Thing> things =
        IntStream.range(0, count)
            .<Thing>mapToObj(i -> new PlacedSprite("sprite", i * 157 % 992, i * 89 % 568))
            .toList();
    return new StagedScene(
        Project.of(Sprite.of("sprite", palette, pixels)),
        new Scene("scene", Modes.LECTURE, CounterOrigin.SYNC, new Rgb444(0x124), things));
  }

  private static long drive(StagedScene stage) {
    Checksum checksum = new Checksum();
    for (int frame = 0; frame < FRAMES; frame++) {
      new Raster(stage, frame, Hardware.IDEAL).drive(checksum);
    }
    return checksum.sumOfSums;
  }

  private static long show(StagedScene stage) {
    return IntStream.range(0, FRAMES)
        .map(frame -> stage.capture(frame, ColorDepth.FULL).picture().rgb(1, 1))
        .sum();
  }

  /** Repeats the work for a second, because CPU time is only counted in hundredths. */
  private static Timed timed(LongSupplier work) {
    long start = cpuNanos();
    long checksum;
    int repeats = 0;
    do {
      checksum = work.getAsLong();
      repeats++;
    } while (cpuNanos() - start < 1e9);
    return new Timed(checksum, (cpuNanos() - start) / 1e9 / repeats);
  }

  /** The whole process's, so that garbage collection and compiling are counted too. */
  static long cpuNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  private static Path verilate(Path folder, int sprites) {
    Path build = folder.resolve("sprites-" + sprites);
    Programs.run(
            folder,
            "verilator",
            "--cc",
            "--exe",
            "--build",
            "-O3",
            "--x-assign",
            "fast",
            "--x-initial",
            "fast",
            "--noassert",
            "-MAKEFLAGS",
            "OPT_FAST=-O2 OPT_GLOBAL=-O2",
            "-GCOUNT=" + sprites,
            "--Mdir",
            build,
            SOURCES.resolve("sprites.v"),
            SOURCES.resolve("main.cpp"))
        .ok();
    return build.resolve("Vsprites");
  }

  private static Timed simulate(Path program) {
    String[] words = Programs.run(SOURCES, program, FRAMES).ok().strip().split(" ", -1);
    return new Timed(Long.parseLong(words[0]), Double.parseDouble(words[1]));
  }

  private static Timed fastest(Supplier<Timed> round) {
    return Stream.generate(round)
        .limit(ROUNDS)
        .min(Comparator.comparingDouble(Timed::seconds))
        .orElseThrow();
  }
}
