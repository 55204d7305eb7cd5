package pixrom.sim.design;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pixrom.sim.project.ConstraintFile;
import pixrom.sim.project.FileKind;
import pixrom.sim.project.FileNames;
import pixrom.sim.project.ToolProject;
import pixrom.sim.wiring.MonitorNames;
import pixrom.syntax.Outline;

/** A unit taken as the top, with the declarations and the constraints that go with it. */
final class TopCandidate {
  private final UnitIndex index;
  private final SourceUnit top;
  private final Optional<ToolProject> project;
  private final Set<Path> listed;
  private final Map<String, SourceUnit> units = new LinkedHashMap<>();
  private final Map<String, Outline.Use> undeclared = new LinkedHashMap<>();
  private final List<ConstraintFile> constraints = new ArrayList<>();
  private final Set<String> placed = new HashSet<>();

  /**
   * @param project the one whose list of files counts
   * @param configured whether a name is that of vendor IP whose settings are in the folder
   */
  TopCandidate(
      UnitIndex index,
      SourceUnit top,
      Optional<ToolProject> project,
      Predicate<String> configured) {
    this.index = index;
    this.top = top;
    this.project = project;
    this.listed = Set.copyOf(project.map(ToolProject::files).orElse(List.of()));
    units.put(SourceUnit.key(top.name()), top);
    for (Deque<SourceUnit> open = new ArrayDeque<>(List.of(top)); !open.isEmpty(); ) {
      SourceUnit user = open.removeFirst();
      for (Outline.Use use : user.outline().uses()) {
        String key = SourceUnit.key(use.unit());
        if (!units.containsKey(key)
            && !undeclared.containsKey(key)
            && !configured.test(use.unit())) {
          Optional<SourceUnit> found = index.named(key).stream().min(preference(user, use));
          found.ifPresent(open::add);
          found.ifPresentOrElse(unit -> units.put(key, unit), () -> undeclared.put(key, use));
        }
      }
    }
    findConstraints();
  }

  /** Puts first the declaration that an instance in this unit most likely means. */
  private Comparator<SourceUnit> preference(SourceUnit user, Outline.Use use) {
    return Comparator.comparing((SourceUnit unit) -> !unit.file().equals(user.file()))
        .thenComparing(unit -> !unit.isBroken() && !unit.hasPorts(use.ports()))
        .thenComparing(SourceUnit::file, filePreference())
        .thenComparing(SourceUnit::isSpare)
        .thenComparing(SourceUnit::isBroken)
        .thenComparing(unit -> !unit.namesItsFile())
        .thenComparing(unit -> unit.language() != user.language());
  }

  /** Puts first the files that the project lists, and then the user's own that lie nearest. */
  Comparator<Path> filePreference() {
    return Comparator.comparing((Path file) -> !listed.contains(file))
        .thenComparing(index.folder()::isGenerated)
        .thenComparing(FileNames.nearestTo(top.file()));
  }

  /** The file that places most of the ports, and others as long as they place none of the same. */
  private void findConstraints() {
    List<Path> own =
        project.stream()
            .flatMap(each -> Stream.concat(Stream.of(each.file()), each.files().stream()))
            .filter(UnitIndex::holdsConstraints)
            .toList();
    boolean ownSuffice =
        own.stream().anyMatch(file -> !portsPlacedBy(file).isEmpty())
            || project.filter(each -> each.clockHz().isPresent()).isPresent();
    Stream<Path> others =
        index.folder().files().stream()
            .filter(file -> UnitIndex.holdsConstraints(file) && !index.folder().isGenerated(file))
            .filter(file -> !ownSuffice || FileNames.extension(file).equals("sdc"))
            .filter(this::couldBeMeant)
            .sorted(FileNames.nearestTo(top.file()));
    Map<Path, Set<String>> ports = new LinkedHashMap<>();
    Stream.concat(own.stream(), others).forEach(file -> ports.put(file, portsPlacedBy(file)));
    ports.entrySet().stream()
        .sorted(Comparator.comparingInt(file -> -file.getValue().size()))
        .forEachOrdered(
            file -> {
              if (Collections.disjoint(placed, file.getValue()) || own.contains(file.getKey())) {
                placed.addAll(file.getValue());
                constraints.add(index.constraints(file.getKey()));
              }
            });
  }

  /** Another design's constraints share a name or two, such as the clock's and the reset's. */
  private boolean couldBeMeant(Path file) {
    int named = index.constraints(file).ports().size();
    int shared = portsPlacedBy(file).size();
    return shared > 2 || shared == named;
  }

  private Set<String> portsPlacedBy(Path file) {
    Set<String> named = index.constraints(file).ports();
    return top.ports().stream()
        .map(SourceUnit::key)
        .filter(named::contains)
        .collect(Collectors.toSet());
  }

  SourceUnit top() {
    return top;
  }

  Optional<ToolProject> project() {
    return project;
  }

  boolean lists(Path file) {
    return listed.contains(file);
  }

  /** Whether its project names this unit as the top. */
  boolean isDeclared() {
    return project
        .flatMap(ToolProject::top)
        .filter(
            name ->
                name.equalsIgnoreCase(top.name())
                    || (top.language() == FileKind.SCHEMATIC
                        && name.equals(top.name() + "_wrapper")))
        .isPresent();
  }

  /** The top, and each unit under it. */
  List<SourceUnit> units() {
    return List.copyOf(units.values());
  }

  Optional<SourceUnit> unit(String name) {
    return Optional.ofNullable(units.get(SourceUnit.key(name)));
  }

  /** The first use of each unit that no source declares. Some may be vendors' primitives. */
  List<Outline.Use> undeclared() {
    return List.copyOf(undeclared.values());
  }

  List<ConstraintFile> constraints() {
    return List.copyOf(constraints);
  }

  /** Whether the constraints give pins to nearly all of the top's ports. */
  boolean isPlaced() {
    return placed.size() > 3 && placed.size() >= 0.8 * top.ports().size();
  }

  /** Whether it is a bare controller or the like, with no pins to show that it is all there is. */
  boolean isStage() {
    return !isPlaced() && top.isStage();
  }

  /** Whether anything in it has a monitor's pins. */
  boolean makesVideo() {
    return units.values().stream().anyMatch(unit -> unit.monitorLikelihood() > 0);
  }

  /** Whether anything in it has both syncs, which a part that only colours pixels has not. */
  boolean makesSyncs() {
    return units.values().stream()
        .anyMatch(unit -> unit.isBroken() || MonitorNames.includeSyncs(unit.outline().outputs()));
  }

  /** How long its sources are. Of two versions of a design, the later is usually the longer. */
  long characters() {
    return units.values().stream()
        .mapToLong(unit -> unit.outline().place().file().text().length())
        .sum();
  }

  /** How much there is to it. */
  int size() {
    return units.size() + undeclared.size();
  }
}
