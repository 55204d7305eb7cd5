package pixrom.sim.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.circuit.UnitPort;
import pixrom.model.Feedback;
import pixrom.sim.design.ChosenDesign;
import pixrom.sim.project.FileNames;
import pixrom.sim.wiring.TopPort;

/** Every unit in a user's sources, and which of them each one needs. */
final class Catalog {
  private final ChosenDesign design;
  private final Set<Path> chosen;
  private final Map<Path, SourceFile> sources = new LinkedHashMap<>();
  private final Set<Path> beingRead = new HashSet<>();

  /** By name in lower case. */
  private final Map<String, List<Declared>> units = new LinkedHashMap<>();

  Catalog(ChosenDesign design, Feedback feedback) {
    this.design = design;
    this.chosen = Set.copyOf(design.unitFiles());
    for (Path path :
        design.sources().stream().filter(file -> SourceLanguage.of(file).isPresent()).toList()) {
      feedback.progress(0);
      read(path);
    }
  }

  private Optional<SourceFile> read(Path path) {
    Path identity = FileNames.identity(path);
    if (beingRead.add(identity)) {
      SourceFile source = scan(path);
      sources.put(identity, source);
      for (DesignUnit unit : source.units()) {
        units
            .computeIfAbsent(fold(unit.key()), name -> new ArrayList<>())
            .add(new Declared(source, unit));
      }
    }
    return Optional.ofNullable(sources.get(identity));
  }

  private SourceFile scan(Path path) {
    String text = design.folder().text(path).text();
    if (SourceLanguage.of(path).orElse(SourceLanguage.VERILOG) == SourceLanguage.VERILOG) {
      return Preprocessor.scan(
          path,
          text,
          design.defines().keySet(),
          name -> design.folder().locate(name.text().replace("\"", ""), path).flatMap(this::read));
    }
    SourceTokens tokens = SourceLexer.scan(text, SourceLanguage.VHDL);
    return new SourceFile(path, SourceLanguage.VHDL, text, tokens, VhdlUnits.in(tokens), Map.of());
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  ChosenDesign design() {
    return design;
  }

  SourceFile source(Path path) {
    return Objects.requireNonNull(sources.get(FileNames.identity(path)));
  }

  /** Every entity and module. */
  List<Declared> circuits() {
    return units.values().stream()
        .flatMap(List::stream)
        .filter(declared -> declared.unit().kind() == DesignUnit.Kind.CIRCUIT)
        .toList();
  }

  /** The units that a name in a source may mean, the likeliest first. */
  List<Declared> lookUp(String name, DesignUnit.Kind kind, SourceFile from) {
    List<Declared> named = units.get(fold(name));
    return named == null
        ? List.of()
        : named.stream()
            .filter(
                declared ->
                    declared.unit().kind() == kind && declared.answersTo(name, from.language()))
            .sorted(
                Comparator.comparing(
                        (Declared declared) -> declared.source().language() != from.language())
                    .thenComparing(
                        declared ->
                            kind == DesignUnit.Kind.CIRCUIT && !chosen.contains(declared.path()))
                    .thenComparing(Declared::path, FileNames.nearestTo(from.path())))
            .toList();
  }

  /** A unit with the bodies that complete it, from its own file or else the nearest with one. */
  List<Declared> whole(Declared declared) {
    List<Declared> bodies = lookUp(declared.unit().key(), DesignUnit.Kind.BODY, declared.source());
    return Stream.concat(
            Stream.of(declared),
            bodies.stream()
                .filter(body -> body.source().language() == declared.source().language())
                .filter(body -> body.path().equals(bodies.get(0).path())))
        .toList();
  }

  /** The packages, interfaces and macros that a file names, near to a top unit's file. */
  List<Declared> librariesOf(SourceFile source, SourceFile top) {
    SourceTokens tokens = source.tokens();
    return IntStream.range(0, tokens.size())
        .filter(i -> source.language() == SourceLanguage.VERILOG || tokens.is(i - 1, "."))
        .mapToObj(tokens::text)
        .distinct()
        .flatMap(
            name ->
                lookUp(name, DesignUnit.Kind.LIBRARY, isDefinedIn(source, name) ? source : top)
                    .stream()
                    .filter(library -> library.source().language() == source.language())
                    .limit(1))
        .toList();
  }

  /** Whether a file, or one that it includes, declares a name. */
  private boolean isDefinedIn(SourceFile source, String name) {
    return units.getOrDefault(fold(name), List.of()).stream()
        .anyMatch(
            declared ->
                declared.source() == source || source.includes().containsValue(declared.path()));
  }

  List<TopPort> ports(Declared top) {
    List<UnitPort> ports = design.declaredPorts();
    if (top.source().language() == SourceLanguage.VERILOG) {
      return BenchPorts.ofVerilog(ports, top.unit());
    }
    return BenchPorts.ofVhdl(
        ports,
        whole(top).stream().map(Declared::unit).toList(),
        librariesOf(top.source(), top.source()).stream()
            .map(each -> each.unit().tokens())
            .toList());
  }
}
