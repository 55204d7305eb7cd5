package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import pixrom.circuit.Bits;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogItem.Declarator;
import pixrom.syntax.verilog.VerilogType;

/** Enters declarations into a scope. */
final class ScopeDeclarations {
  private final ExpressionReader reader;
  private final VerilogScope scope;
  private final Map<String, GivenValue> settings;

  /** Whether constants are listed in the namespace, which those inside processes are not. */
  private final boolean listed;

  private ScopeDeclarations(
      ExpressionReader reader, Map<String, GivenValue> settings, boolean listed) {
    this.reader = reader;
    this.scope = reader.scope();
    this.settings = settings;
    this.listed = listed;
  }

  /** For a module or a generate block. The caller gives the variables their values. */
  static Map<String, DeclaredName> declareStatic(
      VerilogScope scope, List<VerilogItem> items, Map<String, GivenValue> settings) {
    ScopeDeclarations all = new ScopeDeclarations(scope.reader(Place.NOWHERE), settings, true);
    items.forEach(all::declare);
    Map<String, DeclaredName> names = DeclaredName.among(items);
    names.forEach((name, made) -> scope.declare(name, made.place(), () -> all.signal(made)));
    return names;
  }

  /** For a package or a file, where only what is used is ever worked out. */
  static void declareShared(VerilogScope scope, List<VerilogItem> items) {
    ScopeDeclarations all = new ScopeDeclarations(scope.reader(Place.NOWHERE), Map.of(), true);
    items.forEach(all::declare);
    DeclaredName.among(items)
        .forEach((name, made) -> scope.declare(name, made.place(), () -> all.sharedSignal(made)));
  }

  /** Lets another scope see the names that one file declares, unless it has them already. */
  static void lend(VerilogScope owner, List<VerilogItem> items, VerilogScope borrower) {
    for (String name : owner.names()) {
      if (!borrower.declares(name)) {
        borrower.declare(name, Place.NOWHERE, () -> Objects.requireNonNull(owner.own(name)));
      }
    }
    for (VerilogItem item : items) {
      if (item instanceof VerilogItem.Import imported
          && owner.session().units().isReadablePackage(imported.fromPackage())) {
        borrower.addImport(imported);
      }
    }
  }

  /** For a block of statements. It gives the variables that end with the block. */
  static List<Signal> declareLocal(
      ExpressionReader reader, List<VerilogItem> items, ProcessState state) {
    return declareCall(reader, items, state, (name, variable) -> {});
  }

  /** As {@link #declareLocal}, with an action that gives each argument its value. */
  static List<Signal> declareCall(
      ExpressionReader reader,
      List<VerilogItem> items,
      ProcessState state,
      BiConsumer<DeclaredName, NameBinding.Variable> pass) {
    ScopeDeclarations all = new ScopeDeclarations(reader, Map.of(), false);
    items.forEach(all::declare);
    List<Signal> locals = new ArrayList<>();
    for (DeclaredName name : DeclaredName.among(items).values()) {
      NameBinding.Variable variable = all.local(name, state);
      locals.add(variable.signal());
      reader.scope().bind(name.name(), name.place(), variable);
      if (!name.direction().isEmpty()) {
        pass.accept(name, variable);
      }
    }
    return locals;
  }

  private NameBinding.Variable local(DeclaredName name, ProcessState state) {
    DataType type = name.type(reader);
    VerilogExpression value = name.direction().isEmpty() ? name.value() : null;
    Node start = value == null ? Node.zero(type.width()) : reader.assigned(value, type);
    reader.spendOn(type.width(), name.place());
    boolean clocked = state.kind() == ProcessState.Kind.CLOCKED && start.isConstant();
    boolean latches = state.kind() == ProcessState.Kind.COMBINATIONAL && value == null;
    if (name.storage().equals("automatic")
        || name.storage().equals("const")
        || !(clocked || latches)) {
      return new NameBinding.Variable(reader.procedure().local(start), type);
    }
    Signal signal =
        state.lasting(
            name.declarator(),
            () -> {
              Signal made = scope.namespace().signal(name.name(), type.shape(), name.place());
              scope.circuit().initialise(made, start.bits());
              return made;
            });
    if (signal.width() != type.width()) {
      throw name.place().unsupported("a variable whose width changes");
    }
    return new NameBinding.Variable(signal, type);
  }

  private NameBinding signal(DeclaredName name) {
    DataType type = name.type(reader);
    VerilogExpression value = name.value();
    if (name.storage().equals("const") && value != null) {
      Node fixed = reader.assigned(value, type);
      if (fixed.isConstant()) {
        return list(name.declarator(), new NameBinding.Constant(fixed, type));
      }
    }
    Signal signal = scope.namespace().signal(name.name(), type.shape(), name.place());
    return new NameBinding.Variable(signal, type);
  }

  private NameBinding sharedSignal(DeclaredName name) {
    NameBinding binding = signal(name);
    VerilogExpression value = name.value();
    if (binding instanceof NameBinding.Variable variable && value != null) {
      Bits start = reader.constant(value, variable.type()).twoState().bits();
      scope.circuit().initialise(variable.signal(), start);
    }
    return binding;
  }

  private void declare(VerilogItem item) {
    if (item instanceof VerilogItem.Parameters group) {
      enumMembers(group.type());
      group.names().forEach(n -> scope.declare(n.name(), n.place(), () -> parameter(group, n)));
    } else if (item instanceof VerilogItem.Typedef typedef) {
      enumMembers(typedef.type());
      Declarator name = typedef.name();
      scope.declare(
          name.name(),
          name.place(),
          () -> new NameBinding.TypeName(reader.types().of(typedef.type(), name.unpacked())));
    } else if (item instanceof VerilogItem.Variables group) {
      enumMembers(group.type());
    } else if (item instanceof VerilogItem.Import imported) {
      scope.addImport(imported);
    } else if (item instanceof VerilogItem.Subroutine routine) {
      scope.declare(routine.name(), routine.place(), () -> new NameBinding.Routine(routine, scope));
    } else if (item instanceof VerilogItem.Modport view) {
      scope.declare(view.name(), view.place(), () -> new NameBinding.Inner(scope));
    }
  }

  private void enumMembers(VerilogType type) {
    if (type instanceof VerilogType.Structure struct) {
      struct.fields().forEach(field -> enumMembers(field.type()));
    } else if (type instanceof VerilogType.Enumeration source) {
      for (VerilogType.Enumerator member : source.members()) {
        for (String name : reader.types().names(member)) {
          scope.declare(name, member.place(), () -> enumMember(source, name, member.place()));
        }
      }
    }
  }

  private NameBinding enumMember(VerilogType.Enumeration source, String name, Place place) {
    DataType.Enumerated type = reader.types().enumeration(source);
    Node code = type.members().get(name);
    if (code == null) {
      throw place.mistake(name + " is used before it has a value", "Move it up in its enum.");
    }
    return new NameBinding.Constant(code, type);
  }

  private NameBinding parameter(VerilogItem.Parameters group, Declarator name) {
    VerilogExpression usual = name.value();
    GivenValue value = group.local() ? null : settings.get(name.name());
    if (value == null && usual != null) {
      value = GivenValue.of(usual, reader);
    } else if (value == null) {
      throw name.place().mistake("the parameter " + name.name() + " has no value", "Give it one.");
    }
    VerilogType.BuiltIn plain =
        group.type() instanceof VerilogType.BuiltIn type && type.packed().isEmpty() ? type : null;
    String keyword = plain == null ? "typed" : plain.keyword();
    NameBinding bound =
        plain != null && Set.of("", "type", "string").contains(keyword) && name.unpacked().isEmpty()
            ? untyped(plain, value)
            : value.bind(arrayType(group.type(), name));
    if (bound instanceof NameBinding.TypeName != keyword.equals("type")) {
      String wanted = keyword.equals("type") ? "a type" : "a value";
      throw value
          .place()
          .mistake("the parameter " + name.name() + " needs " + wanted, "Give it one.");
    }
    return bound instanceof NameBinding.Constant constant ? list(name, constant) : bound;
  }

  /** A parameter with no range takes the width of its value. */
  private static NameBinding untyped(VerilogType.BuiltIn written, GivenValue value) {
    NameBinding bound = value.bind(null);
    if (bound instanceof NameBinding.Constant constant && !constant.type().isReal()) {
      int width = constant.type().width();
      if (written.keyword().equals("string")) {
        return new NameBinding.Constant(constant.value(), new DataType.Characters(width, true));
      } else if (!written.signing().isEmpty()) {
        boolean signed = written.signing().equals("signed");
        return new NameBinding.Constant(constant.value(), new DataType.Plain(width, signed));
      }
    }
    return bound;
  }

  /** Vendors' tools give an array of parameters with no type elements of the type int. */
  private DataType arrayType(VerilogType written, Declarator name) {
    boolean absent = written instanceof VerilogType.BuiltIn type && type.isAbsent();
    VerilogType element =
        absent ? new VerilogType.BuiltIn(written.place(), "int", "", List.of()) : written;
    return reader.types().of(element, DeclaredName.unpacked(name));
  }

  private NameBinding list(Declarator name, NameBinding.Constant constant) {
    DataType type = constant.type();
    Node plain = constant.value().twoState();
    if (listed && !type.isReal()) {
      scope.namespace().constant(name.name(), type.shape(), plain.bits(), name.place());
    }
    // A table with a few X's in it must still be a ROM.
    return type.isUnpacked() ? new NameBinding.Constant(plain, type) : constant;
  }
}
