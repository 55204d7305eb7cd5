package pixrom.workspace;

import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.model.InputException;

/** The board that the user works with, which the export panel, the monitor and kits all follow. */
public final class ChosenBoard {
  /** The setting: a board's name, or the path of a board file. */
  public static final String KEY = "board";

  private ChosenBoard() {}

  /**
   * The board last chosen; the first built-in one if there is none, or its file is gone or broken.
   */
  public static Board of(Settings settings) {
    try {
      return Boards.find(settings.get(KEY).orElse(Boards.NAMES.get(0)));
    } catch (InputException unusable) {
      return Boards.find(Boards.NAMES.get(0));
    }
  }
}
