package pixrom.ui.timeline;

import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pixrom.edit.FrameEdits;
import pixrom.model.Item;
import pixrom.model.Limits;
import pixrom.model.Sprite;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.IndexList;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Reordering;
import pixrom.ui.widget.Widgets;

/** The frames in a row, with the current one's duration and the tags. */
final class TimelinePanel extends VBox {
  private static final int THUMBNAIL_SIDE = 40;

  private static final PseudoClass TAGGED = PseudoClass.getPseudoClass("tagged");

  private final Document document;

  TimelinePanel(
      Document document, List<Action> buttons, List<Action> menu, TagChoice choice, TagBar tags) {
    this.document = document;
    IndexList list =
        new IndexList("Frames", frame -> document.refocus(focus -> focus.withFrame(frame)));
    list.setId("frames");
    Widgets.onRightClick(list, () -> menu);
    list.setOrientation(Orientation.HORIZONTAL);
    list.setCellFactory(unused -> new FrameRow(choice));
    Spinner<Integer> duration =
        Widgets.number("Duration in video frames", 1, Limits.MAX_DURATION, Sprite.DEFAULT_DURATION);

    document
        .stateProperty()
        .subscribe(
            state ->
                state
                    .item(Sprite.class)
                    .ifPresent(
                        sprite -> {
                          list.show(sprite.frameCount(), state.focus().frame());
                          duration
                              .getValueFactory()
                              .setValue(sprite.durations().get(state.focus().frame()));
                        }));
    duration.valueProperty().subscribe((was, now) -> setDuration(now));

    HBox header = Widgets.header("Frame", Action.iconButtons(buttons));
    Label number = new Label();
    number
        .textProperty()
        .bind(document.derive(state -> " " + (state.focus().frame() + 1) + " lasts"));
    header.getChildren().add(1, Widgets.row(number, duration, new Label("video frames")));
    // A still picture needs no strip of one frame.
    getChildren()
        .addAll(
            header,
            tags,
            Widgets.shownWhen(
                list, document.whenSprite((sprite, focus) -> sprite.frameCount() > 1)));
  }

  private void setDuration(int videoFrames) {
    int frame = document.focus().frame();
    if (document
        .state()
        .item(Sprite.class)
        .filter(sprite -> sprite.durations().get(frame) != videoFrames)
        .isPresent()) {
      document.change("Frame duration", state -> FrameEdits.setDuration(state, videoFrames, false));
    }
  }

  private final class FrameRow extends IndexList.Row<Optional<Item>> {
    private final PictureView thumbnail = new PictureView(THUMBNAIL_SIDE, THUMBNAIL_SIDE);
    private @Nullable Sprite shown;
    private int shownFrame;

    FrameRow(TagChoice choice) {
      super(document.selectedProperty());
      indexProperty()
          .flatMap(
              index ->
                  choice
                      .chosenProperty()
                      .map(tag -> tag.filter(each -> each.contains(index.intValue())).isPresent()))
          .when(sceneProperty().isNotNull())
          .subscribe(inside -> pseudoClassStateChanged(TAGGED, inside));
      setContentDisplay(ContentDisplay.TOP);
      Reordering.allow(
          this,
          (from, to) ->
              document.change("Reorder frames", state -> FrameEdits.move(state, from, to)));
    }

    @Override
    protected boolean show(Optional<Item> item, int frame) {
      if (!(item.orElse(null) instanceof Sprite sprite) || frame >= sprite.frameCount()) {
        return false;
      }
      if (shown == null || frame != shownFrame || !sprite.changedFrom(shown, frame).isEmpty()) {
        thumbnail.show(Picture.of(sprite, frame));
      }
      shown = sprite;
      shownFrame = frame;
      setText(String.valueOf(frame + 1));
      setAccessibleText("Frame " + (frame + 1));
      setGraphic(thumbnail);
      return true;
    }
  }
}
