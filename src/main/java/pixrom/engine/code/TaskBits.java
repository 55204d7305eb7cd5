package pixrom.engine.code;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.Opcodes;

/**
 * A row of bits, one for each task. Those of the busiest tasks are in half of a word that every
 * method is passed and returns, so that it stays in a register. The rest are in slots.
 *
 * @param firstSlot holds that word between runs
 * @param shift 0 for the word's low half, 32 for its high half
 */
record TaskBits(int firstSlot, int shift) {
  /** How many bits are in the word that is passed. */
  static final int PASSED = Integer.SIZE;

  /** The bit of the task that is this busy, the busiest being 0. */
  static int bit(int rank) {
    return rank < PASSED ? rank : rank - PASSED + Long.SIZE;
  }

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
                        word == 0 ? 6 : 13,
                        List.of(),
                        (method, parts) -> {
                          if (word == 0) {
                            method.changePassed(opcode, mask << shift ^ invert);
                          } else {
                            method.change(firstSlot + word, opcode, mask ^ invert);
                          }
                        })));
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
                if (word == 0) {
                  method.local(Opcodes.LLOAD, method.passed());
                } else {
                  method.load(firstSlot + word);
                }
                method.apply(Opcodes.LAND, word == 0 ? mask << shift : mask);
                method.apply(Opcodes.LOR);
              });
        });
  }
}
