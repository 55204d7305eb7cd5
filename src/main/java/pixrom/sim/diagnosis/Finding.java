package pixrom.sim.diagnosis;

import java.util.Locale;
import java.util.Optional;

/**
 * A fault or a note.
 *
 * @param message what was measured, what was expected and the likely cause, with no full stop
 * @param cause for a picture that differs, the key of the mistake that explains it
 */
public record Finding(Code code, String message, Optional<Shift> shift, Optional<String> cause) {
  public static Finding of(Code code, String format, Object... arguments) {
    return new Finding(
        code, String.format(Locale.ROOT, format, arguments), Optional.empty(), Optional.empty());
  }

  Finding with(Shift moved) {
    return new Finding(code, message, Optional.of(moved), cause);
  }

  Finding because(String mistake) {
    return new Finding(code, message, shift, Optional.of(mistake));
  }
}
