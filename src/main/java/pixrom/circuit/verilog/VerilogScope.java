package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Circuit;
import pixrom.circuit.Event;
import pixrom.circuit.Namespace;
import pixrom.circuit.Node;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogType;

/** The names of a module, a package, a block or a call. Each is worked out when first asked for. */
final class VerilogScope {
  private static final class Slot {
    final Place place;
    final Supplier<NameBinding> maker;
    @Nullable NameBinding binding;
    boolean busy;

    Slot(Place place, Supplier<NameBinding> maker) {
      this.place = place;
      this.maker = maker;
    }
  }

  private final VerilogSession session;
  private final @Nullable VerilogScope outer;
  private final int depth;
  private final Supplier<Namespace> namespaceMaker;
  private final Map<String, Slot> slots = new LinkedHashMap<>();
  private final List<VerilogItem.Import> imports = new ArrayList<>();
  private final Map<VerilogType, DataType> enums = new IdentityHashMap<>(2);
  private @Nullable Namespace namespace;
  private boolean lenient;

  VerilogScope(
      VerilogSession session, @Nullable VerilogScope outer, Supplier<Namespace> namespace) {
    this.session = session;
    this.outer = outer;
    this.depth = outer == null ? 0 : outer.depth + 1;
    this.namespaceMaker = namespace;
  }

  /** A scope inside this. Without a name, its signals are listed with this one's. */
  VerilogScope inner(@Nullable String name) {
    return new VerilogScope(
        session, this, () -> name == null ? namespace() : namespace().child(name));
  }

  int depth() {
    return depth;
  }

  VerilogSession session() {
    return session;
  }

  Circuit circuit() {
    return session.elaboration().circuit();
  }

  Namespace namespace() {
    if (namespace == null) {
      namespace = namespaceMaker.get();
    }
    return namespace;
  }

  /** The enums that are declared here, so that a type and its members are worked out once. */
  Map<VerilogType, DataType> enums() {
    return enums;
  }

  /** An evaluator for what stands outside any process. */
  ExpressionReader reader(Place place) {
    return new ExpressionReader(this, circuit().procedure(place));
  }

  /**
   * Declaring a name again is harmless if a header was included twice, or the value is the same.
   */
  void declare(String name, Place place, Supplier<NameBinding> maker) {
    Slot before = slots.get(name);
    if (before == null) {
      slots.put(name, new Slot(place, maker));
    } else if (!before.place.toString().equals(place.toString())
        || before.place.offset() != place.offset()) {
      slots.put(name, new Slot(place, () -> agreed(name, before, maker.get(), place)));
    }
  }

  private static NameBinding agreed(String name, Slot before, NameBinding again, Place place) {
    if (again instanceof NameBinding.Constant second
        && before.maker.get() instanceof NameBinding.Constant first
        && first.value().twoState().bits().equals(second.value().twoState().bits())) {
      return again;
    }
    throw place.mistake(
        name + " is already declared, at " + before.place, "Rename or remove one of them.");
  }

  void bind(String name, Place place, NameBinding binding) {
    slots.put(name, new Slot(place, () -> binding));
  }

  void addImport(VerilogItem.Import item) {
    imports.add(item);
  }

  boolean declares(String name) {
    return slots.containsKey(name);
  }

  Set<String> names() {
    return slots.keySet();
  }

  /** Works out every name that is declared here. */
  void resolveAll() {
    List.copyOf(slots.keySet()).forEach(this::own);
  }

  @Nullable NameBinding own(String name) {
    Slot slot = slots.get(name);
    if (slot == null || slot.binding != null) {
      return slot == null ? null : slot.binding;
    } else if (slot.busy) {
      throw slot.place.mistake(name + " depends on itself", "Break the circle.");
    }
    slot.busy = true;
    try {
      slot.binding = slot.maker.get();
    } finally {
      slot.busy = false;
    }
    return slot.binding;
  }

  /** The nearest scope that declares a name, or the package that it is imported from. */
  @Nullable VerilogScope homeOf(String name) {
    if (declares(name)) {
      return this;
    }
    VerilogScope imported = importedFrom(name, name);
    imported = imported != null ? imported : importedFrom(name, "*");
    if (imported != null) {
      return imported;
    }
    return outer == null ? null : outer.homeOf(name);
  }

  private @Nullable VerilogScope importedFrom(String name, String written) {
    for (VerilogItem.Import item : imports) {
      VerilogScope from =
          item.name().equals(written) ? session.findPackage(item.fromPackage()) : null;
      if (from != null && from.declares(name)) {
        return from;
      }
    }
    return null;
  }

  @Nullable NameBinding find(VerilogExpression.Name name) {
    String inPackage = name.inPackage();
    VerilogScope from =
        inPackage == null || inPackage.equals("$unit")
            ? this
            : session.requirePackage(inPackage, name.place());
    VerilogScope home = from.homeOf(name.name());
    return home == null ? null : home.own(name.name());
  }

  NameBinding require(VerilogExpression.Name name) {
    NameBinding binding = find(name);
    if (binding == null) {
      throw notDeclared(name);
    }
    return binding;
  }

  /** Lets the module that has this scope read names that nothing declares. */
  void allowUndeclared() {
    lenient = true;
  }

  boolean allowsUndeclared() {
    imports.forEach(item -> session.requirePackage(item.fromPackage(), item.place()));
    return (outer != null && outer.allowsUndeclared()) || lenient;
  }

  /** A package that is missing is the likelier cause, and is refused first. */
  Refusal notDeclared(VerilogExpression.Name name) {
    for (VerilogScope scope = this; scope != null; scope = scope.outer) {
      scope.imports.forEach(item -> session.requirePackage(item.fromPackage(), item.place()));
    }
    return name.place()
        .mistake(name.name() + " is not declared", "Declare it, or correct its spelling.");
  }

  /** As {@link #require}, passing over the variable that holds a function's own result. */
  NameBinding requireRoutine(VerilogExpression.Name name) {
    NameBinding binding = require(name);
    return binding instanceof NameBinding.Variable && outer != null && outer.find(name) != null
        ? outer.requireRoutine(name)
        : binding;
  }

  /** Notes that something was taken as synthesis tools take it. */
  void tolerate(Place place, String message) {
    if (session.isNew(place, message)) {
      circuit().report(Event.of(Event.Kind.TOLERATED, place, Node.TRUE, message));
    }
  }
}
