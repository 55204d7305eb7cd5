package pixrom.ui.board;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pixrom.board.Board;
import pixrom.board.kit.Kit;
import pixrom.hdl.Language;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.Wording;
import pixrom.video.LineBudget;
import pixrom.video.ScreenImage;
import pixrom.video.StagedScene;
import pixrom.workspace.KitFolder;

/**
 * What the dialog's choices come to.
 *
 * @param picture what the board will show
 * @param kit absent if the choices are refused
 * @param notes the warnings, or the refusal
 */
record KitPlan(Picture picture, Optional<Kit> kit, List<String> notes) {
  static final KitPlan NONE = new KitPlan(Picture.NONE, Optional.empty(), List.of());

  /**
   * The dialog's choices.
   *
   * @param gameFolder for a game, where its rules are or will be
   */
  record Request(
      StagedScene stage,
      Board board,
      Language language,
      Optional<PixelFormat> pixels,
      Optional<Path> gameFolder) {
    Kit kit(Feedback feedback) {
      return Kit.of(
          stage,
          board,
          language,
          pixels,
          gameFolder.map(folder -> KitFolder.gameIn(folder, language)),
          feedback);
    }
  }

  static KitPlan of(Request request) {
    ScreenImage shown = request.stage().capture(0, request.board().colorDepth()).picture();
    Picture picture = new Picture(shown.width(), shown.height(), shown::argb);
    List<String> notes = new ArrayList<>(LineBudget.warnings(request.stage()));
    try {
      return new KitPlan(
          picture, Optional.of(request.kit(note -> notes.add(Wording.of(note)))), notes);
    } catch (InputException refusal) {
      return new KitPlan(
          picture, Optional.empty(), List.of(Dialogs.sentence(refusal.getMessage())));
    }
  }
}
