package pixrom.ui.monitor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignO;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import pixrom.format.image.PngWriter;
import pixrom.model.Rect;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;
import pixrom.video.ColorDepth;
import pixrom.workspace.AtomicFile;

/** The commands that change what the monitor shows and where, and that save its picture. */
final class ViewActions {
  private static final List<ColorDepth> DEPTHS =
      List.of(
          ColorDepth.FULL,
          ColorDepth.of(3),
          new ColorDepth(3, 3, 2),
          ColorDepth.of(2),
          ColorDepth.of(1));

  private final Workbench bench;
  private final MonitorModel model;
  private final Action window;
  private final Action fullScreen;
  private final List<Action> whatIfs;

  ViewActions(Workbench bench, MonitorModel model, MonitorWindow own) {
    this.bench = bench;
    this.model = model;
    ObservableValue<Boolean> showsSomething =
        bench
            .document()
            .derive(state -> state.item().filter(item -> item.kind().isShowable()).isPresent());
    window =
        Action.of("Monitor in its own window", own::show)
            .icon(MaterialDesignO.OPEN_IN_NEW)
            .keys("Shortcut+M")
            .enabledWhen(showsSomething);
    fullScreen =
        Action.of("Monitor on the full screen", own::toggleFullScreen)
            .icon(MaterialDesignF.FULLSCREEN)
            .keys("F11")
            .enabledWhen(showsSomething);
    bench
        .actions()
        .addAll(
            PanelPlace.MONITOR_VIEW,
            List.of(
                window,
                fullScreen,
                Action.of("Picture alone on the full screen", own::togglePictureAlone)
                    .icon(MaterialDesignP.PROJECTOR_SCREEN_OUTLINE)
                    .keys("Shift+F11")
                    .enabledWhen(showsSomething),
                savePicture(() -> false).enabledWhen(showsSomething),
                save("Save the whole frame…", () -> true).enabledWhen(showsSomething)));
    bench
        .actions()
        .addSubmenu(PanelPlace.MONITOR_VIEW, () -> new Menu("Colour pins", null, depthItems()));
    whatIfs =
        WhatIf.ALL.stream()
            .map(
                whatIf ->
                    bench
                        .actions()
                        .add(
                            PanelPlace.MONITOR_WHAT_IF,
                            Action.of(whatIf.title(), () -> model.toggle(whatIf.mistake()))
                                .checkedWhen(whatIf.isOn(model))))
            .toList();
  }

  Action window() {
    return window;
  }

  Action fullScreen() {
    return fullScreen;
  }

  /** Saves what a view shows. */
  Action savePicture(BooleanSupplier wholeFrame) {
    return save("Save the picture…", wholeFrame);
  }

  MenuButton whatIfMenu() {
    return Widgets.menu("What if", MaterialDesignF.FLASK_OUTLINE, Action.menuItems(whatIfs));
  }

  MenuButton depthMenu() {
    return Widgets.menu("Colour pins", MaterialDesignV.VIDEO_INPUT_COMPONENT, depthItems());
  }

  private MenuItem[] depthItems() {

    return DEPTHS.stream()
        .map(
            depth ->
                Action.of(describe(depth), () -> model.setDepth(depth))
                    .checkedWhen(model.hardwareProperty().map(now -> now.depth().equals(depth)))
                    .menuItem())
        .toArray(MenuItem[]::new);
  }

  static String describe(ColorDepth depth) {
    int bits = depth.red() + depth.green() + depth.blue();
    return bits
        + "-bit colour ("
        + depth.red()
        + "-"
        + depth.green()
        + "-"
        + depth.blue()
        + (depth.equals(ColorDepth.FULL) ? " or more)" : ")");
  }

  private Action save(String label, BooleanSupplier wholeFrame) {
    return Action.of(
            label,
            () -> {
              Shot.Signal signal = model.signal();
              boolean whole = wholeFrame.getAsBoolean();
              bench.writeFile(
                  "Save the picture",
                  whole ? "frame.png" : "monitor.png",
                  (file, feedback) -> write(signal, whole, file));
            })
        .icon(MaterialDesignC.CAMERA_OUTLINE);
  }

  private static void write(Shot.Signal signal, boolean wholeFrame, Path file) {
    Shot shot = Shot.of(signal, Optional.empty());
    Rect area = shot.area(wholeFrame);
    AtomicFile.write(
        file,
        out ->
            PngWriter.writeRgb(
                area.width(),
                area.height(),
                (x, y) -> shot.image().rgb(area.x() + x, area.y() + y),
                out));
  }
}
