package pixrom.sim.vcd;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import pixrom.model.InputException;
import pixrom.sim.project.FileNames;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.Cable;
import pixrom.sim.wiring.Clocks;
import pixrom.sim.wiring.Overrides;
import pixrom.sim.wiring.PinMap;
import pixrom.sim.wiring.TopPort;
import pixrom.sim.wiring.WireSink;

/**
 * A VCD file, with the VGA pins found among its signals.
 *
 * <p>If the design's clock is in it, a tick is a clock, and each clock's last value counts, as in
 * our own benches; so delays and glitches do no harm. Otherwise a tick is the dump's time unit.
 */
public final class Dump {
  private static final int MAX_CLOCKS = 24;

  /** Lines faster than this mean that a bench counted steps, not time. */
  private static final double MAX_LINE_HERTZ = 1e6;

  private final Path file;
  private final DumpHeader header;
  private final Scope scope;
  private final Cable cable;
  private final List<Tap> taps;
  private final Pace pace;
  private final Optional<String> clock;

  /**
   * @param top the name of the scope to look in; otherwise the outermost with the pins is taken
   */
  public Dump(Path file, Optional<String> top, Overrides overrides) throws IOException {
    this.file = file;
    try (DumpWords words = new DumpWords(file)) {
      header = DumpHeader.read(words);
    }
    scope = chooseScope(top, overrides);
    cable = Cable.find(scope.ports(), overrides, PinMap.NONE);
    taps = new ArrayList<>(cable.wires().stream().map(scope::tap).toList());
    List<TopPort> clocks =
        Clocks.among(scope.ports(), overrides).stream().limit(MAX_CLOCKS).toList();
    List<Tap> clockTaps = clocks.stream().map(port -> scope.tap(Bit.all(port).get(0))).toList();
    pace = Pace.measure(file, taps.get(0), clockTaps);
    clock = pace.clock().stream().mapToObj(n -> clocks.get(n).name()).findFirst();
    pace.clock().ifPresent(n -> taps.add(clockTaps.get(n)));
  }

  public static boolean isDump(Path file) {
    return FileNames.extension(file).equals("vcd") && !Files.isDirectory(file);
  }

  private Scope chooseScope(Optional<String> top, Overrides overrides) {
    return header.scopes().stream()
        .min(
            Comparator.comparing((Scope each) -> !Cable.fits(each.ports(), overrides))
                .thenComparing(each -> top.filter(name -> isNamed(each, name)).isEmpty())
                .thenComparingInt(each -> each.path().size()))
        .orElseThrow(
            () -> new InputException("the trace holds no signals", "Dump the design's ports."));
  }

  private static boolean isNamed(Scope scope, String name) {
    return ("." + String.join(".", scope.path()))
        .toLowerCase(Locale.ROOT)
        .endsWith("." + name.toLowerCase(Locale.ROOT));
  }

  /** The scope whose signals are read, as {@code bench.design}. */
  public String scope() {
    return String.join(".", scope.path());
  }

  public Cable cable() {
    return cable;
  }

  /** The signal whose cycles are the ticks, if there is one. */
  public Optional<String> clock() {
    return clock;
  }

  /** The ticks' rate by the dump's own times, unless those cannot be real. */
  public OptionalDouble ticksPerSecond() {
    return header.unitsPerSecond().stream()
        .filter(rate -> pace.line() == 0 || rate / pace.line() < MAX_LINE_HERTZ)
        .map(rate -> rate / pace.period())
        .findFirst();
  }

  /** Plays the dump into a sink, and says whether the sink had enough before the dump ended. */
  public boolean play(WireSink sink) throws IOException {
    int pins = (1 << cable.wires().size()) - 1;
    int clockWire = clock.isPresent() ? pins + 1 : 0;
    try (Changes changes = new Changes(file, taps)) {
      changes.next();
      while (!sink.hasEnough()) {
        long time = changes.time();
        int high = changes.high();
        int unknown = changes.unknown();
        if (!changes.next()) {
          sink.run(1, high & pins, unknown & pins);
          break;
        }
        if (clockWire == 0) {
          sink.run(changes.time() - time, high, unknown);
        } else if ((changes.high() & ~high & clockWire) != 0) {
          sink.run(1, high & pins, unknown & pins);
        }
      }
    }
    return sink.hasEnough();
  }
}
