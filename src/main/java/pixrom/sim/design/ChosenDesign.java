package pixrom.sim.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pixrom.board.Board;
import pixrom.circuit.Definition;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Instantiation;
import pixrom.circuit.UnitLibrary;
import pixrom.circuit.UnitPort;
import pixrom.model.InputException;
import pixrom.sim.project.DesignFolder;
import pixrom.sim.project.FileKind;
import pixrom.sim.project.FileNames;
import pixrom.sim.project.ToolProject;
import pixrom.sim.vendor.VendorLibrary;
import pixrom.sim.wiring.PinMap;
import pixrom.sim.wiring.TopPort;
import pixrom.syntax.Outline;

/** One design in a folder: its top, and the sources, macros and constraints that go with it. */
public final class ChosenDesign {
  private static final Pattern PLL =
      Pattern.compile("(?i).*(clk_?wiz|clock_?wiz|mmcm|pll|dcm|hfosc).*");

  private final FolderSurvey survey;
  private final TopCandidate design;
  private final List<String> choices;
  private final Optional<String> whole;

  /**
   * @param whole the unit of which the top is only a part
   */
  ChosenDesign(
      FolderSurvey survey, TopCandidate design, List<String> choices, Optional<String> whole) {
    this.survey = survey;
    this.design = design;
    this.choices = choices;
    this.whole = whole;
  }

  public String top() {
    return design.top().name();
  }

  public Path topFile() {
    return design.top().file();
  }

  public DesignFolder folder() {
    return survey.folder();
  }

  /** Every source that it may need, in order of preference. */
  public List<Path> sources() {
    return survey.sourcesFor(design);
  }

  /** The files that declare its entities and modules. */
  public List<Path> unitFiles() {
    return design.units().stream().map(SourceUnit::file).distinct().toList();
  }

  public Map<String, String> defines() {
    return survey.definesFor(design.project());
  }

  /** The name of the unit of which the top is only a part, if there is one. */
  public Optional<String> whole() {
    return whole;
  }

  /** Sentences on the choices that were made. The first names the top. */
  public List<String> assumptions() {
    List<String> sentences = new ArrayList<>(choices);
    sentences.add(0, "The top unit is " + top() + ", in " + topFile() + ".");
    design
        .project()
        .filter(project -> !project.defines().isEmpty())
        .map(each -> each.file() + " defines " + String.join(", ", each.defines().keySet()) + ".")
        .ifPresent(sentences::add);
    return sentences;
  }

  /** What the constraints say about the top's ports. They belong to a whole design, not a part. */
  public PinMap pins(List<TopPort> ports, Optional<Board> board) {
    return whole.isPresent() && !design.isDeclared()
        ? new PinMap(ports, List.of(), Optional.empty(), board)
        : new PinMap(ports, design.constraints(), design.project(), board);
  }

  /** Whether a unit that it uses, and that no source declares, is a vendor's. */
  public boolean isVendors(String unit) {
    return survey.isConfigured(unit)
        || design.undeclared().stream()
            .anyMatch(use -> use.unit().equalsIgnoreCase(unit) && survey.isVendors(use));
  }

  /**
   * For a simulator that has no vendor IP: the unit that drives the monitor, if the top does no
   * more than give it a clock from a PLL.
   */
  public Optional<ChosenDesign> behindPll() {
    List<String> uses = design.top().outline().uses().stream().map(Outline.Use::unit).toList();
    List<String> rest =
        uses.stream()
            .filter(PLL.asMatchPredicate().negate())
            .filter(name -> !name.matches("(?i)i?bufg?"))
            .toList();
    Optional<String> pll = uses.stream().filter(PLL.asMatchPredicate()).findFirst();
    boolean lacksSource =
        !design.undeclared().isEmpty() || uses.stream().anyMatch(survey::isConfigured);
    if (rest.size() != 1 || pll.isEmpty() || !lacksSource) {
      return Optional.empty();
    }
    String why =
        "%s is left out, because its %s is vendor IP that this simulator lacks; %s is clocked directly."
            .formatted(top(), pll.get(), rest.get(0));
    return design
        .unit(rest.get(0))
        .filter(unit -> unit.monitorLikelihood() == 2)
        .map(
            unit ->
                new ChosenDesign(
                    survey, survey.partOf(design, unit), List.of(why), Optional.of(top())));
  }

  /**
   * Elaborates the design.
   *
   * @param parameters values that the user gave, as {@link GivenParameters} takes them
   * @throws pixrom.syntax.Refusal if some of its HDL cannot be given a meaning
   */
  public BuiltDesign build(Map<String, String> parameters) {
    Map<FileKind, ParsedSources.FrontEnd> languages = survey.parsed().read(sources(), defines());
    List<Path> files = new ArrayList<>(folder().files());
    files.sort(Comparator.comparing(file -> file, design.filePreference()));
    GivenParameters given = new GivenParameters(projectParameters(), parameters);
    UnitLibrary units = new VendorLibrary(files).around(request -> find(request.unit(), languages));
    Elaboration elaboration =
        new Elaboration(
            request ->
                Optional.of(
                    given.applyTo(
                        units.find(request).orElseThrow(() -> missing(request)), request)),
            folder().finder(),
            VendorLibrary.INIT_FILES);
    Definition top = find(top(), languages).orElseThrow();
    List<UnitPort> ports = elaboration.top(top, given.ofTop(top.name()));
    given.requireAllUsed();
    return new BuiltDesign(elaboration, ports);
  }

  /**
   * The top's ports alone, for an outside simulator.
   *
   * @throws pixrom.syntax.Refusal if even those cannot be given a meaning
   */
  public List<UnitPort> declaredPorts() {
    return survey
        .parsed()
        .header(design.top(), sources(), defines())
        .map(
            top ->
                new Elaboration(request -> Optional.empty(), folder().finder()).top(top, List.of()))
        .orElse(List.of());
  }

  /** A project keeps the settings of parameters that the top no longer has. */
  private Map<String, String> projectParameters() {
    Map<String, String> values =
        new LinkedHashMap<>(design.project().map(ToolProject::parameters).orElse(Map.of()));
    String text = folder().text(topFile()).text();
    values
        .keySet()
        .removeIf(
            name ->
                !Pattern.compile("(?i)(?<![\\w.])" + Pattern.quote(name) + "\\s*[=:,]")
                    .matcher(text)
                    .find());
    return values;
  }

  private Optional<Definition> find(String name, Map<FileKind, ParsedSources.FrontEnd> languages) {
    Stream<ParsedSources.FrontEnd> chosen =
        design.unit(name).map(SourceUnit::language).map(languages::get).stream();
    return Stream.concat(chosen, languages.values().stream())
        .flatMap(language -> language.units().apply(name).stream())
        .findFirst();
  }

  /** Names every unit that is missing, at the first that elaboration needed. */
  private InputException missing(Instantiation request) {
    List<String> names =
        Stream.concat(
                Stream.of(request.unit()),
                design.undeclared().stream()
                    .filter(
                        use ->
                            !survey.isVendors(use) && !use.unit().equalsIgnoreCase(request.unit()))
                    .map(Outline.Use::unit))
            .toList();
    List<String> lost =
        design.project().map(ToolProject::absent).orElse(List.of()).stream()
            .filter(
                name ->
                    FileKind.of(FileNames.resolve(Path.of(""), name).orElse(Path.of("")))
                        .isSource())
            .distinct()
            .toList();
    String unread =
        folder().files().stream()
            .filter(file -> FileNames.extension(file).matches("sch|tdf|dcp"))
            .filter(file -> names.stream().anyMatch(FileNames.stem(file)::equalsIgnoreCase))
            .map(file -> " pixrom cannot read " + file + ".")
            .collect(Collectors.joining());
    return new InputException(
            "no file given declares " + String.join(", ", names),
            (names.size() == 1 ? "Add its source." : "Add their sources.")
                + (lost.isEmpty()
                    ? ""
                    : " The project lists files that are not here: "
                        + String.join(", ", lost)
                        + ".")
                + unread
                + " For vendor IP, add its .xci, .xco or wizard file.")
        .atLine(request.place().line())
        .inFile(request.place().file().name());
  }
}
