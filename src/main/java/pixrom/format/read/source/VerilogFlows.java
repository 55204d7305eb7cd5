package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.format.Source;
import pixrom.format.read.source.UnitFlows.Kind;
import pixrom.format.read.source.UnitFlows.Part;
import pixrom.format.read.source.UnitFlows.Pin;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogParser;
import pixrom.syntax.verilog.VerilogStatement;
import pixrom.syntax.verilog.VerilogUnit;

/** Reads the {@link UnitFlows} of a Verilog module. */
final class VerilogFlows {
  private final UnitFlows flows;

  private VerilogFlows(Source file, VerilogUnit unit) {
    flows = new UnitFlows(file, unit.name(), unit.place().offset());
    unit.ports().forEach(port -> flows.ports.add(Naming.key(port)));
    unit.uses().forEach(this::instance);
    unit.items().forEach(this::item);
  }

  static List<UnitFlows> of(Source file) {
    return new VerilogParser(Map.of(), new BesideFiles(file.neighbours()))
        .parse(BesideFiles.textOf(file)).units().stream()
            .map(unit -> new VerilogFlows(file, unit).flows)
            .toList();
  }

  private void instance(VerilogItem.Use use) {
    List<Pin> pins = new ArrayList<>();
    for (int n = 0; n < use.connections().size(); n++) {
      VerilogExpression.Argument connection = use.connections().get(n);
      String port = Naming.key(Objects.toString(connection.name(), ""));
      for (Part signal : parts(connection.value()).toList()) {
        pins.add(new Pin(port, n, signal));
      }
    }
    List<String> files = new ArrayList<>();
    use.parameters().forEach(parameter -> files.addAll(strings(parameter.value())));
    flows.instances.add(
        new UnitFlows.Instance(use.name(), Naming.key(use.unit()), pins, files, use.wildcard()));
  }

  private void item(VerilogItem item) {
    if (item instanceof VerilogItem.Assign assign) {
      assign(assign.target(), assign.value());
    } else if (item instanceof VerilogItem.Variables group) {
      group.names().forEach(name -> declare(group, name));
    } else if (item instanceof VerilogItem.Behaviour behaviour) {
      statement(behaviour.body());
    } else if (item instanceof VerilogItem.Group group) {
      group.items().forEach(this::item);
    } else if (item instanceof VerilogItem.GenerateIf choice) {
      item(choice.body());
      Optional.ofNullable(choice.otherwise()).ifPresent(this::item);
    } else if (item instanceof VerilogItem.Defparam setting
        && setting.target() instanceof VerilogExpression.Member member
        && member.owner() instanceof VerilogExpression.Name owner) {
      flows.instances.stream()
          .filter(instance -> instance.name().equals(owner.name()))
          .forEach(instance -> instance.files().addAll(strings(setting.value())));
    }
  }

  private void declare(VerilogItem.Variables group, VerilogItem.Declarator name) {
    if (group.direction().equals("output")) {
      flows.outputs.add(Naming.key(name.name()));
    }
    if (!name.unpacked().isEmpty()) {
      flows.arrays.add(Naming.key(name.name()));
    }
    if (group.initFile() != null) {
      flows.loads.put(Naming.key(name.name()), List.of(group.initFile()));
    }
    if (name.value() != null && name.unpacked().isEmpty()) {
      give(name.value(), name.name());
    }
  }

  private void statement(@Nullable VerilogStatement statement) {
    if (statement instanceof VerilogStatement.Assignment assignment) {
      assign(assignment.target(), assignment.value());
    } else if (statement instanceof VerilogStatement.Block block) {
      block.statements().forEach(this::statement);
    } else if (statement instanceof VerilogStatement.Triggered triggered) {
      statement(triggered.body());
    } else if (statement instanceof VerilogStatement.Loop loop) {
      statement(loop.body());
    } else if (statement instanceof VerilogStatement.Case choice) {
      choose(choice.selector(), choice);
      choice.arms().forEach(arm -> statement(arm.body()));
    } else if (statement instanceof VerilogStatement.If chain) {
      if (chain.branches().get(0).condition() instanceof VerilogExpression.Binary test) {
        choose(test.left(), chain);
      }
      chain.branches().forEach(branch -> statement(branch.body()));
      statement(chain.otherwise());
    } else if (statement instanceof VerilogStatement.Invoke invoke
        && invoke.call() instanceof VerilogExpression.SystemCall call
        && call.name().contains("readmem")
        && call.arguments().size() > 1) {
      parts(call.arguments().get(1))
          .forEach(array -> flows.loads.put(array.name(), strings(call.arguments().get(0))));
    }
  }

  private void choose(VerilogExpression selector, VerilogStatement choice) {
    parts(selector)
        .forEach(part -> flows.add(part, Kind.CHOICE, String.valueOf(choice.place().offset())));
  }

  private void assign(VerilogExpression target, VerilogExpression value) {
    if (target instanceof VerilogExpression.Concatenation joined) {
      lookUps(value);
      String order =
          joined.parts().stream()
              .flatMap(VerilogFlows::parts)
              .map(part -> Naming.channel(part.name()))
              .collect(Collectors.joining());
      if (order.matches("rgb|bgr")) {
        Kind kind = order.equals("rgb") ? Kind.SPLIT_RED_FIRST : Kind.SPLIT_BLUE_FIRST;
        parts(value).forEach(part -> flows.add(part, kind, ""));
      }
    } else {
      for (Part part : parts(target).toList()) {
        give(value, part.name());
        if (target instanceof VerilogExpression.Index) {
          flows.arrays.add(part.name());
        }
      }
    }
  }

  private void give(VerilogExpression value, String to) {
    lookUps(value);
    if (value instanceof VerilogExpression.Conditional choice) {
      give(choice.whenTrue(), to);
      give(choice.whenFalse(), to);
    } else if (value instanceof VerilogExpression.Concatenation joined) {
      flows.addJoin(joined.parts().stream().map(part -> parts(part).findFirst()).toList(), to);
    } else {
      parts(value).forEach(part -> flows.add(part, Kind.COPY, to));
    }
  }

  private void lookUps(VerilogExpression value) {
    if (value instanceof VerilogExpression.Index index) {
      lookUps(index.owner());
      if (index.owner() instanceof VerilogExpression.Name table) {
        parts(index.index()).forEach(part -> flows.add(part, Kind.LOOK_UP, table.name()));
      }
    } else if (value instanceof VerilogExpression.Slice channel) {
      lookUps(channel.owner());
    }
  }

  /** The bits that an expression can pass on as they are. */
  private static Stream<Part> parts(@Nullable VerilogExpression value) {
    if (value instanceof VerilogExpression.Index index) {
      int bit = number(index.index());
      return parts(index.owner()).map(part -> bit < 0 ? part.indexed() : part.bits(bit, bit));
    } else if (value instanceof VerilogExpression.Slice slice) {
      int left = number(slice.left());
      int right = number(slice.right());
      return left < 0 || right < 0 || !slice.operator().equals(":")
          ? Stream.empty()
          : parts(slice.owner()).map(part -> part.bits(left, right));
    } else if (value instanceof VerilogExpression.Conditional choice) {
      return Stream.concat(parts(choice.whenTrue()), parts(choice.whenFalse()));
    } else if (value instanceof VerilogExpression.Replication copies) {
      return copies.parts().stream().limit(1).flatMap(VerilogFlows::parts);
    } else if (value instanceof VerilogExpression.Binary masked
        && masked.operator().matches("[&|]")) {
      return Stream.concat(parts(masked.left()), parts(masked.right()));
    }
    return value instanceof VerilogExpression.Name name
        ? Stream.of(Part.whole(name.name()))
        : Stream.empty();
  }

  /** A bit's number; -1 if it is not written as one. */
  private static int number(VerilogExpression value) {
    return value instanceof VerilogExpression.Literal literal
            && literal.number().ones().bitLength() < 8
        ? literal.number().ones().intValue()
        : -1;
  }

  private static List<String> strings(@Nullable VerilogExpression value) {
    if (value instanceof VerilogExpression.Concatenation joined) {
      return joined.parts().stream().flatMap(part -> strings(part).stream()).toList();
    }
    return value instanceof VerilogExpression.StringLiteral text
        ? List.of(text.written())
        : List.of();
  }
}
