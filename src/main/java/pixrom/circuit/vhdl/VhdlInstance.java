package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Definition;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Instantiation;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitPort;
import pixrom.circuit.WithSettings;
import pixrom.circuit.vhdl.Meaning.Declared;
import pixrom.circuit.vhdl.Meaning.Overloads;
import pixrom.circuit.vhdl.Meaning.Part;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlConcurrent;
import pixrom.syntax.vhdl.VhdlConcurrent.Aspect;
import pixrom.syntax.vhdl.VhdlConcurrent.Binding;
import pixrom.syntax.vhdl.VhdlConcurrent.Instance;
import pixrom.syntax.vhdl.VhdlDeclaration;
import pixrom.syntax.vhdl.VhdlDeclaration.AttributeValue;
import pixrom.syntax.vhdl.VhdlDeclaration.Component;
import pixrom.syntax.vhdl.VhdlDeclaration.Configured;
import pixrom.syntax.vhdl.VhdlDeclaration.Data;
import pixrom.syntax.vhdl.VhdlDeclaration.Specification;
import pixrom.syntax.vhdl.VhdlDeclaration.Storage;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Selected;
import pixrom.syntax.vhdl.VhdlStatement;
import pixrom.syntax.vhdl.VhdlStatement.Call;
import pixrom.syntax.vhdl.VhdlUnit.Configuration;

/** Elaborates an instance of an entity, or of a component and whatever is bound to it. */
final class VhdlInstance {
  private static final Pattern SETTING =
      Pattern.compile("init|initp?_\\p{XDigit}{2}|clkfx_(multiply|divide)|clkdv_divide");

  private final VhdlBlock block;
  private final VhdlDesign design;
  private final Instance instance;
  private final Place place;
  private final Site site;

  VhdlInstance(VhdlBlock block, Instance instance) {
    this.block = block;
    this.instance = instance;
    design = block.design();
    place = instance.place();
    site = design.once(block.region(), place);
  }

  static Name lastName(VhdlExpression dotted) {
    return dotted instanceof Selected selected ? selected.suffix() : (Name) dotted;
  }

  /** The specification that names an instance, or else one for all of its component. */
  static Optional<Specification> specificationOf(
      Instance instance, List<VhdlDeclaration> declarations) {
    String component = lastName(instance.unit().name()).key();
    return Stream.of(instance.label().key(), "all", "others")
        .flatMap(
            label ->
                declarations.stream()
                    .filter(Specification.class::isInstance)
                    .map(Specification.class::cast)
                    .filter(
                        one ->
                            one.labels().contains(label)
                                && lastName(one.component()).key().equals(component)))
        .filter(one -> instance.unit().aspect() == Aspect.COMPONENT)
        .findFirst();
  }

  void elaborate() {
    Binding unit = instance.unit();
    Meaning meaning = unit.aspect() == Aspect.COMPONENT ? componentNamed(unit.name()) : null;
    if (meaning instanceof Overloads && unit.ports().isEmpty()) {
      List<VhdlStatement> call = List.of(new Call(place, unit.name()));
      VhdlProcess.elaborate(
          block,
          new VhdlConcurrent.Process(
              place, null, List.of(new Name(place, "all")), List.of(), call));
      return;
    }
    PortMap map = new PortMap(site, unit.ports(), lastName(unit.name()));
    List<GivenGeneric> generics = GivenGeneric.of(site, unit.generics());
    map.connect(
        meaning instanceof Declared component
            ? through(component, generics, map)
            : build(unit, generics, false, map.peers(), null));
  }

  /** Null for a component that a vendor's package declares: its unit is then found by name. */
  private @Nullable Meaning componentNamed(VhdlExpression name) {
    if (name instanceof Name simple) {
      return block.region().find(simple);
    }
    Selected selected = (Selected) name;
    boolean known = design.library().packageNamed(lastName(selected.prefix()).key()).isPresent();
    return known ? site.meaning(name) : null;
  }

  private List<FormalPort> through(Declared declared, List<GivenGeneric> given, PortMap map) {
    Component component = declared.component();
    Site inside = site.in(declared.region().continuation());
    List<GivenGeneric> generics =
        GivenGeneric.declare(inside, component.name(), component.generics(), given, null);
    List<FormalPort.Peer> outer = map.peers();
    List<VhdlType> types = new ArrayList<>();
    List<FormalPort.Peer> peers = new ArrayList<>();
    for (Data port : component.ports()) {
      VhdlType type = FormalPort.typeOf(inside, port, types.size(), outer);
      Optional<UnitPort.Direction> direction = Optional.of(FormalPort.direction(port.mode()));
      peers.add(
          new FormalPort.Peer(
              new Instantiation.Connection(port.name().spelling(), type.width(), direction),
              formal -> type));
      types.add(type);
    }
    Optional<Specification> specification = specificationOf(instance, block.choices());
    Binding bound =
        specification
            .map(Specification::binding)
            .orElse(new Binding(Aspect.COMPONENT, component.name(), "", List.of(), List.of()));
    Configured inner = specification.map(Specification::inner).orElse(null);
    Site binding = site.in(block.region().inner());
    generics.forEach(one -> binding.region().put(one.name().toLowerCase(Locale.ROOT), one.value()));
    boolean mapped = !bound.generics().isEmpty();
    List<GivenGeneric> passed = mapped ? GivenGeneric.of(binding, bound.generics()) : generics;
    if (bound.aspect() == Aspect.OPEN || !bound.ports().isEmpty()) {
      List<FormalPort> own = ownPorts(inside, binding.region(), component, types);
      if (bound.aspect() != Aspect.OPEN) {
        PortMap second = new PortMap(binding, bound.ports(), lastName(bound.name()));
        second.connect(build(bound, passed, !mapped, second.peers(), inner));
      }
      return own;
    }
    return byName(inside, component, types, build(bound, passed, !mapped, peers, inner), map);
  }

  /** Signals for a component's ports, which its binding's port map then connects. */
  private List<FormalPort> ownPorts(
      Site inside, NameRegion region, Component component, List<VhdlType> types) {
    List<FormalPort> ports = new ArrayList<>();
    for (Data port : component.ports()) {
      VhdlType type = types.get(ports.size());
      String name = port.name().spelling();
      Signal signal = Signal.hidden(block.namespace().qualify(name), type.width(), place);
      region.put(port.name().key(), Part.of(type, signal, Storage.SIGNAL, port.mode()));
      ports.add(
          new FormalPort(
              new UnitPort(
                  name,
                  FormalPort.direction(port.mode()),
                  signal,
                  FormalPort.whenOpen(inside, port, type)),
              type));
    }
    return ports;
  }

  /** A unit's ports, in the order and with the types of the component that stands for it. */
  private List<FormalPort> byName(
      Site inside, Component component, List<VhdlType> types, List<FormalPort> real, PortMap map) {
    Map<String, FormalPort> spare = new LinkedHashMap<>();
    real.forEach(port -> spare.putIfAbsent(port.key(), port));
    List<FormalPort> ports = ownPorts(inside, new NameRegion(), component, types);
    for (int n = 0; n < ports.size(); n++) {
      UnitPort declared = ports.get(n).port();
      FormalPort match = spare.remove(ports.get(n).key());
      if (match == null && real.size() == ports.size() && !isAmong(real.get(n), ports)) {
        match = spare.remove(real.get(n).key());
        site.tolerate(
            component.ports().get(n).name().place(),
            "the component's port "
                + declared.name()
                + " was taken to be its unit's "
                + real.get(n).port().name());
      }
      if (match != null) {
        FormalPort seen = match.seenAs(site, declared.name(), types.get(n), place);
        UnitPort port = seen.port();
        Optional<Node> whenOpen =
            declared
                .whenOpen()
                .map(value -> value.resize(port.signal().width(), declared.signed()))
                .or(port::whenOpen);
        ports.set(
            n,
            new FormalPort(
                new UnitPort(port.name(), port.direction(), port.signal(), whenOpen), seen.type()));
      } else if (map.connects(declared.name(), n)) {
        throw component
            .ports()
            .get(n)
            .name()
            .place()
            .mistake(
                "the component "
                    + component.name().spelling()
                    + " has a port "
                    + declared.name()
                    + " that its unit lacks",
                "Make the two declarations agree.");
      }
    }
    new PortMap(site, List.of(), component.name()).connect(List.copyOf(spare.values()));
    return ports;
  }

  /** Whether this may mean one of Xilinx's components, though the design has a unit of its name. */
  private boolean isPrimitive(Binding unit) {
    return unit.aspect() == Aspect.COMPONENT
        && componentNamed(instance.unit().name()) == null
        && block.region().find(new Name(place, "unisim")) != null
        && design.library().find(lastName(unit.name()).key()).isPresent();
  }

  private static boolean isAmong(FormalPort port, List<FormalPort> ports) {
    return ports.stream().anyMatch(other -> other.key().equals(port.key()));
  }

  /** Older Xilinx designs set up a primitive with attributes, which count over its generics. */
  private List<Instantiation.Setting> withAttributes(List<Instantiation.Setting> generics) {
    List<Instantiation.Setting> settings = new ArrayList<>(generics);
    for (VhdlDeclaration declaration : block.choices()) {
      if (declaration instanceof AttributeValue attribute
          && attribute.owner().key().equals(instance.label().key())
          && SETTING.matcher(attribute.name().key()).matches()) {
        String name = attribute.name().spelling();
        settings.removeIf(generic -> generic.name().equalsIgnoreCase(name));
        GivenGeneric.of(site, attribute).toSetting().ifPresent(settings::add);
      }
    }
    return settings;
  }

  /**
   * @param implied whether the generics are a component's, of which the unit may lack some
   */
  private List<FormalPort> build(
      Binding unit,
      List<GivenGeneric> generics,
      boolean implied,
      List<FormalPort.Peer> peers,
      @Nullable Configured inner) {
    Name name = lastName(unit.name());
    Optional<Configuration> configuration =
        design
            .library()
            .configuration(name.key())
            .filter(found -> unit.aspect() == Aspect.CONFIGURATION);
    List<Instantiation.Setting> settings =
        generics.stream().flatMap(one -> one.toSetting().stream()).toList();
    Instantiation request =
        new Instantiation(
            (isPrimitive(unit) ? Instantiation.PRIMITIVE : "")
                + configuration.map(Configuration::entity).orElse(name).spelling(),
            block.namespace().child(instance.label().spelling()),
            withAttributes(settings),
            peers.stream().map(FormalPort.Peer::connection).toList(),
            place);
    Elaboration elaboration = design.elaboration();
    Definition definition = elaboration.find(request);
    Definition plain = definition instanceof WithSettings wrapped ? wrapped.unit() : definition;
    if (plain instanceof VhdlEntity found && found.library() == design.library()) {
      VhdlEntity entity = found.with(configuration.map(Configuration::root).orElse(inner));
      List<GivenGeneric> given =
          generics.stream()
              .filter(one -> !implied || !entity.lacksSetting(one.name()))
              .collect(Collectors.toCollection(ArrayList::new));
      if (definition instanceof WithSettings outside) {
        outside.given().forEach(setting -> given.add(GivenGeneric.of(setting, place)));
      }
      return elaboration.instance(
          place,
          () -> entity.elaborate(design, request.namespace(), given, peers, unit.architecture()));
    } else if (settings.size() < generics.size()) {
      throw place.unsupported(
          "an aggregate or \"open\" as a generic of a unit in another language");
    }
    return elaboration.instantiate(definition, request).stream()
        .map(port -> new FormalPort(port, null))
        .toList();
  }
}
