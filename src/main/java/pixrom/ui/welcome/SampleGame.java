package pixrom.ui.welcome;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import pixrom.board.Boards;
import pixrom.board.kit.GameSource;
import pixrom.board.kit.Kit;
import pixrom.hdl.Language;
import pixrom.model.Feedback;
import pixrom.model.Project;
import pixrom.model.ProjectBoard;
import pixrom.ui.shell.Workbench;
import pixrom.video.Modes;
import pixrom.video.Staging;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.KitFolder;
import pixrom.workspace.KitOrder;

/** Builds the sample game's kit among pixrom's own files, and plays it. */
final class SampleGame {
  /** Its kit has one clock for each pixel, so it is the quickest to simulate. */
  static final ProjectBoard BOARD = new ProjectBoard("icebreaker", Modes.VGA);

  private SampleGame() {}

  static void play(Workbench bench, Project project) {
    Path folder = bench.folders().state().resolve("flight");
    bench
        .jobs()
        .run(
            "Building the game",
            feedback -> write(project, folder, feedback),
            written -> {
              bench.files().setKitFolder(folder);
              bench.files().open(folder);
              bench
                  .notices()
                  .status(
                      "The up arrow flaps. Change the game under Rules, or its pictures under"
                          + " Draw.");
            });
  }

  /** Rules that the user has changed there are kept. */
  private static int write(Project project, Path folder, Feedback feedback) {
    KitOrder order =
        new KitOrder(
            "",
            Staging.DEFAULT,
            Optional.empty(),
            Boards.find(BOARD.name()),
            Language.VERILOG,
            Optional.empty(),
            true);
    Path rules = folder.resolve(GameSource.rulesPath(order.language()));
    if (Files.notExists(rules)) {
      AtomicFile.createFolders(rules.resolveSibling(""));
      AtomicFile.writeIfChanged(rules, Sample.bytesOf("flight/game.v"));
    }
    Kit kit = order.kit(order.stage(project, feedback), folder, feedback);
    return new KitFolder(folder, kit, feedback)
        .orderedAs(order)
        .write(KitFolder.Edits.KEEP, feedback);
  }
}
