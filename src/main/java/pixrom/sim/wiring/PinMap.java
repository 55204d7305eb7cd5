package pixrom.sim.wiring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pixrom.board.Board;
import pixrom.sim.project.ConstraintFile;
import pixrom.sim.project.FileNames;
import pixrom.sim.project.ToolProject;

/** What a project says about its top's ports, whatever their names. */
public final class PinMap {
  public static final PinMap NONE =
      new PinMap(List.of(), List.of(), Optional.empty(), Optional.empty());

  /** What Tiny Tapeout's VGA adapter has on {@code uo_out}, from bit 0 up. */
  private static final List<String> TINY_VGA =
      List.of("R1", "G1", "B1", "vsync", "R0", "G0", "B0", "hsync");

  private final List<TopPort> ports;
  private final Optional<Board> given;
  private final List<ConstraintFile> files;
  private final Optional<ToolProject> project;
  private final Map<String, Bit> bitsByPin = new HashMap<>();
  private final Map<Role, List<Bit>> monitor = new EnumMap<>(Role.class);
  private final List<String> assumptions = new ArrayList<>();
  private final Optional<KnownBoard> board;

  /** The monitor's pins, as far as the ports' names tell them. */
  private final Map<Role, List<Bit>> named;

  /**
   * @param files those that apply to this top, the one that places most of its ports first
   * @param given the board that the user named, which pixrom may not otherwise know
   */
  public PinMap(
      List<TopPort> ports,
      List<ConstraintFile> files,
      Optional<ToolProject> project,
      Optional<Board> given) {
    this(ports, files, project, given, Map.of());
  }

  /**
   * @param inner the pins that the design's own wires lead to, as far as their names tell
   */
  private PinMap(
      List<TopPort> ports,
      List<ConstraintFile> files,
      Optional<ToolProject> project,
      Optional<Board> given,
      Map<Role, List<Bit>> inner) {
    this.ports = ports;
    this.given = given;
    this.files = files;
    this.project = project;
    Map<String, Bit> bits = bitsByName(ports);
    for (ConstraintFile file : files) {
      file.pins()
          .forEach(
              (name, pin) ->
                  Optional.ofNullable(bits.get(name))
                      .ifPresent(bit -> bitsByPin.putIfAbsent(pin, bit)));
    }
    named =
        MonitorNames.among(
            ports.stream()
                .filter(port -> port.direction() != TopPort.Direction.IN && Bit.canSplit(port))
                .toList());
    board = bitsByPin.isEmpty() ? Optional.empty() : recognise();
    board.filter(this::drivesMonitor).ifPresent(this::takeMonitor);
    if (monitor.isEmpty() && bits.containsKey("uo_out[7]")) {
      takeTinyTapeout(bits, inner);
    }
  }

  /**
   * A pinout's labels are only a description, which may be wrong; and so may the usual adapter.
   *
   * @param inner finds the pins that the design's own wires lead to, by their names
   */
  public PinMap checkedAgainst(Supplier<Map<Role, List<Bit>>> inner) {
    return board.isEmpty() && !monitor.isEmpty()
        ? new PinMap(ports, files, project, given, inner.get())
        : this;
  }

  private static Map<String, Bit> bitsByName(List<TopPort> ports) {
    Map<String, Bit> bits = new HashMap<>();
    for (TopPort port : ports.stream().filter(Bit::canSplit).toList()) {
      String name = port.name().toLowerCase(Locale.ROOT);
      for (Bit bit : Bit.all(port)) {
        bits.put(name + "[" + bit.index() + "]", bit);
        if (port.width() == 1) {
          bits.put(name, bit);
        }
      }
    }
    return bits;
  }

  /** Boards share pins' names, so the one that explains most of the outputs is taken. */
  private Optional<KnownBoard> recognise() {
    Set<String> kinds = Set.of(FileNames.extension(files.get(0).file()));
    return Stream.concat(
            KnownBoard.all().stream().filter(known -> known.intel() == kinds.contains("qsf")),
            given.map(KnownBoard::of).stream())
        .filter(
            known ->
                drivesMonitor(known)
                    || (known.toldByClockIn().containsAll(kinds) && hasClock(known)))
        .max(
            Comparator.comparingInt(
                known ->
                    Stream.of(Role.values()).mapToInt(role -> outputs(known, role).size()).sum()));
  }

  private boolean hasClock(KnownBoard known) {
    return known.clocks().keySet().stream()
        .map(bitsByPin::get)
        .anyMatch(bit -> bit != null && PortNames.isClock(bit.port().name()));
  }

  /** Any outputs can lie on a few of these pins by chance, so most of them must agree. */
  private boolean drivesMonitor(KnownBoard known) {
    long channels = Role.CHANNELS.stream().filter(role -> !outputs(known, role).isEmpty()).count();
    boolean clocked =
        known.clocks().keySet().stream()
            .map(bitsByPin::get)
            .anyMatch(bit -> bit != null && bit.port().direction() == TopPort.Direction.IN);
    boolean foreign =
        known.monitor().keySet().stream()
            .flatMap(role -> outputs(known, role).stream())
            .anyMatch(bit -> MonitorNames.isForeign(bit.port().name()));
    return carriesSync(known, Role.HSYNC, clocked)
        && carriesSync(known, Role.VSYNC, clocked)
        && agreesWithNames(known, List.of(Role.HSYNC, Role.VSYNC))
        && agreesWithNames(known, List.of(Role.RED, Role.GREEN, Role.BLUE, Role.RGB))
        && (clocked ? channels > 0 : channels == Role.CHANNELS.size() && !foreign);
  }

  /**
   * Whether most of the wires that are named for some roles, and have pins, are on the board's pins
   * for those. Among them they may be in any order.
   */
  private boolean agreesWithNames(KnownBoard known, List<Role> roles) {
    List<Bit> onBoard = roles.stream().flatMap(role -> outputs(known, role).stream()).toList();
    List<Bit> placed =
        roles.stream()
            .flatMap(role -> named.getOrDefault(role, List.of()).stream())
            .filter(bitsByPin::containsValue)
            .toList();
    return !(roles.contains(Role.HSYNC)
            ? MonitorNames.hasSyncs(named)
            : MonitorNames.isWhole(named))
        || placed.isEmpty()
        || 2 * placed.stream().filter(onBoard::contains).count() > placed.size();
  }

  /**
   * A bit of a colour's bus on a sync's pin shows that the board is another. So does a bit of any
   * bus, unless the clock is on the board's pin too.
   */
  private boolean carriesSync(KnownBoard known, Role sync, boolean clocked) {
    return outputs(known, sync).stream()
        .anyMatch(
            bit ->
                bit.port().width() == 1 || (clocked && !MonitorNames.isChannel(bit.port().name())));
  }

  /** What is on a role's pins, the most significant first. */
  private List<Bit> outputs(KnownBoard known, Role role) {
    List<Bit> bits = new ArrayList<>();
    known.monitor().getOrDefault(role, List.of()).stream()
        .map(bitsByPin::get)
        .filter(Objects::nonNull)
        .filter(bit -> bit.port().direction() != TopPort.Direction.IN)
        .forEach(bits::add);
    Collections.reverse(bits);
    return bits;
  }

  private void takeMonitor(KnownBoard known) {
    for (Role role : known.monitor().keySet()) {
      List<Bit> bits = outputs(known, role);
      if (!bits.isEmpty() && (role != Role.BLANK || bits.get(0).port().used())) {
        monitor.put(role, bits);
      }
    }
    assumptions.add("The pins in " + files.get(0).file() + " are the " + known.title() + "'s.");
  }

  /** The labels in {@code info.yaml} are read as if they were ports' names. */
  private void takeTinyTapeout(Map<String, Bit> bits, Map<Role, List<Bit>> inner) {
    Map<Role, List<Bit>> described =
        labelled(project.map(ToolProject::labels).orElse(Map.of()), bits);
    Map<String, String> labels = new HashMap<>();
    TINY_VGA.forEach(label -> labels.put("uo_out[" + labels.size() + "]", label));
    Map<Role, List<Bit>> usual = labelled(labels, bits);
    if (MonitorNames.isWhole(described) && hasSyncsOf(inner, described)) {
      monitor.putAll(described);
      assumptions.add("The pinout in " + project.orElseThrow().file() + " names the pins.");
    } else if (hasSyncsOf(inner, usual)) {
      monitor.putAll(usual);
      assumptions.add("uo_out is taken to drive Tiny Tapeout's usual VGA adapter.");
    }
  }

  /** Two syncs that are swapped are the design's own mistake. */
  private static boolean hasSyncsOf(Map<Role, List<Bit>> inner, Map<Role, List<Bit>> pins) {
    List<Role> syncs = List.of(Role.HSYNC, Role.VSYNC);
    return !MonitorNames.hasSyncs(inner)
        || syncs.stream()
            .map(inner::get)
            .toList()
            .containsAll(syncs.stream().map(pins::get).toList());
  }

  private static Map<Role, List<Bit>> labelled(Map<String, String> labels, Map<String, Bit> bits) {
    Map<TopPort, Bit> real = new HashMap<>();
    List<TopPort> named = new ArrayList<>();
    labels.forEach(
        (name, label) -> {
          Bit bit = bits.get(name);
          if (bit != null && bit.port().direction() != TopPort.Direction.IN) {
            String words =
                label
                    .replaceAll("(?i)\\b(msb|high|hi)\\b", "1")
                    .replaceAll("(?i)\\b(lsb|low|lo)\\b", "0")
                    .replaceAll("\\W+", "_")
                    .replaceAll("^_|_$", "");
            TopPort port = TopPort.of(words, TopPort.Direction.OUT, Optional.empty());
            if (real.putIfAbsent(port, bit) == null) {
              named.add(port);
            }
          }
        });
    Map<Role, List<Bit>> roles = new EnumMap<>(Role.class);
    MonitorNames.among(named)
        .forEach(
            (role, found) ->
                roles.put(
                    role,
                    found.stream()
                        .map(bit -> Objects.requireNonNull(real.get(bit.port())))
                        .toList()));
    return roles;
  }

  /** The bits on the monitor's pins, as far as that is known. */
  Map<Role, List<Bit>> monitor() {
    return Collections.unmodifiableMap(monitor);
  }

  /** The rate of the oscillator on a port's pin, else the one that the project gives it. */
  public Optional<ClockRate> rateOf(TopPort port) {
    Stream<ClockRate> oscillator =
        board.stream()
            .flatMap(
                known ->
                    known.clocks().entrySet().stream()
                        .filter(clock -> isOn(port, clock.getKey()))
                        .map(
                            clock ->
                                new ClockRate(
                                    clock.getValue(), "its pin on the " + known.title())));
    Stream<ClockRate> constrained =
        files.stream()
            .flatMap(
                file ->
                    file.hertz(port.name()).stream()
                        .mapToObj(hertz -> new ClockRate(hertz, constraintIn(file.file()))));
    Stream<ClockRate> declared =
        project.stream()
            .filter(each -> port.name().equals("clk"))
            .flatMap(
                each ->
                    each.clockHz().stream()
                        .mapToObj(hertz -> new ClockRate(hertz, each.file().toString())));
    List<ClockRate> rates = Stream.of(oscillator, constrained, declared).flatMap(s -> s).toList();
    return rates.stream().filter(rate -> rate.hertz() >= 1e3 && rate.hertz() <= 2e9).findFirst();
  }

  private static String constraintIn(Path file) {
    return (FileNames.extension(file).endsWith("dc") ? "create_clock in " : "") + file;
  }

  boolean isPlaced(Bit bit) {
    return bitsByPin.containsValue(bit);
  }

  private boolean isOn(TopPort port, String pin) {
    return bitsByPin.containsKey(pin) && bitsByPin.get(pin).port().equals(port);
  }

  /** Whether a bit is on one of the board's buttons that are high until pressed. */
  boolean restsHigh(Bit bit) {
    return board.stream()
        .flatMap(known -> known.buttons().stream())
        .anyMatch(pin -> bit.equals(bitsByPin.get(pin)));
  }

  /** What the board has on a wire's pin, such as {@code btn_up[0]} or {@code led[3]}. */
  public Optional<String> partOn(Bit bit) {
    return board.stream()
        .flatMap(known -> known.parts().entrySet().stream())
        .filter(part -> bit.equals(bitsByPin.get(part.getKey())))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  public List<String> assumptions() {
    return List.copyOf(assumptions);
  }
}
