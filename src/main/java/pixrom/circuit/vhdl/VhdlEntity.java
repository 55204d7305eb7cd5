package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Definition;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Instantiation;
import pixrom.circuit.Namespace;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitPort;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Part;
import pixrom.syntax.Outline;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlDeclaration.Configured;
import pixrom.syntax.vhdl.VhdlDeclaration.Data;
import pixrom.syntax.vhdl.VhdlDeclaration.Mode;
import pixrom.syntax.vhdl.VhdlDeclaration.Storage;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlUnit.Architecture;
import pixrom.syntax.vhdl.VhdlUnit.Entity;

/** An entity, with a configuration if one was asked for. */
record VhdlEntity(VhdlLibrary library, Entity entity, @Nullable Configured configured)
    implements Definition {
  @Override
  public String name() {
    return entity.name().spelling();
  }

  @Override
  public Place place() {
    return entity.name().place();
  }

  @Override
  public List<String> portNames() {
    return portNames(port -> true);
  }

  private List<String> portNames(Predicate<Data> wanted) {
    return entity.ports().stream().filter(wanted).map(port -> port.name().spelling()).toList();
  }

  @Override
  public boolean lacksSetting(String name) {
    return entity.generics().stream()
        .noneMatch(formal -> formal.name().key().equalsIgnoreCase(name));
  }

  @Override
  public Set<String> uses() {
    return outline().uses().stream().map(Outline.Use::unit).collect(Collectors.toSet());
  }

  Outline outline() {
    Optional<Architecture> architecture = library.architectureOf(entity, "");
    BodySurvey survey = new BodySurvey(library);
    survey.add(entity.context(), entity.body());
    architecture.ifPresent(inside -> survey.add(inside.context(), inside.body()));
    return new Outline(
        name(),
        place(),
        portNames(port -> port.mode() == Mode.IN),
        portNames(port -> port.mode() != Mode.IN),
        survey.uses(),
        survey
            .error()
            .or(() -> architecture.isEmpty() ? Optional.of(lacking("")) : Optional.empty()));
  }

  private Refusal lacking(String architecture) {
    return library
        .firstErrorBeside(entity)
        .orElseGet(
            () ->
                place()
                    .mistake(
                        (name() + " has no architecture " + architecture).strip(),
                        "Add its file to the design."));
  }

  @Override
  public List<UnitPort> instantiate(Instantiation request, Elaboration elaboration) {
    List<GivenGeneric> generics =
        request.settings().stream()
            .map(setting -> GivenGeneric.of(setting, request.place()))
            .toList();
    List<FormalPort.Peer> peers =
        request.connections().stream()
            .map(connection -> new FormalPort.Peer(connection, formal -> null))
            .toList();
    return elaborate(library.designOf(elaboration), request.namespace(), generics, peers, "")
        .stream()
        .map(FormalPort::port)
        .toList();
  }

  VhdlEntity with(@Nullable Configured choices) {
    return choices == null ? this : new VhdlEntity(library, entity, choices);
  }

  List<FormalPort> elaborate(
      VhdlDesign design,
      Namespace namespace,
      List<GivenGeneric> generics,
      List<FormalPort.Peer> peers,
      String architectureName) {
    BodySurvey survey = new BodySurvey(library);
    survey.add(entity.context(), entity.body());
    if (survey.error().isPresent()) {
      throw survey.error().get();
    }
    String chosen = configured == null ? architectureName : configured.block().key();
    Architecture architecture =
        library.architectureOf(entity, chosen).orElseThrow(() -> lacking(chosen));
    NameRegion region = design.withContext(new NameRegion(), entity).continuation();
    Site site = design.once(region, place());
    library
        .firstErrorBeside(architecture)
        .ifPresent(
            error -> error.asUnneeded().ifPresent(note -> site.tolerate(error.place(), note)));
    GivenGeneric.declare(site, entity.name(), entity.generics(), generics, namespace);
    List<FormalPort> ports = new ArrayList<>();
    for (Data port : entity.ports()) {
      ports.add(declare(site, namespace, port, FormalPort.typeOf(site, port, ports.size(), peers)));
    }
    new VhdlBlock(design, region, namespace, List.of()).elaborate(entity.body());
    NameRegion inside = design.withContext(region, architecture).continuation();
    new VhdlBlock(design, inside, namespace, configured == null ? List.of() : configured.items())
        .elaborate(architecture.body(), entity.ports());
    ports.forEach(port -> design.requireUnassigned(port.port().signal()));
    return ports;
  }

  private static FormalPort declare(Site site, Namespace namespace, Data port, VhdlType type) {
    Name name = port.name();
    boolean input = port.mode() == Mode.IN;
    Datum start =
        input || port.initial() == null
            ? null
            : site.design().withoutSignals(site.fitted(port.initial(), type), name.place());
    Signal signal = VhdlDeclarations.signal(site.design(), namespace, name, type, start);
    site.region().declare(name, Part.of(type, signal, Storage.SIGNAL, port.mode()));
    Optional<Node> whenOpen = input ? FormalPort.whenOpen(site, port, type) : Optional.empty();
    return new FormalPort(
        new UnitPort(name.spelling(), FormalPort.direction(port.mode()), signal, whenOpen), type);
  }
}
