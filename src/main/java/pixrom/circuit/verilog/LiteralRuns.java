package pixrom.circuit.verilog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.BitBuffer;
import pixrom.circuit.Event;
import pixrom.circuit.IndexRange;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogNumbers;
import pixrom.syntax.verilog.VerilogSeries;
import pixrom.syntax.verilog.VerilogStatement;

/** Gives the parser's runs of like literals their meaning without a term for each. */
final class LiteralRuns {
  private LiteralRuns() {}

  /** Whether a literal that is assigned to this type is only cut or filled with zeros. */
  static boolean isWord(DataType type) {
    return !type.isReal()
        && !type.isUnpacked()
        && !StringValues.isDynamic(type)
        && type.width() > 0
        && type.width() <= Long.SIZE;
  }

  /** The values as words of a type, with the first highest; null unless they are a run. */
  static @Nullable Node joined(List<?> list, DataType word) {
    if (!((list instanceof VerilogSeries<?> run ? run.values() : list)
            instanceof VerilogNumbers numbers)
        || !isWord(word)) {
      return null;
    }
    int width = word.width();
    BitBuffer bits = new BitBuffer(numbers.size() * width);
    for (int i = 0; i < numbers.size(); i++) {
      bits.put((long) (numbers.size() - 1 - i) * width, width, numbers.value(i));
    }
    return Node.of(bits.toBits());
  }

  /** Runs assignments to the elements of one array. */
  static void assign(
      ExpressionReader reader, StatementRunner statements, VerilogSeries<VerilogStatement> run) {
    VerilogStatement.Assignment first = (VerilogStatement.Assignment) run.get(0);
    statements.run(first);
    Procedure procedure = reader.procedure();
    if (procedure.hasLeft()) {
      return;
    }
    Term owner = reader.term(((VerilogExpression.Index) first.target()).owner());
    Term.Locator locator = owner.locator();
    if (locator == null
        || !(owner.type() instanceof DataType.Array array)
        || !isWord(array.element())) {
      run.subList(1, run.size()).forEach(statements::run);
      return;
    }
    reader.scope().circuit().spend(run.size(), first.place());
    Location whole = locator.find(Event.Kind.STRAY_WRITE);
    IndexRange range = array.range();
    int width = array.element().width();
    for (int i = 1; i < run.size(); i++) {
      long key = run.keys().value(i);
      long position = key > Integer.MAX_VALUE ? -1 : range.position((int) key);
      if (position < 0 || position >= range.size()) {
        statements.run(run.get(i));
        continue;
      }
      Location element = whole.slice((int) position * width, width);
      Node value = Node.of(width, run.values().value(i));
      if (first.blocking()) {
        procedure.assign(element, value);
      } else {
        procedure.schedule(element, value);
      }
    }
  }
}
