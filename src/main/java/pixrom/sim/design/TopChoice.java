package pixrom.sim.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.sim.project.FileKind;
import pixrom.sim.project.FileNames;
import pixrom.sim.project.ToolProject;
import pixrom.syntax.Outline;
import pixrom.syntax.Refusal;

/** Chooses the unit to run, and says why. */
final class TopChoice {
  private static final int MAX_NAMED = 8;

  private final UnitIndex index;
  private final List<ToolProject> projects;
  private final Predicate<String> configured;
  private final Predicate<Outline.Use> standsIn;

  /** The tops of the projects and the units that nothing instantiates, the likeliest first. */
  private final List<TopCandidate> candidates;

  /**
   * @param configured whether a name is that of vendor IP whose settings are in the folder
   * @param standsIn whether a unit that no source declares is a vendor's
   */
  TopChoice(
      UnitIndex index,
      List<ToolProject> projects,
      Predicate<String> configured,
      Predicate<Outline.Use> standsIn) {
    this.index = index;
    this.projects = projects;
    this.configured = configured;
    this.standsIn = standsIn;
    List<TopCandidate> declared = projects.stream().flatMap(each -> topOf(each).stream()).toList();
    Stream<TopCandidate> roots =
        index.units().stream()
            .filter(unit -> unit.hasPorts() && index.usersOf(unit).isEmpty())
            .filter(unit -> declared.stream().noneMatch(each -> each.top() == unit))
            .map(this::withItsProject);
    candidates = Stream.concat(declared.stream(), roots).sorted(likeliestFirst()).toList();
  }

  private Optional<TopCandidate> topOf(ToolProject project) {
    List<Path> listed = project.files();
    Path home = FileNames.identity(FileNames.folderOf(project.file()));
    return project.top().stream()
        .flatMap(name -> index.named(name).isEmpty() ? unwrapped(name) : index.named(name).stream())
        .filter(SourceUnit::hasPorts)
        .filter(
            unit ->
                listed.contains(unit.file())
                    || projects.size() == 1
                    || FileNames.identity(unit.file()).startsWith(home))
        .min(
            Comparator.comparing((SourceUnit unit) -> !listed.contains(unit.file()))
                .thenComparing(SourceUnit::file, FileNames.nearestTo(project.file()))
                .thenComparing(unit -> !unit.namesItsFile()))
        .map(unit -> new TopCandidate(index, unit, Optional.of(project), configured));
  }

  /** The wrapper that Vivado writes around a block design adds nothing, and is seldom kept. */
  private Stream<SourceUnit> unwrapped(String wrapper) {
    return index.named(wrapper.replaceFirst("_wrapper$", "")).stream()
        .filter(unit -> unit.language() == FileKind.SCHEMATIC);
  }

  private TopCandidate withItsProject(SourceUnit unit) {
    Optional<ToolProject> project =
        projects.stream()
            .filter(each -> each.files().contains(unit.file()) || each.sources().isEmpty())
            .filter(each -> each.top().isEmpty() || !each.sources().isEmpty())
            .min(
                Comparator.comparing(ToolProject::isScript)
                    .thenComparing(ToolProject::file, FileNames.nearestTo(unit.file())));
    return new TopCandidate(index, unit, project, configured);
  }

  private Comparator<TopCandidate> likeliestFirst() {
    return first(
            each ->
                !each.top().isTemplate() || (hasAuthority(each) && isAlone() && each.size() > 1))
        .thenComparing(
            first(
                each -> each.makesVideo() || (hasAuthority(each) && each.isPlaced() && isAlone())))
        .thenComparing(
            first(
                each ->
                    each.makesSyncs() || (hasAuthority(each) && (each.isPlaced() || isAlone()))))
        .thenComparing(first(each -> !each.isStage()))
        .thenComparing(first(this::hasAuthority))
        .thenComparing(first(each -> !index.folder().isGenerated(each.top().file())))
        .thenComparing(first(each -> !each.top().isNamedAsBench()))
        .thenComparing(first(each -> !each.top().isSpare()))
        .thenComparing(first(each -> !each.top().drawsNothing()))
        .thenComparing(first(each -> each.top().monitorLikelihood() == 2 || isUnreadable(each)))
        .thenComparing(first(each -> !hasAuthority(each) || isComplete(each)))
        .thenComparing(first(each -> !hasAuthority(each) || each.lists(each.top().file())))
        .thenComparing(first(TopCandidate::isDeclared))
        .thenComparing(first(each -> each.isPlaced() || isUnreadable(each)))
        .thenComparingInt(each -> -each.size())
        .thenComparing(first(this::isComplete))
        .thenComparing(first(each -> each.top().isMarkedFinal()))
        .thenComparing(first(each -> each.top().name().matches("(?i).*(top|main).*")))
        .thenComparing(first(each -> each.top().namesItsFile()))
        .thenComparingLong(each -> -each.characters())
        .thenComparingInt(each -> each.top().file().getNameCount());
  }

  private static Comparator<TopCandidate> first(Predicate<TopCandidate> wanted) {
    return Comparator.comparing(each -> !wanted.test(each));
  }

  private boolean isAlone() {
    return projects.stream().filter(project -> !project.isScript()).count() == 1;
  }

  private static boolean isUnreadable(TopCandidate candidate) {
    return candidate.top().ports().isEmpty();
  }

  /** A project's top counts unless it was left set to a part, as it is for trying that part out. */
  private boolean hasAuthority(TopCandidate candidate) {
    SourceUnit top = candidate.top();
    return candidate.isDeclared()
        && !candidate.project().orElseThrow().isScript()
        && (top.monitorLikelihood() == 2 || candidate.isPlaced() || index.usersOf(top).isEmpty());
  }

  private boolean isComplete(TopCandidate candidate) {
    return candidate.units().stream().noneMatch(SourceUnit::isBroken)
        && candidate.undeclared().stream().allMatch(standsIn);
  }

  /** The names of the units that could be the top, the likelier first. */
  List<String> names() {
    return Stream.concat(
            candidates.stream().map(TopCandidate::top),
            index.units().stream()
                .filter(SourceUnit::hasPorts)
                .sorted(Comparator.comparingInt(unit -> -unit.monitorLikelihood())))
        .map(SourceUnit::name)
        .distinct()
        .toList();
  }

  /**
   * The unit that the user named: as a part of the likeliest design, if it is in none as the top.
   */
  TopCandidate named(String name) {
    Stream<TopCandidate> tops =
        candidates.stream()
            .filter(each -> each.top().name().equalsIgnoreCase(name))
            .sorted(first(each -> each.top().name().equals(name)));
    Stream<TopCandidate> parts =
        candidates.stream()
            .flatMap(
                each ->
                    each.unit(name).stream()
                        .map(unit -> new TopCandidate(index, unit, each.project(), configured)));
    Stream<TopCandidate> rest =
        index.named(name).stream().filter(SourceUnit::hasPorts).map(this::withItsProject);
    return Stream.of(tops, parts, rest)
        .flatMap(each -> each)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "no entity or module with ports is called \"" + name + "\"",
                    "Choose with " + Parameter.TOP + ": " + some(names().stream(), 60) + "."));
  }

  /** The likeliest top. It refuses to take a part for the whole where the whole cannot be read. */
  TopCandidate best() {
    if (candidates.isEmpty()) {
      throw index.units().stream()
          .flatMap(unit -> unit.outline().error().stream())
          .map(Refusal::forUser)
          .findFirst()
          .orElse(
              new InputException(
                  "no entity or module with ports was found",
                  "Give the design's sources; it needs no bench."));
    }
    TopCandidate best = candidates.get(0);
    WholeDesign whole = new WholeDesign(index, best, some(names().stream(), MAX_NAMED));
    if (!hasAuthority(best)) {
      whole.requireNoBrokenUser();
      whole.requireNoDrawingAbove();
      projects.stream().filter(each -> isAlone() && !each.isScript()).forEach(whole::requireTopOf);
    }
    whole.requireNoStage();
    return best;
  }

  /** Sentences on what was chosen, and what was passed over. */
  List<String> explain(TopCandidate chosen, boolean byUser) {
    List<String> sentences = new ArrayList<>();
    chosen
        .project()
        .ifPresent(
            project -> {
              if (chosen.isDeclared()) {
                sentences.add("The design is the one that " + project.file() + " builds.");
              } else if (!byUser && project.top().isPresent()) {
                sentences.add(
                    "%s names %s as the top, but that is no whole design for a monitor."
                        .formatted(project.file(), project.top().get()));
              }
            });
    List<String> others =
        candidates.stream()
            .filter(each -> each.top() != chosen.top() && each.top().monitorLikelihood() == 2)
            .filter(each -> !index.folder().isGenerated(each.top().file()))
            .filter(
                each ->
                    each.isDeclared()
                        || !hasAuthority(chosen)
                        || !each.top().name().equalsIgnoreCase(chosen.top().name()))
            .map(each -> each.top().name() + " in " + each.top().file())
            .distinct()
            .toList();
    if (!byUser && !others.isEmpty()) {
      sentences.add(
          "Other designs are here too: %s. Choose one with %s, or give its own folder."
              .formatted(some(others.stream(), MAX_NAMED), Parameter.TOP));
    }
    sentences.addAll(choicesOfFiles(chosen));
    return sentences;
  }

  private List<String> choicesOfFiles(TopCandidate chosen) {
    List<String> sentences = new ArrayList<>();
    List<SourceUnit> unlisted =
        chosen.units().stream().filter(unit -> !chosen.lists(unit.file())).toList();
    List<String> doubled =
        unlisted.stream()
            .filter(unit -> unit != chosen.top() && hasRival(unit))
            .map(unit -> unit.name() + " from " + unit.file())
            .toList();
    if (!doubled.isEmpty()) {
      sentences.add(
          "Several files declare the same units. These are used: "
              + some(doubled.stream(), MAX_NAMED)
              + ".");
    }
    List<String> beside =
        chosen.units().stream()
            .map(SourceUnit::file)
            .filter(index.folder()::isNeighbour)
            .map(Path::toString)
            .distinct()
            .toList();
    if (!beside.isEmpty()) {
      sentences.add(
          "The design needs files that lie beside those given: "
              + some(beside.stream(), MAX_NAMED)
              + ".");
    }
    if (!unlisted.isEmpty() && unlisted.size() < chosen.units().size()) {
      sentences.add(
          "The design needs files that its project does not list: "
              + some(unlisted.stream().map(unit -> unit.file().toString()).distinct(), MAX_NAMED)
              + ".");
    }
    return sentences;
  }

  private boolean hasRival(SourceUnit unit) {
    String text = unit.outline().place().file().text();
    return index.named(unit.name()).stream()
        .filter(other -> !index.folder().isGenerated(other.file()))
        .anyMatch(other -> !other.outline().place().file().text().equals(text));
  }

  /** What the chosen unit is only a part of: a unit of the same project, or one that is missing. */
  Optional<String> wholeOf(TopCandidate chosen) {
    return index.usersOf(chosen.top()).stream()
        .filter(user -> !hasAuthority(chosen) || chosen.lists(user.file()))
        .map(SourceUnit::name)
        .findFirst()
        .or(() -> Optional.of("a design that is not here").filter(lost -> chosen.isStage()));
  }

  private static String some(Stream<String> names, int most) {
    List<String> all = names.toList();
    return all.stream().limit(most).collect(Collectors.joining(", "))
        + (all.size() > most ? " and " + (all.size() - most) + " more" : "");
  }
}
