package pixrom.format.read.source;

import java.util.List;
import pixrom.model.InputException;

/**
 * What the code says about an array, apart from its value.
 *
 * @param ranges its dimensions, outermost first; empty if its type is not known
 * @param bits the width of an element; 0 if it is not known
 * @param zeroFilled whether a list may stop short, as it may in C
 */
record Declaration(String name, int line, List<Range> ranges, int bits, boolean zeroFilled) {
  static Declaration unknown(String name, int line) {
    return new Declaration(name, line, List.of(), 0, false);
  }

  InputException error(String problem, String remedy) {
    return new InputException(problem, remedy).atLine(line);
  }
}
