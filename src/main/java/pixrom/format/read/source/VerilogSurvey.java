package pixrom.format.read.source;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogExpression.Literal;
import pixrom.syntax.verilog.VerilogExpression.Name;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogNumber;
import pixrom.syntax.verilog.VerilogNumbers;
import pixrom.syntax.verilog.VerilogSeries;
import pixrom.syntax.verilog.VerilogStatement;

/** Notes how one module's items are spelled, and which names they use without declaring them. */
final class VerilogSurvey {
  /** What the uses of a name ask of its declaration. */
  private static final class Need {
    int bits = 1;
    long[] lastIndices = {};
  }

  final Map<String, Spelling> spellings = new HashMap<>();
  private final Map<String, Need> needs = new LinkedHashMap<>();
  private final Set<String> declared = new HashSet<>();
  private final Set<String> tested = new LinkedHashSet<>();

  /** The highest label so far of each case or chain of conditions that a statement is inside. */
  private final Map<String, Long> labels = new HashMap<>();

  private final Map<VerilogItem, Integer> values = new IdentityHashMap<>();
  private final Map<VerilogItem, Integer> ends = new IdentityHashMap<>();
  private long armLabel;
  private int valueCount;
  private int lastOffset;

  VerilogSurvey(List<VerilogItem> items) {
    for (VerilogItem item : items) {
      int before = valueCount;
      lastOffset = item.place().offset();
      item(item);
      values.put(item, valueCount - before);
      ends.put(item, lastOffset);
    }
  }

  /** How many plain values an item assigns. */
  int values(VerilogItem item) {
    return values.getOrDefault(item, 0);
  }

  /** Where an item's last statement starts. */
  int lastStatement(VerilogItem item) {
    return ends.getOrDefault(item, 0);
  }

  /**
   * Declarations for the targets and selectors that lack one.
   *
   * @param all whether to declare the clocks and enables too, which a fragment never has
   */
  String missing(boolean all) {
    if (all) {
      tested.forEach(this::need);
    }
    StringBuilder text = new StringBuilder();
    needs.forEach(
        (name, need) -> {
          if (!declared.contains(name)) {
            text.append("reg [").append(need.bits - 1).append(":0] \\").append(name).append(' ');
            Arrays.stream(need.lastIndices)
                .forEach(last -> text.append("[0:").append(last).append(']'));
            text.append(";\n");
          }
        });
    return text.toString();
  }

  private Need need(String name) {
    return needs.computeIfAbsent(name, unused -> new Need());
  }

  private Spelling spelling(String name) {
    return spellings.computeIfAbsent(Naming.key(name), unused -> new Spelling());
  }

  private void item(VerilogItem item) {
    if (item instanceof VerilogItem.Variables group) {
      group.names().forEach(this::declarator);
    } else if (item instanceof VerilogItem.Parameters group) {
      group.names().forEach(this::declarator);
    } else if (item instanceof VerilogItem.Assign assign) {
      assignment(assign.target(), assign.value());
    } else if (item instanceof VerilogItem.Behaviour behaviour) {
      statement(behaviour.body());
    } else if (item instanceof VerilogItem.Subroutine routine) {
      declared.add(routine.name());
      routine.arguments().forEach(this::item);
      statement(routine.body());
    } else if (item instanceof VerilogItem.Group group) {
      group.items().forEach(this::item);
    }
  }

  private void declarator(VerilogItem.Declarator name) {
    declared.add(name.name());
    if (name.value() != null) {
      whole(spelling(name.name()), name.value());
    }
  }

  private void statement(@Nullable VerilogStatement statement) {
    lastOffset = statement == null ? lastOffset : Math.max(lastOffset, statement.place().offset());
    if (statement instanceof VerilogStatement.Assignment assignment) {
      assignment(assignment.target(), assignment.value());
    } else if (statement instanceof VerilogStatement.Block block
        && block.statements() instanceof VerilogSeries<VerilogStatement> run) {
      like(run, this::statement, (VerilogStatement.Assignment) run.get(0));
    } else if (statement instanceof VerilogStatement.Block block) {
      block.declarations().forEach(this::item);
      block.statements().forEach(this::statement);
    } else if (statement instanceof VerilogStatement.Case choice) {
      arms(choice);
    } else if (statement instanceof VerilogStatement.If chain) {
      for (VerilogStatement.Branch branch : chain.branches()) {
        condition(branch.condition());
        statement(branch.body());
        labels.remove(selector(comparison(branch.condition())));
      }
      statement(chain.otherwise());
    } else if (statement instanceof VerilogStatement.Triggered triggered) {
      triggered.events().forEach(event -> condition(event.signal()));
      statement(triggered.body());
    } else if (statement instanceof VerilogStatement.Loop loop) {
      statement(loop.body());
    }
  }

  private void arms(VerilogStatement.Case choice) {
    String selector = selector(choice.selector());
    Need need = choice.selector() instanceof Name name ? need(name.name()) : new Need();
    Consumer<VerilogStatement.Arm> note =
        arm -> {
          for (VerilogExpression label : arm.labels()) {
            if (label instanceof Literal literal) {
              need.bits = Math.max(need.bits, width(literal.number()));
              armLabel = literal.number().ones().longValue();
              labels.merge(selector, armLabel, Math::max);
            }
          }
          statement(arm.body());
        };
    if (choice.arms() instanceof VerilogSeries<VerilogStatement.Arm> run) {
      like(run, note, (VerilogStatement.Assignment) run.get(0).body());
      run.rest().forEach(note);
    } else {
      choice.arms().forEach(note);
    }
    labels.remove(selector);
    armLabel = 0;
  }

  /** Of a run's like members, only a few can tell more than where they stand. */
  private <T> void like(VerilogSeries<T> run, Consumer<T> note, VerilogStatement.Assignment first) {
    VerilogExpression target = first.target();
    Name name = (Name) (target instanceof VerilogExpression.Index index ? index.owner() : target);
    Spelling spelling = spelling(name.name());
    VerilogNumbers keys = run.keys();
    long highest = keys.most();
    for (int i = 0; i < keys.size(); i++) {
      if (i == keys.size() - 1
          || keys.value(i) == highest
          || tellsMore(spelling, run.values(), i)) {
        note.accept(run.get(i));
      } else {
        spelling.add(run.values().start(i), run.values().end(i));
        valueCount++;
        if (target == name) {
          spelling.noteLabel(keys.value(i));
        }
      }
    }
  }

  private static boolean tellsMore(Spelling spelling, VerilogNumbers values, int index) {
    long value = values.value(index);
    VerilogNumber form = values.form();
    return index == 0
        || Long.SIZE - Long.numberOfLeadingZeros(value) > spelling.needed
        || (form.radix() == 2 && form.width() > 1 && !spelling.binary);
  }

  /** The last comparison of a condition, which closes a range of addresses. */
  private static VerilogExpression comparison(VerilogExpression condition) {
    if (condition instanceof VerilogExpression.Binary binary) {
      return binary.operator().startsWith("&") ? comparison(binary.right()) : binary.left();
    }
    return condition;
  }

  private void condition(VerilogExpression condition) {
    if (condition instanceof Name name) {
      tested.add(name.name());
    } else if (condition instanceof VerilogExpression.Unary unary) {
      condition(unary.operand());
    } else if (condition instanceof VerilogExpression.Binary binary
        && binary.operator().startsWith("&")) {
      condition(binary.right());
    } else if (condition instanceof VerilogExpression.Binary binary
        && binary.right() instanceof Literal literal
        && binary.operator().matches("==|<=?")) {
      labels.put(
          selector(binary.left()),
          literal.number().ones().longValue() - (binary.operator().equals("<") ? 1 : 0));
      if (binary.left() instanceof Name name) {
        need(name.name()).bits = Math.max(need(name.name()).bits, width(literal.number()));
      }
    }
  }

  /** The name of an address's highest part; empty if it is an expression. */
  private static String selector(VerilogExpression address) {
    if (address instanceof VerilogExpression.Concatenation joined && !joined.parts().isEmpty()) {
      return selector(joined.parts().get(0));
    }
    return address instanceof Name name
        ? name.name()
        : address instanceof VerilogExpression.Binary ? "" : "?";
  }

  private static int width(VerilogNumber number) {
    return number.sized() ? number.width() : number.ones().bitLength();
  }

  private void assignment(VerilogExpression target, VerilogExpression value) {
    VerilogExpression root = target;
    int rank = 0;
    for (; root instanceof VerilogExpression.Index index; rank++) {
      root = index.owner();
    }
    if (!(root instanceof Name name)) {
      valueCount++;
      return;
    }
    Spelling spelling = spelling(name.name());
    Need need = need(name.name());
    need.lastIndices =
        need.lastIndices.length < rank ? Arrays.copyOf(need.lastIndices, rank) : need.lastIndices;
    for (VerilogExpression part = target;
        part instanceof VerilogExpression.Index index;
        part = index.owner()) {
      long at = index.index() instanceof Literal literal ? literal.number().ones().longValue() : -1;
      rank--;
      need.lastIndices[rank] = Math.max(need.lastIndices[rank], at);
      spelling.lastIndex = Math.max(spelling.lastIndex, at < 0 ? Integer.MAX_VALUE : at);
    }
    if (target == root && labels.isEmpty()) {
      whole(spelling, value);
    } else {
      value(spelling, value);
    }
    need.bits =
        Math.max(
            need.bits,
            value instanceof Literal literal
                ? width(literal.number())
                : spelling.widest * Math.max(1, parts(value).size()));
    if (!labels.isEmpty()) {
      spelling.noteLabel(armLabel);
    }
    labels.forEach((selector, last) -> spelling.lastLabels.merge(selector, last, Math::max));
  }

  private void whole(Spelling spelling, VerilogExpression value) {
    boolean first = spelling.count == 0;
    value(spelling, value);
    if (first && !parts(value).isEmpty()) {
      spelling.measure(value, VerilogSurvey::parts);
      spelling.joined = isJoined(value, spelling.widest);
    }
  }

  private static boolean isJoined(VerilogExpression value, int bits) {
    return value instanceof VerilogExpression.Concatenation joined
        ? joined.parts().stream().allMatch(part -> isJoined(part, bits))
        : value instanceof Literal literal && literal.number().width() == bits;
  }

  static List<VerilogExpression> parts(VerilogExpression value) {
    if (value instanceof VerilogExpression.AssignmentPattern pattern) {
      return pattern.entries() instanceof VerilogSeries<?> run
          ? run.values()
          : pattern.entries().stream().map(VerilogExpression.Entry::value).toList();
    }
    return value instanceof VerilogExpression.Concatenation joined ? joined.parts() : List.of();
  }

  private void value(Spelling spelling, VerilogExpression value) {
    if (value instanceof Literal literal) {
      VerilogNumber number = literal.number();
      spelling.binary |=
          number.radix() == 2
              && number.width() > 1
              && (literal.length() > number.width() || number.ones().signum() > 0);
      spelling.widest = Math.max(spelling.widest, width(number));
      if (number.ones().bitLength() > spelling.needed) {
        spelling.needed = number.ones().bitLength();
        spelling.largest = literal.place();
      }
      spelling.add(
          literal.length() > 0 ? literal.offset() : -1, literal.offset() + literal.length());
      valueCount++;
    } else if (value instanceof Name name) {
      spelling.addName(name.name(), name.place().offset());
    } else if (parts(value).isEmpty()) {
      spelling.add(-1, -1);
    } else if (parts(value) instanceof VerilogNumbers like) {
      for (int i = 0; i < like.size(); i++) {
        if (tellsMore(spelling, like, i)) {
          value(spelling, like.get(i));
        } else {
          spelling.add(like.start(i), like.end(i));
          valueCount++;
        }
      }
    } else {
      parts(value).forEach(part -> value(spelling, part));
    }
  }
}
