package pixrom.ui.timeline;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import pixrom.model.AnimationTag;
import pixrom.model.Sprite;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Widgets;

/**
 * A button for each tag, and one for the whole animation. It takes no room if there are no tags.
 */
final class TagBar extends ToolBar {
  private final TagChoice choice;
  private final TagCommands commands;
  private final Map<Optional<AnimationTag>, ToggleButton> buttons = new LinkedHashMap<>();

  TagBar(Document document, TagChoice choice, TagCommands commands) {
    this.choice = choice;
    this.commands = commands;
    setId("tags");
    ObservableValue<List<AnimationTag>> tags =
        document.derive(state -> state.item(Sprite.class).map(Sprite::tags).orElse(List.of()));
    Widgets.shownWhen(this, tags.map(all -> !all.isEmpty()));
    tags.subscribe(this::show);
    choice.chosenProperty().subscribe((was, now) -> markChosen());
  }

  private void show(List<AnimationTag> tags) {
    buttons.clear();
    if (!tags.isEmpty()) {
      buttons.put(Optional.empty(), button("All frames", "Play all the frames", choice::clear));
    }
    tags.forEach(tag -> buttons.put(Optional.of(tag), buttonFor(tag)));
    getItems().setAll(buttons.values());
    markChosen();
  }

  private ToggleButton buttonFor(AnimationTag tag) {
    String frames = (tag.first() + 1) + (tag.last() > tag.first() ? "–" + (tag.last() + 1) : "");
    ToggleButton button =
        button(
            tag.name().replaceAll("\\R", " ") + "  " + frames,
            "Tag " + tag.name() + ", " + tag.manner(),
            () -> choice.choose(tag));
    button.setGraphic(
        new FontIcon(
            switch (tag.direction()) {
              case FORWARD -> MaterialDesignA.ARROW_RIGHT;
              case REVERSE -> MaterialDesignA.ARROW_LEFT;
              case PING_PONG, PING_PONG_REVERSE -> MaterialDesignS.SWAP_HORIZONTAL;
            }));
    button.setOnMouseClicked(
        event -> {
          if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
            commands.edit.run();
          }
        });
    button.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, event -> choice.choose(tag));
    Widgets.onRightClick(button, () -> List.of(commands.edit, commands.delete));
    return button;
  }

  private ToggleButton button(String text, String name, Runnable choose) {
    ToggleButton button = Widgets.named(new ToggleButton(text), name);
    button.setMnemonicParsing(false);
    button.setFocusTraversable(false);
    button.getStyleClass().add(Styles.SMALL);
    button.setOnAction(
        event -> {
          choose.run();
          markChosen();
        });
    return button;
  }

  private void markChosen() {
    buttons.forEach((tag, button) -> button.setSelected(tag.equals(choice.chosen())));
  }
}
