package pixrom.sim.play;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** What the window tells the process in which a design runs. */
public sealed interface ToDesign extends Serializable {
  /**
   * The first message: check the design, and then play it.
   *
   * @param unsaved texts to read in place of some files, by their absolute paths
   */
  record Start(PlayRequest request, Map<String, String> unsaved) implements ToDesign {}

  /** A button, a switch or a key, named as {@code --press} names it, has changed. */
  record Touch(String input, boolean down) implements ToDesign {}

  /** Right and down are positive. */
  record MoveMouse(int dx, int dy) implements ToDesign {}

  /** What to do with time. */
  enum Transport implements ToDesign {
    RUN,
    PAUSE,
    /** Run one frame, and pause. */
    STEP,
    /** Go back to power-up. */
    RESET
  }

  /** Asks for {@link FromDesign.Values}; the text is what the user is searching for. */
  record Inspect(long tick, String asked) implements ToDesign {}

  /** The signals whose values are to come with each frame. */
  record Watch(List<String> names) implements ToDesign {}

  /** Asks for a signal through the frame that is shown. */
  record Follow(String name) implements ToDesign {}

  /** Go on, without a restart, with these texts in place of some files. */
  record Redraw(Map<String, String> unsaved) implements ToDesign {}

  /** Requests with nothing more to say. */
  enum Ask implements ToDesign {
    /** {@link FromDesign.Tops}. */
    TOPS,
    /** {@link FromDesign.Replay}. */
    REPLAY,
    /** Not from the window: a {@link Redraw} has been compiled, and waits to be taken up. */
    REDRAWN
  }
}
