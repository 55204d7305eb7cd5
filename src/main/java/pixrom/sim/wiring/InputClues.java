package pixrom.sim.wiring;

import java.util.List;
import java.util.Optional;

/** What the inside of a design shows about its inputs. */
public interface InputClues {
  /** The places where an input goes on under another name. */
  List<InputAlias> aliases();

  /** The level at which an input holds registers at fixed values, if the logic shows one. */
  default Optional<Boolean> resettingLevel(Bit input) {
    return Optional.empty();
  }
}
