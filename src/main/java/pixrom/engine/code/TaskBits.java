package pixrom.engine.code;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.Opcodes;

/** A row of bits in some slots, with one bit for each task. */
record TaskBits(int firstSlot, int words) {
  /** Some bits, as a mask for each word that has any. */
  static Map<Integer, Long> masks(Collection<Integer> bits) {
    Map<Integer, Long> masks = new TreeMap<>();
    bits.forEach(bit -> masks.merge(bit / Long.SIZE, 1L << bit, (a, b) -> a | b));
    return masks;
  }

  Bytecode set(Collection<Integer> bits) {
    return change(bits, Opcodes.LOR, 0);
  }

  Bytecode clear(Collection<Integer> bits) {
    return change(bits, Opcodes.LAND, -1);
  }

  private Bytecode change(Collection<Integer> bits, int opcode, long invert) {
    Block block = new Block(null);
    masks(bits)
        .forEach(
            (word, mask) ->
                block.add(
                    Bytecode.statement(
                        13,
                        List.of(),
                        (method, parts) ->
                            method.change(firstSlot + word, opcode, mask ^ invert))));
    return block;
  }

  /** A value that is not zero if any of the bits is set. */
  Bytecode any(Collection<Integer> bits) {
    Map<Integer, Long> masks = masks(bits);
    return Bytecode.value(
        1 + 12 * masks.size(),
        List.of(),
        (method, parts) -> {
          method.push(0);
          masks.forEach(
              (word, mask) -> {
                method.load(firstSlot + word);
                method.apply(Opcodes.LAND, mask);
                method.apply(Opcodes.LOR);
              });
        });
  }
}
