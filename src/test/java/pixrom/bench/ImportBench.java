package pixrom.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.convert.Coloring;
import pixrom.format.convert.ImportSettings;
import pixrom.format.convert.Shaping;
import pixrom.format.convert.Target;
import pixrom.format.convert.WordReading;
import pixrom.format.registry.Input;
import pixrom.model.Feedback;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;

/**
 * How reading a COE grows: one of 640x480 and one with ten times the words, each beside a plain
 * split-and-parse of the same text. It prints the least CPU time of several runs, and the bytes
 * allocated.
 */
public final class ImportBench {
  private static final int RUNS = 6;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private record Cost(double milliseconds, double megabytes) {}

  private ImportBench() {}

  public static void main(String[] args) {
    Cost small = report(new Size(640, 480));
    Cost large = report(new Size(2048, 1500));
    System.out.printf(
        Locale.ROOT,
        "10 times the words: %.1f times the time, %.1f times the bytes allocated%n",
        large.milliseconds() / small.milliseconds(),
        large.megabytes() / small.megabytes());
  }

  private static Cost report(Size size) {
    byte[] coe =
        new Random(1)
            .ints(size.area(), 0, 4096)
            .mapToObj(value -> new Rgb444(value).hex())
            .collect(
                Collectors.joining(
                    ",\n",
                    "memory_initialization_radix=16;\nmemory_initialization_vector=\n",
                    ";\n"))
            .getBytes(StandardCharsets.US_ASCII);
    ImportSettings settings =
        new ImportSettings(
            Target.AUTO,
            OptionalInt.empty(),
            new WordReading(size, null, null, null, false, 0, null, null),
            Shaping.NONE,
            Coloring.PLAIN);
    Cost ours =
        measure(
            size,
            () ->
                Input.read("a", new Source("a", coe), "", Feedback.NONE)
                    .project(settings, Feedback.NONE)
                    .all(Sprite.class)
                    .stream()
                    .mapToLong(sprite -> (long) sprite.width() * sprite.height())
                    .sum());
    Cost peer = measure(size, () -> splitAndParse(coe).length);
    System.out.printf(
        Locale.ROOT,
        "%s COE to sprite: %.0f ms, %.0f MB allocated; split and parse alone: %.0f ms, %.0f MB; time ratio %.2f%n",
        size,
        ours.milliseconds(),
        ours.megabytes(),
        peer.milliseconds(),
        peer.megabytes(),
        ours.milliseconds() / peer.milliseconds());
    return ours;
  }

  private static int[] splitAndParse(byte[] coe) {
    String text = new String(coe, StandardCharsets.US_ASCII);
    return Arrays.stream(text.substring(text.lastIndexOf('=') + 2).split("[,;\\s]+"))
        .mapToInt(word -> Integer.parseInt(word, 16))
        .toArray();
  }

  private static Cost measure(Size size, LongSupplier countOfWordsRead) {
    long least = Long.MAX_VALUE;
    long bytes = 0;
    for (int run = 0; run < RUNS; run++) {
      long allocated = THREADS.getCurrentThreadAllocatedBytes();
      long start = THREADS.getCurrentThreadCpuTime();
      assertThat(countOfWordsRead.getAsLong()).isEqualTo(size.area());
      least = Math.min(least, THREADS.getCurrentThreadCpuTime() - start);
      bytes = THREADS.getCurrentThreadAllocatedBytes() - allocated;
    }
    return new Cost(least / 1e6, bytes / 1e6);
  }
}
