package pixrom.memory;

import pixrom.model.InputException;

/**
 * How far a row or a memory is filled out with zeros.
 *
 * @param size the size wanted, for {@link Rule#EXACT}
 */
public record Padding(Rule rule, int size) {
  public static final Padding NONE = new Padding(Rule.NONE, 0);
  public static final Padding WHOLE_WORDS = new Padding(Rule.WHOLE_WORDS, 0);
  public static final Padding POWER_OF_TWO = new Padding(Rule.POWER_OF_TWO, 0);

  /** The ways to choose a padded size. */
  public enum Rule {
    NONE,
    WHOLE_WORDS,
    POWER_OF_TWO,
    EXACT
  }

  public static Padding exactly(int size) {
    return new Padding(Rule.EXACT, size);
  }

  /**
   * The padded size.
   *
   * @param what the size's name in a refusal
   * @param unit how many of what is counted make one word
   */
  public long apply(String what, long needed, int unit) {
    long words = (needed + unit - 1) / unit;
    return switch (rule) {
      case NONE -> needed;
      case WHOLE_WORDS -> words * unit;
      case POWER_OF_TWO -> words == 1 ? unit : (long) unit << MemoryImage.bitsFor(words);
      case EXACT -> {
        if (size < needed) {
          throw new InputException(
              "a " + what + " of " + size + " is too small", "Give at least " + needed + ".");
        }
        yield size;
      }
    };
  }
}
