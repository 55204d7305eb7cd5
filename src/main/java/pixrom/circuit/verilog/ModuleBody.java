package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.circuit.Shape;
import pixrom.circuit.Signal;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogItem.Group;
import pixrom.syntax.verilog.VerilogUnit;

/**
 * Elaborates one instance of a module. Generate constructs are expanded and all names declared
 * before any logic is made, so that order in the text does not matter.
 */
final class ModuleBody {
  /** A module's body or a generate block. Its path leads from the module, and ends with a dot. */
  private record Region(
      VerilogScope scope, String path, List<VerilogItem> items, Map<String, DeclaredName> names) {}

  private static final int STEPS_FOR_A_BLOCK = 128;

  private final VerilogUnit unit;
  private final VerilogScope scope;
  private final List<Region> regions = new ArrayList<>();
  private final List<UnitInstance> instances = new ArrayList<>();
  private final Map<String, GivenValue> defparams = new LinkedHashMap<>();
  private @Nullable Set<String> assignedHere;

  ModuleBody(VerilogUnit unit, VerilogScope scope) {
    this.unit = unit;
    this.scope = scope;
  }

  /**
   * Makes the module's logic.
   *
   * @param settings by the parameters' names; a name with dots reaches into an instance
   * @param interfaces what the ports that are interfaces are connected to
   * @return what the module itself declares
   */
  Map<String, DeclaredName> build(
      Map<String, GivenValue> settings, Map<String, NameBinding> interfaces) {
    Map<String, DeclaredName> names =
        ScopeDeclarations.declareStatic(scope, unit.items(), settings);
    if (unit.keyword().equals("module")) {
      fixUnassigned(names);
    }
    interfaces.forEach((name, binding) -> scope.bind(name, unit.place(), binding));
    expand(new Region(scope, "", BackwardAssigns.turned(scope, unit.items(), names), names));
    settings.forEach(
        (name, value) -> {
          if (name.contains(".")) {
            defparams.put(name, value);
          }
        });
    if (unit.implicitNets()) {
      regions.forEach(this::declareImplicitNets);
    }
    regions.forEach(region -> region.scope.resolveAll());
    if (unit.implicitNets()) {
      scope.allowUndeclared();
    }
    instances.forEach(UnitInstance::connect);
    defparams.forEach(
        (name, value) -> {
          throw value.place().mistake("no instance has the parameter " + name, "Check its path.");
        });
    for (Region region : regions) {
      BehaviourRunner runner = new BehaviourRunner(region.scope);
      region.names.values().forEach(name -> runner.start(name, this::isAssigned));
    }
    for (Region region : regions) {
      region.items.forEach(item -> logic(region.scope, item));
    }
    return names;
  }

  /**
   * Synthesis tools take {@code integer rows = 4;} as a constant if nothing assigns it, so it may
   * bound a loop. Its value must be made of literals and parameters.
   */
  private void fixUnassigned(Map<String, DeclaredName> names) {
    List<DeclaredName> numbers =
        names.values().stream()
            .filter(name -> name.direction().isEmpty() && !name.isNet() && isNumber(name.value()))
            .toList();
    boolean wildcards = unit.uses().stream().anyMatch(VerilogItem.Use::wildcard);
    if (numbers.isEmpty() || wildcards) {
      return;
    }
    Set<String> assigned = AssignedNames.in(unit.items());
    for (DeclaredName name : numbers) {
      if (!assigned.contains(name.name())
          && scope.own(name.name()) instanceof NameBinding.Variable variable) {
        VerilogExpression value = Objects.requireNonNull(name.value());
        Node fixed = scope.reader(name.place()).assigned(value, variable.type()).twoState();
        scope.bind(
            name.name(),
            name.place(),
            new NameBinding.Variable(variable.signal(), variable.type(), fixed));
      }
    }
  }

  /** By the module's own logic, as against an instance's output. */
  private boolean isAssigned(String name) {
    if (assignedHere == null) {
      assignedHere =
          AssignedNames.in(
              unit.items().stream()
                  .filter(item -> !(item instanceof VerilogItem.Use use) || use.gate())
                  .toList());
    }
    return assignedHere.contains(name);
  }

  private boolean isNumber(@Nullable VerilogExpression value) {
    if (value instanceof VerilogExpression.Binary binary) {
      return isNumber(binary.left()) && isNumber(binary.right());
    } else if (value instanceof VerilogExpression.Unary unary) {
      return isNumber(unary.operand());
    } else if (value instanceof VerilogExpression.Name name) {
      return scope.find(name) instanceof NameBinding.Constant;
    }
    return value instanceof VerilogExpression.Literal
        || value instanceof VerilogExpression.RealLiteral
        || value instanceof VerilogExpression.StringLiteral;
  }

  private static void logic(VerilogScope scope, VerilogItem item) {
    BehaviourRunner runner = new BehaviourRunner(scope);
    if (item instanceof VerilogItem.Assign assign) {
      runner.assign(assign.target(), assign.value(), assign.place());
    } else if (item instanceof VerilogItem.Use use && use.gate()) {
      new GatePrimitives(scope, use).build();
    } else if (item instanceof VerilogItem.Check check) {
      runner.always(new VerilogItem.Behaviour(check.place(), "always_comb", check.statement()));
    } else if (item instanceof VerilogItem.Behaviour behaviour) {
      switch (behaviour.keyword()) {
        case "initial" -> runner.initial(behaviour.body());
        case "final" -> scope.tolerate(item.place(), "a final block is left out, as in synthesis");
        default -> runner.always(behaviour);
      }
    }
  }

  private void expand(Region region) {
    regions.add(region);
    int constructs = 0;
    int unnamed = 0;
    for (VerilogItem item : region.items) {
      if (item instanceof VerilogItem.Use use && !use.gate()) {
        String name = use.name().isEmpty() ? use.unit() + "#" + ++unnamed : use.name();
        instances.add(new UnitInstance(region.scope, use, name, region.path, defparams));
      } else if (item instanceof VerilogItem.GenerateFor loop) {
        loop(region, loop, "genblk" + ++constructs);
      } else if (item instanceof VerilogItem.GenerateIf || item instanceof Group) {
        Group chosen = chosen(region.scope, item);
        constructs++;
        if (chosen != null) {
          String name = Objects.requireNonNullElse(chosen.label(), "genblk" + constructs);
          VerilogScope inner = region.scope.inner(name);
          offer(region.scope, name, chosen.place(), new NameBinding.Inner(inner));
          enter(inner, region.path + name, chosen);
        }
      }
    }
    for (VerilogItem item : region.items) {
      if (item instanceof VerilogItem.Defparam defparam) {
        ExpressionReader reader = region.scope.reader(defparam.place());
        defparams.put(path(region, defparam.target()), GivenValue.of(defparam.value(), reader));
      }
    }
  }

  private static void offer(VerilogScope scope, String name, Place place, NameBinding binding) {
    if (!scope.declares(name)) {
      scope.bind(name, place, binding);
    }
  }

  private void enter(VerilogScope inner, String path, Group group) {
    inner.circuit().spend(STEPS_FOR_A_BLOCK, group.place());
    Map<String, DeclaredName> names =
        ScopeDeclarations.declareStatic(inner, group.items(), Map.of());
    expand(new Region(inner, path + ".", group.items(), names));
  }

  /** An {@code else if} opens no scope of its own. */
  private static @Nullable Group chosen(VerilogScope scope, @Nullable VerilogItem item) {
    if (item instanceof VerilogItem.GenerateIf choice) {
      boolean holds = scope.reader(choice.place()).holds(choice.condition());
      return chosen(scope, holds ? choice.body() : choice.otherwise());
    } else if (item instanceof Group group
        && !group.bracketed()
        && group.items().size() == 1
        && group.items().get(0) instanceof VerilogItem.GenerateIf inner) {
      return chosen(scope, inner);
    }
    return (Group) item;
  }

  private void loop(Region region, VerilogItem.GenerateFor loop, String usualName) {
    Place place = loop.place();
    String label = Objects.requireNonNullElse(loop.body().label(), usualName);
    Map<Integer, VerilogScope> turns = new LinkedHashMap<>();
    Node value = region.scope.reader(place).constant(loop.start(), DataType.INTEGER).twoState();
    while (true) {
      int index = (int) value.bits().toSignedLong();
      VerilogScope turn = region.scope.inner(label + "[" + index + "]");
      turn.bind(loop.genvar(), place, new NameBinding.Constant(value, DataType.INTEGER));
      if (!turn.reader(place).holds(loop.condition())) {
        break;
      } else if (turns.put(index, turn) != null) {
        throw place.mistake(
            "this generate loop never ends: " + loop.genvar() + " is " + index + " again",
            "Check its step and its condition.");
      } else if (turns.size() > HdlLimits.GENERATE_TURNS) {
        throw HdlLimits.exceeded(
            place, HdlLimits.GENERATE_TURNS, "turns of a generate loop", "See that it ends.");
      }
      value = turn.reader(place).constant(loop.step(), DataType.INTEGER).twoState();
    }
    offer(region.scope, label, place, new NameBinding.Family(turns));
    turns.forEach(
        (index, turn) -> enter(turn, region.path + label + "[" + index + "]", loop.body()));
  }

  /** What a defparam sets, as seen from the module. */
  private String path(Region region, VerilogExpression target) {
    if (target instanceof VerilogExpression.Member member) {
      return path(region, member.owner()) + "." + member.name();
    } else if (target instanceof VerilogExpression.Index index) {
      int which = region.scope.reader(index.place()).integer(index.index());
      return path(region, index.owner()) + "[" + which + "]";
    }
    String name = PartSelects.rootName(target);
    boolean here =
        region.scope.declares(name)
            || region.items.stream()
                .anyMatch(item -> item instanceof VerilogItem.Use use && use.name().equals(name));
    return (here ? region.path : "") + name;
  }

  /** A name that is assigned or connected without a declaration is a wire of one bit. */
  private void declareImplicitNets(Region region) {

    for (VerilogItem item : region.items) {
      if (item instanceof VerilogItem.Assign assign) {
        implicitNets(region.scope, assign.target());
      } else if (item instanceof VerilogItem.Use use) {
        use.connections().forEach(connection -> implicitNets(region.scope, connection.value()));
      }
    }
  }

  private static void implicitNets(VerilogScope scope, @Nullable VerilogExpression expression) {
    if (expression instanceof VerilogExpression.Name name
        && name.inPackage() == null
        && scope.homeOf(name.name()) == null) {
      Signal net = scope.namespace().signal(name.name(), Shape.BIT, name.place());
      scope.bind(name.name(), name.place(), new NameBinding.Variable(net, DataType.BIT));
      scope.session().implicitNets().add(net);
    } else if (expression instanceof VerilogExpression.Concatenation whole) {
      whole.parts().forEach(part -> implicitNets(scope, part));
    } else if (expression instanceof VerilogExpression.Unary unary) {
      implicitNets(scope, unary.operand());
    } else if (expression instanceof VerilogExpression.Binary binary) {
      implicitNets(scope, binary.left());
      implicitNets(scope, binary.right());
    }
  }
}
