package pixrom.format.read.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pixrom.format.Source;
import pixrom.format.read.source.UnitFlows.Kind;
import pixrom.format.read.source.UnitFlows.Part;
import pixrom.format.read.source.UnitFlows.Pin;
import pixrom.syntax.vhdl.VhdlConcurrent;
import pixrom.syntax.vhdl.VhdlDeclaration;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Association;
import pixrom.syntax.vhdl.VhdlStatement;
import pixrom.syntax.vhdl.VhdlSyntax;
import pixrom.syntax.vhdl.VhdlUnit;

/** Reads the {@link UnitFlows} of a VHDL entity and its architecture. */
final class VhdlFlows {
  private static final Pattern CONVERSION =
      Pattern.compile("(to_|conv_)?(integer|(un)?signed|std_?u?logic_?vector)|resize");

  private final UnitFlows flows;

  private VhdlFlows(UnitFlows flows) {
    this.flows = flows;
  }

  static List<UnitFlows> of(Source file) {
    List<UnitFlows> all = new ArrayList<>();
    for (VhdlUnit unit : VhdlSyntax.parse(BesideFiles.textOf(file)).units()) {
      if (unit instanceof VhdlUnit.Entity entity) {
        UnitFlows flows = new UnitFlows(file, entity.name().key(), entity.name().place().offset());
        for (VhdlDeclaration.Data port : entity.ports()) {
          flows.ports.add(port.name().key());
          if (port.mode() != VhdlDeclaration.Mode.IN) {
            flows.outputs.add(port.name().key());
          }
        }
        all.add(flows);
      } else if (unit instanceof VhdlUnit.Architecture inside) {
        all.stream()
            .filter(flows -> flows.name.equals(inside.entity().key()))
            .forEach(flows -> new VhdlFlows(flows).body(inside.body()));
      }
    }
    return all;
  }

  private void body(VhdlConcurrent.Body body) {
    for (VhdlDeclaration declaration : body.declarations()) {
      if (declaration instanceof VhdlDeclaration.Data data
          && data.initial() instanceof VhdlExpression.Applied call) {
        flows.loads.put(data.name().key(), strings(call.arguments()));
      }
    }
    for (VhdlConcurrent statement : body.statements()) {
      if (statement instanceof VhdlConcurrent.Process process) {
        statements(process.statements());
      } else if (statement instanceof VhdlConcurrent.Instance instance) {
        instance(instance);
      } else if (statement instanceof VhdlConcurrent.ForGenerate loop) {
        body(loop.body());
      }
    }
  }

  private void instance(VhdlConcurrent.Instance instance) {
    List<Pin> pins = new ArrayList<>();
    List<Association> ports = instance.unit().ports();
    for (int n = 0; n < ports.size(); n++) {
      String port = ports.get(n).choices().stream().map(VhdlSurvey::root).findFirst().orElse("");
      for (Part signal : part(ports.get(n).value()).stream().toList()) {
        pins.add(new Pin(port, n, signal));
        noteArray(ports.get(n).value());
      }
    }
    flows.instances.add(
        new UnitFlows.Instance(
            instance.label().key(),
            VhdlSurvey.root(instance.unit().name()),
            pins,
            strings(instance.unit().generics()),
            false));
  }

  private void statements(List<VhdlStatement> statements) {
    for (VhdlStatement statement : statements) {
      if (statement instanceof VhdlStatement.Assign assign) {
        give(assign.value(), VhdlSurvey.root(assign.target()));
        noteArray(assign.target());
      } else if (statement instanceof VhdlStatement.Case choice) {
        choose(choice.subject(), choice);
        choice.arms().forEach(arm -> statements(arm.body()));
      } else if (statement instanceof VhdlStatement.If chain) {
        if (chain.branches().get(0).condition() instanceof VhdlExpression.Binary test) {
          choose(test.left(), chain);
        }
        chain.branches().forEach(branch -> statements(branch.body()));
        statements(chain.otherwise());
      } else if (statement instanceof VhdlStatement.For loop) {
        statements(loop.body());
      }
    }
  }

  private void noteArray(VhdlExpression target) {
    part(target)
        .filter(part -> part.element() || part.width() == 1)
        .ifPresent(part -> flows.arrays.add(part.name()));
  }

  private void choose(VhdlExpression selector, VhdlStatement choice) {
    part(selector)
        .ifPresent(part -> flows.add(part, Kind.CHOICE, String.valueOf(choice.place().offset())));
  }

  private void give(VhdlExpression value, String to) {
    for (VhdlExpression rest = value;
        rest instanceof VhdlExpression.Applied applied;
        rest = applied.prefix()) {
      if (applied.prefix() instanceof VhdlExpression.Name table
          && !CONVERSION.matcher(table.key()).matches()
          && applied.arguments().size() == 1) {
        part(applied.arguments().get(0).value())
            .ifPresent(part -> flows.add(part, Kind.LOOK_UP, table.key()));
      }
    }
    Deque<Optional<Part>> joined = new ArrayDeque<>();
    VhdlExpression first = value;
    while (first instanceof VhdlExpression.Binary join && join.operator().equals("&")) {
      joined.addFirst(part(join.right()));
      first = join.left();
    }
    joined.addFirst(part(first));
    flows.addJoin(List.copyOf(joined), to);
  }

  /** The bits that an expression passes on as they are. */
  private static Optional<Part> part(VhdlExpression value) {
    if (value instanceof VhdlExpression.Applied applied && !applied.arguments().isEmpty()) {
      VhdlExpression first = applied.arguments().get(0).value();
      if (CONVERSION.matcher(VhdlSurvey.root(applied.prefix())).matches()) {
        return part(first);
      }
      int left = number(first instanceof VhdlExpression.Range range ? range.left() : first);
      int right = first instanceof VhdlExpression.Range range ? number(range.right()) : left;
      return part(applied.prefix())
          .map(part -> left < 0 || right < 0 ? part.indexed() : part.bits(left, right));
    } else if (value instanceof VhdlExpression.Aggregate copies && copies.elements().size() == 1) {
      return part(copies.elements().get(0).value());
    }
    return value instanceof VhdlExpression.Name name
        ? Optional.of(Part.whole(name.key()))
        : Optional.empty();
  }

  /** A bit's number; -1 if it is not written as one. */
  private static int number(VhdlExpression value) {
    return value instanceof VhdlExpression.Literal literal && literal.text().matches("\\d{1,2}")
        ? Integer.parseInt(literal.text())
        : -1;
  }

  private static List<String> strings(List<Association> values) {
    return values.stream()
        .flatMap(
            each ->
                each.value() instanceof VhdlExpression.Literal literal
                        && literal.kind() == VhdlExpression.LiteralKind.STRING
                    ? Stream.of(literal.text().replace("\"", ""))
                    : Stream.empty())
        .toList();
  }
}
