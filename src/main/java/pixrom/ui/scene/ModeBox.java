package pixrom.ui.scene;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import pixrom.model.VideoMode;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;
import pixrom.video.Modes;

/**
 * The list of modes, with the scene's own custom one, and an entry that asks for custom timings.
 */
public final class ModeBox extends MenuButton {
  public ModeBox(SceneModel model, Dialogs dialogs) {
    Widgets.named(this, "Mode");
    setMnemonicParsing(false);
    ObservableValue<VideoMode> current = model.settingProperty().map(now -> now.scene().mode());
    textProperty().bind(current.map(VideoMode::name));
    // The two modes that courses use come first.
    List<VideoMode> usual = List.of(Modes.LECTURE, Modes.VGA);
    usual.forEach(mode -> getItems().add(item(model, mode, current)));
    getItems().add(new SeparatorMenuItem());
    Modes.ALL.stream()
        .filter(mode -> !usual.contains(mode))
        .forEach(mode -> getItems().add(item(model, mode, current)));
    getItems()
        .addAll(
            new SeparatorMenuItem(),
            Action.of(
                    "Custom timings…",
                    () -> TimingsForm.ask(dialogs, current.getValue()).ifPresent(model::setMode))
                .menuItem());
  }

  private static MenuItem item(
      SceneModel model, VideoMode mode, ObservableValue<VideoMode> current) {
    return Action.of(mode.name(), () -> model.setMode(mode))
        .checkedWhen(current.map(mode::equals))
        .menuItem();
  }
}
