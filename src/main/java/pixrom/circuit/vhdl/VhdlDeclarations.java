package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.Namespace;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Declared;
import pixrom.circuit.vhdl.Meaning.Inside;
import pixrom.circuit.vhdl.Meaning.Overloads;
import pixrom.circuit.vhdl.Meaning.Part;
import pixrom.circuit.vhdl.Meaning.Refused;
import pixrom.circuit.vhdl.Meaning.TypeMark;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Handle;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlDeclaration;
import pixrom.syntax.vhdl.VhdlDeclaration.Alias;
import pixrom.syntax.vhdl.VhdlDeclaration.AttributeType;
import pixrom.syntax.vhdl.VhdlDeclaration.AttributeValue;
import pixrom.syntax.vhdl.VhdlDeclaration.Component;
import pixrom.syntax.vhdl.VhdlDeclaration.Data;
import pixrom.syntax.vhdl.VhdlDeclaration.Mode;
import pixrom.syntax.vhdl.VhdlDeclaration.Storage;
import pixrom.syntax.vhdl.VhdlDeclaration.Subprogram;
import pixrom.syntax.vhdl.VhdlDeclaration.Use;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Name;

/** Gives the names of one declarative part their meanings. */
final class VhdlDeclarations {
  private final Site site;
  private final NameRegion region;
  private final @Nullable Namespace namespace;
  private final List<Signal> locals = new ArrayList<>(0);

  private final List<Signal> lasting = new ArrayList<>(0);
  private final List<Follower> followers = new ArrayList<>(0);

  /** A signal whose initial value depends on others. */
  private record Follower(Part signal, VhdlExpression value, Datum start) {}

  /** The subprograms whose bodies are still to come. */
  private final Map<String, List<Routine>> announced;

  /** Inside a subprogram there is no namespace, and variables last for one call. */
  VhdlDeclarations(Site site, @Nullable Namespace namespace) {
    this(site, namespace, new HashMap<>(0));
  }

  private VhdlDeclarations(
      Site site, @Nullable Namespace namespace, Map<String, List<Routine>> announced) {
    this.site = site;
    this.region = site.region();
    this.namespace = namespace;
    this.announced = announced;
  }

  /** A scalar stands for itself; anything else can have parts picked from it. */
  static Meaning constant(Name name, Datum value) {
    return value.type() instanceof Scalar
        ? value
        : Part.constant(name.spelling(), value.type(), value.bits());
  }

  void declare(List<VhdlDeclaration> declarations) {
    for (VhdlDeclaration declaration : declarations) {
      try {
        declare(declaration);
      } catch (Refusal refusal) {
        postpone(declaration, refusal);
      }
    }
  }

  /**
   * Declares a package. Synthesis tools let its constants call its own functions, so each function
   * has its body from the start.
   */
  void declarePackage(
      List<VhdlDeclaration> visible, List<VhdlDeclaration> body, NameRegion inside) {
    Map<String, List<Subprogram>> bodies =
        body.stream()
            .flatMap(
                item ->
                    item instanceof Subprogram one && one.body() != null
                        ? Stream.of(one)
                        : Stream.empty())
            .collect(Collectors.groupingBy(one -> one.name().key()));
    for (VhdlDeclaration declaration : visible) {
      declare(List.of(declaration));
      if (declaration instanceof Subprogram header) {
        List<Routine> waiting = announced.getOrDefault(header.name().key(), List.of());
        List<Subprogram> written = bodies.getOrDefault(header.name().key(), List.of());
        if (waiting.size() == 1 && written.size() == 1) {
          waiting.get(0).define(Objects.requireNonNull(written.get(0).body()), inside);
        }
      }
    }
    new VhdlDeclarations(site.in(inside), namespace, announced).declare(body);
    for (VhdlDeclaration declaration : visible) {
      if (declaration instanceof Data deferred
          && deferred.storage() == Storage.CONSTANT
          && deferred.initial() == null) {
        String key = deferred.name().key();
        Optional.ofNullable(inside.own(key)).ifPresent(value -> region.put(key, value));
      }
    }
  }

  /** What pixrom does not support is refused only if the design goes on to use it. */
  private void postpone(VhdlDeclaration declaration, Refusal refusal) {
    Name name =
        declaration instanceof Data data
            ? data.name()
            : declaration instanceof Subprogram routine
                ? routine.name()
                : TypeDeclarations.nameOf(declaration);
    if (name == null || refusal.reason() != Refusal.Reason.UNSUPPORTED || namespace == null) {
      throw refusal;
    } else if (region.own(name.key()) == null || declaration instanceof Data) {
      region.put(name.key(), new Refused(refusal));
    }
  }

  void release() {
    locals.forEach(site.procedure()::release);
  }

  private void declare(VhdlDeclaration declaration) {
    if (declaration instanceof Data data) {
      region.declare(data.name(), object(data));
    } else if (declaration instanceof Subprogram subprogram) {
      subprogram(subprogram);
    } else if (declaration instanceof Component component) {
      region.put(component.name().key(), new Declared(component, region.inner()));
    } else if (declaration instanceof Alias alias) {
      region.declare(alias.name(), alias(alias));
    } else if (declaration instanceof VhdlDeclaration.Library library) {
      region.put(library.name().key(), new Inside(library.name().key(), null));
    } else if (declaration instanceof Use use) {
      site.design().use(region, use.name());
    } else if (declaration instanceof AttributeType attribute) {
      region.put("'" + attribute.name().key(), typeOf(attribute));
    } else if (declaration instanceof AttributeValue attribute) {
      specify(attribute);
    } else if (declaration instanceof VhdlDeclaration.Broken broken) {
      throw broken.why();
    } else if (declaration instanceof VhdlDeclaration.Unsupported other) {
      region.put(
          other.name().key(), new Refused(other.name().place().unsupported(other.construct())));
    } else {
      TypeDeclarations.declare(site, declaration);
    }
  }

  private void specify(AttributeValue attribute) {
    Place place = attribute.name().place();
    region.put(VhdlAttributes.key(attribute.owner(), attribute.name().key()), valueOf(attribute));
    if (attribute.name().key().equals("ram_init_file")) {
      String file = LiteralValues.constantText(site.value(attribute.value()), place);
      Signal memory = Parts.target(site, attribute.owner()).at().signal();
      site.design().elaboration().loadInitFile(memory, file, place);
    }
  }

  /** Most attributes are hints for a vendor's tools, and may use that vendor's packages. */
  private Meaning typeOf(AttributeType attribute) {
    try {
      return new TypeMark(site.type(attribute.type()));
    } catch (Refusal refusal) {
      return new Refused(refusal);
    }
  }

  private Meaning valueOf(AttributeValue attribute) {
    try {
      Name key = new Name(attribute.name().place(), "'" + attribute.name().key());
      return site.fitted(attribute.value(), site.type(key));
    } catch (Refusal refusal) {
      return new Refused(refusal);
    }
  }

  private void subprogram(Subprogram declaration) {
    Name name = declaration.name();
    Routine fresh = new Routine(site, declaration);
    List<Routine> waiting = announced.computeIfAbsent(name.key(), key -> new ArrayList<>());
    Routine routine = waiting.stream().filter(fresh::conformsTo).findFirst().orElse(fresh);
    if (routine == fresh) {
      region.declare(name, new Overloads(name.key(), List.of(routine), List.of(), false));
      site.design().declared(name);
    }
    if (declaration.body() == null) {
      waiting.add(routine);
    } else {
      routine.define(declaration.body(), region.inner());
    }
  }

  private Meaning alias(Alias alias) {
    Place place = alias.name().place();
    Meaning target = site.meaning(alias.target());
    site.design().declared(alias.name());
    if (alias.type() == null || !(target instanceof Part || target instanceof Value)) {
      return target;
    }
    VhdlType type = site.type(alias.type());
    if (!(target instanceof Part part)) {
      return constant(alias.name(), Fitting.fit(site, (Value) target, type, place));
    } else if (!type.admits(part.type())) {
      throw place.mistake(
          "an alias must have its object's type", "Make it " + part.type().name() + ".");
    }
    return type instanceof Scalar ? part : part.as(Fitting.complete(type, part.type(), place));
  }

  private Meaning object(Data data) {
    Name name = data.name();
    VhdlType type = site.type(data.type());
    if (type instanceof Handle) {
      return handle(data, type);
    } else if (data.storage() == Storage.CONSTANT) {
      return constant(data, type);
    }
    Datum start = data.initial() == null ? null : initial(data.initial(), type);
    VhdlType whole =
        Subtypes.constrained(start == null || type.isConstrained() ? type : start.type(), name);
    if (namespace != null) {
      Part part = lasting(namespace, data, whole, start);
      lasting.add(part.at().signal());
      return part;
    } else if (data.storage() != Storage.VARIABLE) {
      throw name.place().mistake("a subprogram cannot declare a signal", "Make it a variable.");
    }
    Signal variable =
        site.procedure()
            .local(start == null ? Subtypes.startOf(whole, false) : Fitting.stored(start, whole));
    locals.add(variable);
    return Part.of(whole, variable, Storage.VARIABLE, Mode.INOUT);
  }

  private Part lasting(Namespace home, Data data, VhdlType type, @Nullable Datum start) {
    VhdlDesign design = site.design();
    VhdlExpression written = data.initial();
    if (start == null || written == null || start.bits().twoState().isConstant()) {
      return Part.of(
          type, signal(design, home, data.name(), type, start), data.storage(), Mode.INOUT);
    }
    boolean follows = data.storage() == Storage.SIGNAL;
    Datum fixed =
        follows ? VhdlDesign.zeroed(start) : design.withoutSignals(start, written.place());
    Part part =
        Part.of(type, signal(design, home, data.name(), type, fixed), data.storage(), Mode.INOUT);
    if (follows) {
      followers.add(new Follower(part, written, start));
    }
    return part;
  }

  /** Declares a signal, a port or a process's variable, with the value that it starts at. */
  static Signal signal(
      VhdlDesign design, Namespace namespace, Name name, VhdlType type, @Nullable Datum start) {
    Signal signal = namespace.signal(name.spelling(), Subtypes.shape(type), name.place());
    Node bits = start == null ? Subtypes.startOf(type, true) : Fitting.stored(start, type);
    if (start == null ? !bits.isZero() : !Fitting.undefined(bits).isOnes()) {
      design.circuit().initialise(signal, Fitting.constant(bits, name.place()));
    }
    return signal;
  }

  private Datum initial(VhdlExpression value, VhdlType type) {
    return namespace == null
        ? site.fitted(value, type)
        : site.design().atPowerUp(region, value, type);
  }

  /**
   * Ends a block, once its statements have been elaborated. Synthesis makes a wire of a signal that
   * nothing assigns, so one whose initial value reads a port follows that port.
   */
  void finish() {
    VhdlDesign design = site.design();
    for (Follower follower : followers) {
      Place place = follower.value().place();
      if (design.circuit().drivers(follower.signal().at().signal()).isEmpty()) {
        Site wire = design.process(region, place);
        Parts.write(wire, follower.signal(), wire.value(follower.value()), place);
        wire.procedure().finish();
        site.tolerate(
            place,
            "nothing assigns "
                + follower.signal().name()
                + ", so it follows the signals in its initial value");
      } else {
        design.withoutSignals(follower.start(), place);
      }
    }
    lasting.forEach(design::requireUnassigned);
  }

  private Meaning constant(Data data, VhdlType type) {
    Name name = data.name();
    if (data.initial() == null) {
      return new Refused(
          name.place()
              .mistake(
                  name.spelling() + " is given no value",
                  "Give it one, here or in its package's body."));
    }
    Datum value = initial(data.initial(), type);
    if (namespace != null) {
      value = site.design().withoutSignals(value, data.initial().place());
      publish(namespace, name, type, value);
    }
    return constant(name, value);
  }

  /** Lists a constant where importers and the debugger can find it. */
  static void publish(Namespace namespace, Name name, VhdlType type, Datum value) {
    VhdlType whole = type.isConstrained() ? type : value.type();
    if (!whole.is(Kind.REAL)) {
      Bits bits = Fitting.constant(Fitting.stored(value, whole), name.place());
      namespace.constant(name.spelling(), Subtypes.shape(whole), bits, name.place());
    }
  }

  private Meaning handle(Data data, VhdlType type) {
    Place place = data.name().place();
    if (type.is(Kind.LINE)) {
      return new TextIo.Line();
    } else if (data.mode() == Mode.OUT) {
      return new Refused(place.unsupported("writing a file"));
    }
    TextIo.Source source = new TextIo.Source();
    if (data.initial() != null) {
      source.open(site, LiteralValues.constantText(site.value(data.initial()), place), place);
    }
    return source;
  }
}
