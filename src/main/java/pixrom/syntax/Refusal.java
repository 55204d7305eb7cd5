package pixrom.syntax;

import java.util.Optional;
import pixrom.model.InputException;

/**
 * Why a piece of HDL cannot be given a meaning. It stays inside the HDL packages, where parsers
 * recover from it and {@code check} decides whether another simulator is worth trying; a user is
 * shown {@link #forUser()}.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Whose doing it is. */
  public enum Reason {
    MISTAKE,
    UNSUPPORTED,
    LIMIT
  }

  private final Reason reason;
  private final transient Place place;
  private final String problem;
  private final String remedy;

  Refusal(Reason reason, Place place, String problem, String remedy) {
    this.reason = reason;
    this.place = place;
    this.problem = problem;
    this.remedy = remedy;
  }

  public Reason reason() {
    return reason;
  }

  public Place place() {
    return place;
  }

  /** What to say of a mistake that lies in a file of the design, but in no unit that it uses. */
  public Optional<String> asUnneeded() {
    return reason == Reason.MISTAKE
        ? Optional.of(
            "this cannot be read. The design runs without it, but a vendor's tool may refuse the"
                + " file")
        : Optional.empty();
  }

  public InputException forUser() {
    InputException error = new InputException(problem, remedy);
    return place.equals(Place.NOWHERE)
        ? error
        : error.atLine(place.line()).inFile(place.file().name());
  }

  @Override
  public String getMessage() {
    return forUser().getMessage();
  }
}
