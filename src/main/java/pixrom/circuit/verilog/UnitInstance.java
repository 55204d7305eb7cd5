package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Definition;
import pixrom.circuit.Elaboration;
import pixrom.circuit.IndexRange;
import pixrom.circuit.Instantiation;
import pixrom.circuit.Namespace;
import pixrom.circuit.UnitPort;
import pixrom.syntax.Refusal;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogExpression.Argument;
import pixrom.syntax.verilog.VerilogItem;

/** An instance, or an array of instances, of a unit in any language. */
final class UnitInstance {
  /** An elaborated unit. The scope of one in another language is empty. */
  record Made(VerilogScope scope, List<UnitPort> ports, Map<String, DataType> types) {}

  private final VerilogScope scope;
  private final VerilogItem.Use use;
  private final String name;
  private final String path;
  private final Map<String, GivenValue> defparams;
  private final List<Made> made = new ArrayList<>();
  private List<String> portNames = List.of();
  private @Nullable NameBinding binding;

  /**
   * Declares the instance's name. The unit is elaborated when that is first used.
   *
   * @param defparams those of the whole module, from which this takes its own
   */
  UnitInstance(
      VerilogScope scope,
      VerilogItem.Use use,
      String name,
      String path,
      Map<String, GivenValue> defparams) {
    this.scope = scope;
    this.use = use;
    this.name = name;
    this.path = path;
    this.defparams = defparams;
    if (!scope.declares(name)) {
      scope.declare(name, use.place(), this::elaborate);
    }
  }

  private NameBinding elaborate() {
    if (binding != null) {
      return binding;
    } else if (use.array().size() > 1) {
      throw use.place().unsupported("an array of instances with more than one dimension");
    } else if (use.array().isEmpty()) {
      binding = new NameBinding.Inner(make(name));
      return binding;
    }
    IndexRange range = scope.reader(use.place()).types().range(use.array().get(0));
    Map<Integer, VerilogScope> members = new HashMap<>();
    for (int position = 0; position < range.size(); position++) {
      int index = range.index(position);
      members.put(index, make(name + "[" + index + "]"));
    }
    binding = new NameBinding.Family(members);
    return binding;
  }

  private VerilogScope make(String ownName) {
    Elaboration elaboration = scope.session().elaboration();
    List<Map.Entry<String, GivenValue>> given = settings(path + ownName + ".");
    Namespace namespace = scope.namespace().child(ownName);
    List<Instantiation.Setting> settings = new ArrayList<>();
    Refusal onlyForVerilog = null;
    for (Map.Entry<String, GivenValue> setting : given) {
      try {
        settings.add(new Instantiation.Setting(setting.getKey(), setting.getValue().forOthers()));
      } catch (Refusal problem) {
        // A pattern or a type has a meaning only once the parameter's declaration is known.
        onlyForVerilog = problem;
      }
    }
    List<Instantiation.Connection> connections =
        use.connections().stream().map(this::describe).toList();
    Instantiation request =
        new Instantiation(use.unit(), namespace, settings, connections, use.place());
    Definition unit = elaboration.find(request);
    Made one;
    if (unit instanceof VerilogModule module) {
      portNames = module.portNames();
      one =
          elaboration.instance(
              use.place(),
              () -> module.build(scope.session(), namespace, given, this::interfaceOn));
    } else if (onlyForVerilog != null) {
      throw onlyForVerilog;
    } else {
      List<UnitPort> ports = elaboration.instantiate(unit, request);
      portNames = ports.stream().map(UnitPort::name).toList();
      one = new Made(new VerilogScope(scope.session(), null, () -> namespace), ports, Map.of());
    }
    made.add(one);
    return one.scope;
  }

  private List<Map.Entry<String, GivenValue>> settings(String prefix) {
    List<Map.Entry<String, GivenValue>> given = new ArrayList<>();
    for (Argument argument : use.parameters()) {
      VerilogExpression value = argument.value();
      if (value != null) {
        String key = Objects.requireNonNullElse(argument.name(), "");
        given.add(Map.entry(key, GivenValue.of(value, scope.reader(use.place()))));
      } else if (argument.name() == null) {
        throw argument.place().mistake("a parameter's value is missing", "Set them by name.");
      }
    }
    for (String key : List.copyOf(defparams.keySet())) {
      if (key.startsWith(prefix)) {
        GivenValue value = Objects.requireNonNull(defparams.remove(key));
        given.add(Map.entry(key.substring(prefix.length()), value));
      }
    }
    return given;
  }

  private Instantiation.Connection describe(Argument connection) {
    String port = Objects.requireNonNullElse(connection.name(), "");
    VerilogExpression value = connection.value();
    ExpressionReader reader = scope.reader(use.place());
    if (value == null
        || value instanceof VerilogExpression.AssignmentPattern
        || isInterface(value)) {
      return new Instantiation.Connection(port, 0, Optional.empty());
    }
    boolean assignable = new PartSelects(reader).findTarget(value) != null;
    return new Instantiation.Connection(
        port,
        reader.term(value).width(),
        assignable ? Optional.empty() : Optional.of(UnitPort.Direction.IN));
  }

  private boolean isInterface(VerilogExpression value) {
    NameBinding named = scope.reader(use.place()).binding(value);
    return named instanceof NameBinding.Inner || named instanceof NameBinding.Family;
  }

  private @Nullable NameBinding interfaceOn(String port) {
    VerilogExpression value = actuals().get(port);
    return value != null && isInterface(value) ? scope.reader(use.place()).binding(value) : null;
  }

  /** What each connected port is connected to. */
  private Map<String, VerilogExpression> actuals() {
    Map<String, VerilogExpression> actuals = new HashMap<>();
    Set<String> mentioned = new HashSet<>();
    for (int i = 0; i < use.connections().size(); i++) {
      Argument connection = use.connections().get(i);
      String port = portOf(connection, i);
      VerilogExpression value = connection.value();
      if (port != null) {
        mentioned.add(port);
      }
      if (value != null && port == null) {
        String which = connection.name() == null ? "so many ports" : "a port " + connection.name();
        throw connection
            .place()
            .mistake(use.unit() + " does not have " + which, "Compare this with its declaration.");
      } else if (value != null) {
        actuals.putIfAbsent(port, value);
      }
    }
    for (String port : use.wildcard() ? portNames : List.<String>of()) {
      if (!mentioned.contains(port) && scope.homeOf(port) != null) {
        actuals.put(port, new VerilogExpression.Name(use.place(), null, port));
      }
    }
    return actuals;
  }

  private @Nullable String portOf(Argument connection, int position) {
    String written = connection.name();
    if (written == null) {
      return position < portNames.size() ? portNames.get(position) : null;
    }
    return VerilogModule.match(written, portNames);
  }

  void connect() {
    elaborate();
    Map<String, VerilogExpression> actuals = actuals();
    Set<String> tiedLow = new LinkedHashSet<>();
    for (int position = 0; position < made.size(); position++) {
      Made one = made.get(position);
      for (UnitPort port : one.ports) {
        DataType type =
            one.types.getOrDefault(
                port.name(), new DataType.Plain(port.signal().width(), port.signed()));
        PortLink link = new PortLink(scope, use, port, type);
        VerilogExpression actual = actuals.get(port.name());
        if (actual != null) {
          link.connect(actual, position, made.size());
        } else if (link.leaveOpen()) {
          tiedLow.add(port.name());
        }
      }
    }
    if (!tiedLow.isEmpty()) {
      String message = "%s reads zero on %s, which nothing is connected to";
      scope.tolerate(use.place(), message.formatted(use.unit(), String.join(", ", tiedLow)));
    }
  }
}
