package pixrom.format.read.source;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import pixrom.circuit.Circuit;
import pixrom.circuit.Definition;
import pixrom.circuit.Elaboration;
import pixrom.syntax.Refusal;
import pixrom.syntax.TextFinder;

/**
 * Elaborates a unit that may lack its packages or have mistakes, leaving out one fault at a time.
 */
final class Attempts {
  /** So many values make an item worth a word when it is left out. */
  static final int LEAST_VALUES = 3;

  private static final int MOST = 100;

  /** Each attempt takes as long as the text is, so a long one gets fewer. */
  private static final int MOST_CHARACTERS = 1 << 24;

  private Attempts() {}

  /**
   * The circuit; if there is none, the findings are told why.
   *
   * @param leaveOut takes what is at fault out of the unit, and says whether it could
   */
  static Optional<Circuit> elaborate(
      Supplier<Definition> unit, Predicate<Refusal> leaveOut, TextFinder files, Findings findings) {
    for (int left = Math.min(MOST, 4 + MOST_CHARACTERS / (1 + findings.textLength())); ; left--) {
      Elaboration elaboration = new Elaboration(request -> Optional.empty(), files);
      try {
        elaboration.top(unit.get(), List.of());
        return Optional.of(elaboration.circuit());
      } catch (Refusal refusal) {
        if (left == 1 || refusal.reason() == Refusal.Reason.LIMIT || !leaveOut.test(refusal)) {
          findings.fail(refusal);
          return Optional.empty();
        }
      }
    }
  }
}
