package pixrom.circuit.verilog;

import java.util.List;
import java.util.Optional;
import pixrom.circuit.BitBuffer;
import pixrom.circuit.Event;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression;

/** {@code $readmemh} and {@code $readmemb}. */
final class MemoryLoader {
  private final ExpressionReader reader;
  private final VerilogExpression.SystemCall call;
  private final Place place;
  private final int radix;

  MemoryLoader(ExpressionReader reader, VerilogExpression.SystemCall call, int radix) {
    this.reader = reader;
    this.call = call;
    this.place = call.place();
    this.radix = radix;
  }

  void run(ProcessState state) {
    if (call.arguments().size() < 2) {
      throw place.mistake(call.name() + " has too few arguments", "Give a file and a memory.");
    } else if (state.kind() == ProcessState.Kind.INITIAL
        || state.kind() == ProcessState.Kind.CALL) {
      load(reader.procedure());
      return;
    }
    reader.scope().tolerate(place, call.name() + " is run once, at power-up; a board may differ");
    Procedure initial = reader.scope().circuit().initialProcedure(place);
    load(initial);
    initial.finish();
  }

  private void load(Procedure procedure) {
    Term memory = reader.term(call.arguments().get(1));
    Term.Locator locator = memory.locator();
    if (locator == null || !(memory.type() instanceof DataType.Array type)) {
      throw place.mistake(call.name() + " needs a memory to fill", "Name an array.");
    }
    Location target = locator.find(Event.Kind.STRAY_WRITE);
    Node before = procedure.read(target);
    BitBuffer bits =
        before.isConstant() ? new BitBuffer(before.bits()) : new BitBuffer(type.width());
    reader.spendOn(type.width(), place);
    VerilogExpression name = call.arguments().get(0);
    String file =
        name instanceof VerilogExpression.StringLiteral literal
                && !literal.written().contains("\\\\")
            ? literal.written()
            : StringValues.of(reader.term(name), place);
    find(file).ifPresent(text -> fill(bits, type, text));
    procedure.assign(target, Node.of(bits.toBits()));
  }

  private Optional<HdlText> find(String name) {
    VerilogScope scope = reader.scope();
    Optional<HdlText> file = scope.session().elaboration().files().find(name, place);
    String message = "the memory file " + name + " was not found";
    if (file.isEmpty() && scope.session().isNew(place, message)) {
      scope.circuit().report(Event.of(Event.Kind.MISSING_FILE, place, Node.TRUE, message));
    }
    return file;
  }

  /** An address names an element of the first dimension, which may hold many words. */
  private void fill(BitBuffer bits, DataType.Array type, HdlText file) {
    DataType word = type.element();
    while (word.isUnpacked()) {
      word = word.asArray().element();
    }
    long perRow = type.element().width() / word.width();
    long low = Math.min(type.range().left(), type.range().right());
    long high = low + type.range().size() - 1;
    List<VerilogExpression> arguments = call.arguments();
    long start = arguments.size() > 2 ? reader.integer(arguments.get(2)) : low;
    long end = arguments.size() > 3 ? reader.integer(arguments.get(3)) : high;
    long step = start > end && arguments.size() > 3 ? -1 : 1;
    long first = Math.max(low, Math.min(start, end));
    long last = Math.min(high, Math.max(start, end));
    long row = start;
    long column = 0;
    long dropped = 0;
    MemoryWords words = new MemoryWords(file, radix);
    while (words.advance()) {
      if (words.isAddress()) {
        row = words.address();
        column = 0;
        continue;
      } else if (row < first || row > last) {
        dropped++;
      } else {
        long lo = type.range().position(row) * type.element().width();
        bits.put(lo + offset(type.element(), column, word.width()), words.value(word.width()));
      }
      column = (column + 1) % perRow;
      row += column == 0 ? step : 0;
    }
    words.stoppedAt().ifPresent(at -> reader.scope().tolerate(at, words.complaint()));
    if (dropped > 0) {
      reader
          .scope()
          .tolerate(
              place,
              file
                  + " has "
                  + dropped
                  + " more "
                  + (dropped == 1 ? "word" : "words")
                  + " than the memory takes");
    }
  }

  /** Where the nth word lies in a row. Files count every dimension from its lowest index. */
  private static long offset(DataType row, long n, int wordWidth) {
    if (!row.isUnpacked()) {
      return 0;
    }
    DataType.Array array = row.asArray();
    long perElement = array.element().width() / wordWidth;
    long index = Math.min(array.range().left(), array.range().right()) + n / perElement;
    return array.range().position(index) * array.element().width()
        + offset(array.element(), n % perElement, wordWidth);
  }
}
