package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Circuit;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Event;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Rewriter;
import pixrom.circuit.Signal;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Inside;
import pixrom.circuit.vhdl.Meaning.Overloads;
import pixrom.circuit.vhdl.Meaning.Refused;
import pixrom.circuit.vhdl.Meaning.TypeMark;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Selected;
import pixrom.syntax.vhdl.VhdlUnit;

/** What the VHDL units of one design share while it is elaborated: above all, its packages. */
final class VhdlDesign {
  private static final Set<String> STANDARD_LIBRARIES =
      Set.of("ieee", "std", "synopsys", "ieee_proposed");

  private final VhdlLibrary library;
  private final Elaboration elaboration;
  private final Map<String, NameRegion> packages = new HashMap<>();
  private final Set<String> underway = new HashSet<>();
  private final Set<String> overloadedOperators = new HashSet<>();
  private final Map<Signal, Place> takenAsConstants = new HashMap<>();
  private final Set<List<Object>> noted = new HashSet<>();

  VhdlDesign(VhdlLibrary library, Elaboration elaboration) {
    this.library = library;
    this.elaboration = elaboration;
  }

  VhdlLibrary library() {
    return library;
  }

  Elaboration elaboration() {
    return elaboration;
  }

  Circuit circuit() {
    return elaboration.circuit();
  }

  /** For working out what must be known at elaboration. */
  Site once(NameRegion region, Place place) {
    return new Site(this, region, circuit().procedure(place), true, Premises.NONE);
  }

  /** For making hardware. Its procedure must be finished. */
  Site process(NameRegion region, Place place) {
    return new Site(this, region, circuit().procedure(place), false, Premises.NONE);
  }

  /** For what runs at power-up, when signals have their initial values. */
  Site powerUp(NameRegion region, Place place) {
    return new Site(this, region, circuit().initialProcedure(place), true, Premises.NONE);
  }

  /** The value of a constant, or the initial value of a signal. */
  Datum atPowerUp(NameRegion region, VhdlExpression expression, VhdlType type) {
    Site site = powerUp(region, expression.place());
    Datum value = site.fitted(expression, type);
    site.procedure().finish();
    return value;
  }

  /** An initial value, with zero for whatever it reads that has none itself. */
  Datum withoutSignals(Datum value, Place place) {
    if (value.bits().twoState().isConstant()) {
      return value;
    }
    noteOnce(
        Event.Kind.TOLERATED,
        place,
        "this initial value depends on a signal, which was taken as zero");
    return zeroed(value);
  }

  static Datum zeroed(Datum value) {
    return value.with(
        Rewriter.replace(
            value.bits(), node -> node.op() == Op.READ ? Node.zero(node.width()) : null));
  }

  /**
   * Synthesis lets a signal that nothing assigns stand for its initial value where a constant is
   * needed. Its assignments may be still to come, so {@link #requireUnassigned} looks again.
   */
  Datum asConstant(Datum value, Place place) {
    if (value.bits().twoState().isConstant()) {
      return value;
    }
    List<Signal> read = new ArrayList<>();
    Node bits =
        Rewriter.replace(
            value.bits(),
            node -> {
              if (node.op() != Op.READ) {
                return null;
              }
              read.add(node.signal());
              return circuit().initialValue(node.signal()).map(Node::of).orElse(null);
            });
    if (!bits.isConstant()) {
      return value;
    }
    read.forEach(signal -> takenAsConstants.putIfAbsent(signal, place));
    noteOnce(
        Event.Kind.TOLERATED,
        place,
        "a constant is needed here, so a signal's initial value was taken");
    return value.with(bits);
  }

  void requireUnassigned(Signal signal) {
    Place place = takenAsConstants.get(signal);
    if (place != null && !circuit().drivers(signal).isEmpty()) {
      throw place.unsupported(
          "a size or a generic that depends on " + signal.name() + ", which changes,");
    }
  }

  void noteOnce(Event.Kind kind, Place place, String message) {
    if (noted.add(List.of(place, message))) {
      circuit().report(Event.of(kind, place, Node.TRUE, message));
    }
  }

  /** Most designs overload no operator, and need not look for one in every expression. */
  void declared(Name subprogram) {
    if (subprogram.key().startsWith("\"")) {
      overloadedOperators.add(subprogram.key().replace("\"", ""));
    }
  }

  @Nullable Overloads operators(NameRegion region, String operator, Place place) {
    return overloadedOperators.contains(operator)
            && region.find(new Name(place, "\"" + operator + "\"")) instanceof Overloads own
        ? own
        : null;
  }

  /** A region inside another that sees a unit's {@code library} and {@code use} clauses. */
  NameRegion withContext(NameRegion outer, VhdlUnit unit) {
    NameRegion region = outer.continuation();
    new VhdlDeclarations(once(region, unit.name().place()), null).declare(unit.context());
    return region;
  }

  Meaning member(Inside container, Name name) {
    NameRegion region = container.region();
    if (region == null) {
      return new Inside(
          name.key(),
          findPackage(container.name(), name).orElseThrow(() -> absence(container.name(), name)));
    }
    Meaning member = region.own(name.key());
    if (member instanceof Refused refused) {
      throw refused.why();
    } else if (member == null) {
      throw name.place()
          .mistake(
              container.name() + " does not declare " + name.spelling(), "Check its spelling.");
    }
    return member;
  }

  private static Refusal absence(String library, Name name) {
    return STANDARD_LIBRARIES.contains(library)
        ? name.place().unsupported("the package " + library + "." + name.key())
        : name.place()
            .mistake(
                "no source defines the package " + name.spelling(), "Add its file to the design.");
  }

  /** Carries out a {@code use} clause. All of a design's libraries are taken as one. */
  void use(NameRegion region, VhdlExpression clause) {
    List<Name> path = new ArrayList<>();
    VhdlExpression rest = clause;
    while (rest instanceof Selected selected) {
      path.add(0, selected.suffix());
      rest = selected.prefix();
    }
    Name first = (Name) rest;
    Meaning known = region.find(first);
    // ISE finds a package with no library's name before it.
    if (known instanceof Inside inside ? inside.region() != null : isPackageAlone(first, path)) {
      path.add(0, first);
    }
    if (!path.isEmpty() && !path.get(0).key().equals("all") && !useContext(region, path.get(0))) {
      usePackage(region, first, path);
    }
  }

  private boolean isPackageAlone(Name first, List<Name> path) {
    return path.size() == 1
        && library.packageNamed(first.key()).isPresent()
        && library.packageNamed(path.get(0).key()).isEmpty();
  }

  /** The path is a package's name, and then what is wanted from it, if anything. */
  private void usePackage(NameRegion region, Name first, List<Name> path) {
    Name name = path.get(0);
    if (underway.contains(name.key()) && !packages.containsKey(name.key())) {
      // Quartus lets a package's file use that very package.
      return;
    }
    Optional<NameRegion> found = findPackage(first.key(), name);
    Optional<StandardPackage> standard =
        StandardPackage.named(name.key()).filter(one -> found.equals(Optional.of(one.region())));
    if (found.isEmpty()) {
      if (path.size() > 1
          && (first.key().equals("work") || STANDARD_LIBRARIES.contains(first.key()))) {
        region.lack(absence(first.key(), name));
      }
    } else if (path.size() == 1) {
      region.put(name.key(), new Inside(name.key(), found.get()));
    } else if (standard.isPresent()) {
      region.use(standard.get());
    } else {
      region.use(path.get(1).key().equals("all") ? found.get() : only(found.get(), path.get(1)));
    }
  }

  /** One item of a package, with its literals if it is an enumeration. */
  private NameRegion only(NameRegion whole, Name item) {
    NameRegion part = new NameRegion();
    Meaning meaning = member(new Inside("the package", whole), item);
    part.put(item.key(), meaning);
    if (meaning instanceof TypeMark mark) {
      for (String literal : mark.type().base().literals()) {
        Optional.ofNullable(whole.own(literal)).ifPresent(value -> part.put(literal, value));
      }
    }
    return part;
  }

  private boolean useContext(NameRegion region, Name name) {
    if (name.key().equals("ieee_std_context")) {
      region.use(StandardPackage.STD_LOGIC_1164);
      region.use(StandardPackage.NUMERIC_STD);
      return true;
    } else if (name.key().equals("ieee_bit_context")) {
      region.use(StandardPackage.NUMERIC_BIT);
      return true;
    }
    Optional<VhdlUnit.Context> context = library.context(name.key());
    context.ifPresent(
        unit ->
            elaboration.nested(
                name.place(),
                () -> {
                  new VhdlDeclarations(once(region, name.place()), null).declare(unit.context());
                  return region;
                }));
    return context.isPresent();
  }

  private Optional<NameRegion> findPackage(String libraryName, Name name) {
    Optional<NameRegion> standard = StandardPackage.named(name.key()).map(StandardPackage::region);
    if (standard.isPresent() && STANDARD_LIBRARIES.contains(libraryName)) {
      return standard;
    }
    return Optional.ofNullable(packages.get(name.key()))
        .or(() -> library.packageNamed(name.key()).map(unit -> elaborate(unit, name.place())))
        .or(() -> standard);
  }

  NameRegion elaborate(VhdlUnit.Package unit, Place wanted) {
    Name name = unit.name();
    NameRegion context = withContext(unit, wanted);
    NameRegion region = context.continuation();
    context.put(name.key(), new Inside(name.key(), region));
    packages.put(name.key(), region);
    Optional<VhdlUnit.Package> body = library.bodyOf(unit);
    NameRegion inside = body.map(found -> withContext(region, found)).orElse(region).continuation();
    new VhdlDeclarations(once(region, name.place()), circuit().top().child(name.spelling()))
        .declarePackage(
            unit.declarations(),
            body.map(VhdlUnit.Package::declarations).orElse(List.of()),
            inside);
    return region;
  }

  private NameRegion withContext(VhdlUnit.Package unit, Place wanted) {
    if (!underway.add(unit.name().key())) {
      throw wanted.mistake(
          "the package " + unit.name().spelling() + " uses itself",
          "Break the circle of use clauses.");
    }
    return elaboration.nested(wanted, () -> withContext(new NameRegion(), unit));
  }
}
