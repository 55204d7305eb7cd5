package pixrom.ui.board;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import pixrom.board.kit.GameSource;
import pixrom.model.InputException;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.workspace.ChosenBoard;
import pixrom.workspace.KitFolder;

/** Adds the choice of the project's board, and the command that makes a kit for it. */
public final class BoardFeature implements Feature {
  private static final String KEEP = "Keep my changes";
  private static final String OVERWRITE = "Overwrite";

  @Override
  public void install(Workbench bench) {
    BoardChoice choice = new BoardChoice(bench.document(), bench.settings());
    bench.actions().addSubmenu(PanelPlace.HARDWARE, new BoardMenu(bench, choice)::submenu);
    bench.document().onLoad(() -> warnOfLostBoard(bench));
    bench
        .actions()
        .add(
            PanelPlace.HARDWARE,
            Action.of("Make a board kit…", () -> ask(bench, choice))
                .icon(MaterialDesignC.CHIP)
                .keys("Shortcut+B")
                .enabledWhen(
                    bench
                        .document()
                        .projectProperty()
                        .map(project -> !KitViewModel.showable(project).isEmpty())));
  }

  private static void warnOfLostBoard(Workbench bench) {
    try {
      bench.document().project().board().ifPresent(board -> ChosenBoard.find(board.name()));
    } catch (InputException unusable) {
      bench.notices().warn(Dialogs.sentence(unusable.getMessage()));
    }
  }

  private void ask(Workbench bench, BoardChoice choice) {
    Document document = bench.document();
    KitViewModel model =
        new KitViewModel(
            document.project(),
            document.selectedProperty().getValue(),
            document.fileProperty().get(),
            bench.settings(),
            choice);
    bench.files().kitFolder().ifPresent(folder -> model.folder.set(folder.toString()));
    KitView view = new KitView(model, bench.picker(), bench.dialogs());
    bench
        .dialogs()
        .form("Make a board kit", "Write kit", view, model::confirm)
        .ifPresent(order -> prepare(bench, order));
  }

  private void prepare(Workbench bench, KitViewModel.Order order) {
    bench.files().setKitFolder(order.folder());
    bench
        .jobs()
        .run(
            "Making the kit",
            feedback ->
                new KitFolder(order.folder(), order.request().kit(feedback), feedback)
                    .orderedAs(order.choices())
                    .sparing(List.of()),
            kit -> decide(bench, kit).ifPresent(edits -> write(bench, kit, edits, order)));
  }

  private static Optional<KitFolder.Edits> decide(Workbench bench, KitFolder kit) {
    if (kit.edited().isEmpty()) {
      return Optional.of(KitFolder.Edits.REFUSE);
    }
    String question =
        "These files are not as pixrom wrote them: "
            + String.join(", ", kit.edited())
            + ".\n\nKeep them and write only the others, or overwrite them?";
    return bench
        .dialogs()
        .choose("You have changed this kit", question, KEEP, OVERWRITE)
        .map(answer -> answer.equals(KEEP) ? KitFolder.Edits.KEEP : KitFolder.Edits.OVERWRITE);
  }

  /** A new game is played at once, so that its rules can be tried as they are written. */
  private static void write(
      Workbench bench, KitFolder kit, KitFolder.Edits edits, KitViewModel.Order order) {
    Path folder = order.folder();
    Path rules = folder.resolve(GameSource.rulesPath(order.choices().language()));
    boolean isNewGame = order.choices().game() && Files.notExists(rules);
    bench
        .jobs()
        .run(
            "Writing the kit",
            feedback -> kit.write(edits, feedback),
            written -> {
              if (isNewGame) {
                bench.files().open(folder);
              }
              bench
                  .notices()
                  .status(
                      isNewGame
                          ? "Write your rules under Rules, or in "
                              + rules
                              + ". The kit's README.md lists their ports."
                          : "The kit is in " + folder + ". Its README.md says how to build it.");
            });
  }
}
