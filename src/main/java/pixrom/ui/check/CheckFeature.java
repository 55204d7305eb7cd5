package pixrom.ui.check;

import java.nio.file.Path;
import java.util.List;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.workspace.OwnFiles;
import pixrom.workspace.UnsavedArt;

/** Adds the window in which users check and play their own HDL. */
public final class CheckFeature implements Feature {
  private record Opened(Stage stage, CheckModel model) {}

  private @Nullable Opened window;

  @Override
  public void install(Workbench bench) {
    bench
        .actions()
        .addAll(
            PanelPlace.HARDWARE,
            List.of(
                Action.of("Check my design…", () -> check(bench))
                    .icon(MaterialDesignM.MONITOR_EYE)
                    .keys("F5"),
                Action.of(
                        "Play a design…",
                        () ->
                            bench
                                .picker()
                                .folder("Choose the design's folder")
                                .ifPresent(folder -> play(bench, folder)))
                    .icon(MaterialDesignG.GAMEPAD_VARIANT_OUTLINE)
                    .keys("F9")));
    bench.files().setPlayer(folder -> play(bench, folder));
  }

  /** Goes back to the last design, if there was one. */
  private void check(Workbench bench) {
    Opened opened = window(bench);
    if (!opened.stage.isShowing()) {
      opened.model.restart();
    }
    show(opened.stage);
  }

  private void play(Workbench bench, Path folder) {
    Opened opened = window(bench);
    opened.model.options.choose(List.of(folder));
    show(opened.stage);
  }

  private static void show(Stage stage) {
    stage.show();
    stage.toFront();
  }

  private Opened window(Workbench bench) {
    if (window == null) {
      Document document = bench.document();
      OwnFiles own = new OwnFiles(bench.folders());
      UnsavedArt art = new UnsavedArt(own);
      document.onLoad(art::forget);
      CheckModel model = new CheckModel(() -> OpenProject.of(document, art));
      OptionsPane options = new OptionsPane(model);
      document.onRename(options::renameCompared);
      options.offerToCompare(comparable(document.project()));
      document
          .settledProjectProperty()
          .subscribe(
              (was, now) -> {
                options.offerToCompare(comparable(now));
                model.projectChanged();
              });
      Stage stage = new Stage();
      stage.getIcons().setAll(bench.stage().getIcons());
      CheckWindow.fill(stage, model, options, bench.picker(), bench.settings(), own);
      bench.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> stage.close());
      window = new Opened(stage, model);
    }
    return window;
  }

  private static List<String> comparable(Project project) {
    return project.items().stream()
        .filter(item -> item.kind().isShowable())
        .map(Item::name)
        .toList();
  }
}
