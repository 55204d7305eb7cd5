package pixrom.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pixrom.circuit.BitBuffer;
import pixrom.circuit.Bits;
import pixrom.circuit.Shape;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Netlist;

/**
 * An input, a register or a RAM, as it is recognised in another version of a design.
 *
 * @param wordBits the width of one of its words, if it is a memory; else its own
 */
record Holder(Signal signal, Bits initial, int wordBits) {
  /** Each under a key that an edit elsewhere in the design leaves as it is. */
  static Map<String, Holder> allIn(Netlist netlist) {
    List<Holder> all = new ArrayList<>();
    netlist.inputs().forEach(input -> all.add(of(input, Bits.of(input.width(), 0), input)));
    netlist.registers().forEach(each -> all.add(of(each.state(), each.initial(), each.origin())));
    netlist.rams().forEach(ram -> all.add(of(ram.signal(), ram.initial(), ram.signal())));
    Map<String, Integer> alike = new HashMap<>();
    Map<String, Holder> byKey = new HashMap<>();
    for (Holder holder : all) {
      String name = holder.signal.path() + " " + holder.signal.width();
      byKey.put(name + " " + alike.merge(name, 1, Integer::sum), holder);
    }
    return byKey;
  }

  private static Holder of(Signal signal, Bits initial, Signal origin) {
    Shape word = origin.shape();
    while (word instanceof Shape.Array array) {
      word = array.element();
    }
    return new Holder(signal, initial, Math.max(1, word.width()));
  }

  /** What it takes over from its earlier self: all but the words that now start otherwise. */
  Bits inherited(Holder earlier, Bits held) {
    if (initial.equals(earlier.initial)) {
      return held;
    }
    BitBuffer value = new BitBuffer(held);
    for (int lo = 0; lo < held.width(); lo += wordBits) {
      Bits word = initial.slice(lo, wordBits);
      if (!word.equals(earlier.initial.slice(lo, wordBits))) {
        value.put(lo, word);
      }
    }
    return value.toBits();
  }
}
