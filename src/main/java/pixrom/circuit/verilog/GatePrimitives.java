package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import pixrom.circuit.Node;
import pixrom.syntax.Refusal;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogItem;

/** Makes logic of the gates that are built into the language. */
final class GatePrimitives {
  private final ExpressionReader reader;
  private final VerilogItem.Use gate;
  private final List<VerilogExpression> terminals = new ArrayList<>();
  private final int width;

  GatePrimitives(VerilogScope scope, VerilogItem.Use gate) {
    this.reader = scope.reader(gate.place());
    this.gate = gate;
    this.width = gate.array().isEmpty() ? 1 : reader.types().range(gate.array().get(0)).size();
    List<VerilogExpression.Argument> given = gate.connections();
    boolean spareComma = !given.isEmpty() && given.get(given.size() - 1).value() == null;
    for (VerilogExpression.Argument connection :
        given.subList(0, given.size() - (spareComma ? 1 : 0))) {
      if (connection.value() == null || connection.name() != null) {
        throw wrongTerminals();
      }
      terminals.add(connection.value());
    }
  }

  private Refusal wrongTerminals() {
    return gate.place()
        .mistake(
            "this " + gate.unit() + " gate has the wrong terminals",
            "List them by position, the output first.");
  }

  void build() {
    String kind = gate.unit();
    int count = terminals.size();
    if (kind.startsWith("pull")) {
      terminals.forEach(terminal -> pull(terminal, kind.equals("pullup")));
      return;
    } else if (count < 2 || (kind.contains("if") && count != 3)) {
      throw wrongTerminals();
    }
    Node inverted = Node.of(width, kind.startsWith("n") || kind.equals("xnor") ? -1 : 0);
    switch (kind) {
      case "and", "nand" -> drive(0, inputs(Node::and).xor(inverted));
      case "or", "nor" -> drive(0, inputs(Node::or).xor(inverted));
      case "xor", "xnor" -> drive(0, inputs(Node::xor).xor(inverted));
      case "buf", "not" ->
          IntStream.range(0, count - 1).forEach(i -> drive(i, input(count - 1).xor(inverted)));
      default ->
          drive(
              0, tristate(input(1).xor(inverted), kind.endsWith("1") ? input(2) : input(2).not()));
    }
    reader.procedure().finish();
  }

  private Node inputs(BinaryOperator<Node> operator) {
    return Node.reduce(
        IntStream.range(1, terminals.size()).mapToObj(this::input).toList(), operator);
  }

  private Node input(int index) {
    Term term = reader.term(terminals.get(index));
    return term.width() == 1 ? term.value().repeat(width) : term.fitted(width);
  }

  private Node tristate(Node value, Node enable) {
    List<Node> bits = new ArrayList<>();
    for (int bit = 0; bit < width; bit++) {
      reader.scope().circuit().spend(Long.SIZE, gate.place());
      bits.add(enable.bit(bit).mux(value.bit(bit), Node.floating(1)));
    }
    return Node.concatLowFirst(bits);
  }

  private void drive(int index, Node value) {
    PartSelects.Target target = new PartSelects(reader).target(terminals.get(index));
    target.write(value.resize(target.type().width(), false), reader.procedure()::schedule);
  }

  private void pull(VerilogExpression terminal, boolean high) {
    if (!(reader.binding(terminal) instanceof NameBinding.Variable net)) {
      throw terminal.place().unsupported("a " + gate.unit() + " on a part of a net");
    }
    reader.scope().circuit().pull(net.signal(), high);
  }
}
