package pixrom.sim.vcd;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How fast things happen in a dump, from its first few lines. Times are in the dump's units.
 *
 * @param line how long a line lasts, or 0 if hsync does not pulse
 * @param clock which of the candidates is the fastest that hsync keeps step with
 * @param period that clock's
 */
record Pace(long line, OptionalInt clock, double period) {
  private static final int HSYNC_EDGES = 12;
  private static final int MIN_CLOCKS_A_LINE = 8;

  static Pace measure(Path file, Tap hsync, List<Tap> clocks) throws IOException {
    long[] edges = new long[HSYNC_EDGES];
    LongSummaryStatistics[] rises =
        Stream.generate(LongSummaryStatistics::new)
            .limit(clocks.size())
            .toArray(LongSummaryStatistics[]::new);
    int count = 0;
    try (Changes changes =
        new Changes(file, Stream.concat(Stream.of(hsync), clocks.stream()).toList())) {
      int before = 0;
      while (count < HSYNC_EDGES && changes.next()) {
        int now = changes.high() & ~changes.unknown();
        if (((now ^ before) & 1) != 0) {
          edges[count++] = changes.time();
        }
        for (int n = 0; n < clocks.size() && count > HSYNC_EDGES / 2; n++) {
          if (((now & ~before) >> n + 1 & 1) != 0) {
            rises[n].accept(changes.time());
          }
        }
        before = now;
      }
    }
    long line = count < HSYNC_EDGES ? 0 : edges[count - 1] - edges[count - 3];
    return IntStream.range(0, clocks.size())
        .filter(n -> rises[n].getCount() > MIN_CLOCKS_A_LINE)
        .mapToObj(
            n ->
                new Pace(
                    line,
                    OptionalInt.of(n),
                    (double) (rises[n].getMax() - rises[n].getMin()) / (rises[n].getCount() - 1)))
        .filter(Pace::keepsStep)
        .min(Comparator.comparingDouble(Pace::period))
        .orElse(new Pace(line, OptionalInt.empty(), 1));
  }

  private boolean keepsStep() {
    double clocks = line / period;
    return clocks >= MIN_CLOCKS_A_LINE && Math.abs(clocks - Math.round(clocks)) < 0.05;
  }
}
