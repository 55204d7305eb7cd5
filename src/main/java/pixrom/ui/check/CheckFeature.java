package pixrom.ui.check;

import java.nio.file.Path;
import java.util.List;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.EditorTask;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.workspace.OwnFiles;
import pixrom.workspace.UnsavedArt;

/** Adds the Play task, in which users check and play their own HDL. */
public final class CheckFeature implements Feature {
  private @Nullable PlayTaskView view;

  @Override
  public void install(Workbench bench) {
    bench
        .actions()
        .addAll(
            PanelPlace.PLAY,
            List.of(
                Action.of("Check my design…", () -> view(bench).bringIntoSight())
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
    bench.views().addTask(EditorTask.PLAY, () -> view(bench));
    bench.files().setPlayer(folder -> play(bench, folder));
  }

  private void play(Workbench bench, Path folder) {
    // The design's process starts first, and works while the view is laid out.
    view(bench).model().options.choose(List.of(folder));
    view(bench).bringIntoSight();
  }

  private PlayTaskView view(Workbench bench) {
    if (view == null) {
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
      bench.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> model.rest());
      SourcePane source = new SourcePane(model, bench.dialogs(), bench.stage());
      view =
          new PlayTaskView(
              bench,
              model,
              new CheckView(model, options, source, bench.picker(), bench.settings(), own));
    }
    return view;
  }

  private static List<String> comparable(Project project) {
    return project.items().stream()
        .filter(item -> item.kind().isShowable())
        .map(Item::name)
        .toList();
  }
}
