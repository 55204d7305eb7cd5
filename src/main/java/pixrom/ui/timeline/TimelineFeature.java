package pixrom.ui.timeline;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import pixrom.ui.shell.Actions;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;

/** Adds the commands for layers, frames and tags, and makes the sprite editor's timeline. */
public final class TimelineFeature implements Feature {
  private final BooleanProperty onionSkin = new SimpleBooleanProperty();
  private @Nullable Supplier<Region> panel;

  /** Whether the canvas shows the frames before and after, faintly. */
  public ReadOnlyBooleanProperty onionSkinProperty() {
    return onionSkin;
  }

  @Override
  public void install(Workbench bench) {
    Document document = bench.document();
    TagChoice choice = new TagChoice(document);
    BooleanProperty playing = new Playback(document, choice).playingProperty();
    LayerCommands layers = new LayerCommands(document, bench.dialogs());
    FrameCommands frames = new FrameCommands(document, bench.dialogs(), playing, onionSkin);
    TagCommands tags = new TagCommands(document, bench.dialogs(), choice, () -> playing.set(false));
    Actions actions = bench.actions();
    actions.addAll(PanelPlace.LAYER, layers.menu);
    actions.addAll(
        PanelPlace.LAYER, List.of(layers.clearCels, layers.repeatCel, layers.above, layers.below));
    actions.addAll(PanelPlace.FRAME, frames.menu);
    actions.addAll(PanelPlace.FRAME_TAGS, List.of(tags.add, tags.edit, tags.delete, tags.next));
    actions.addAll(
        PanelPlace.FRAME_PLAY, List.of(frames.play, frames.previous, frames.next, frames.onion));
    panel = () -> new TimelinePanel(document, choice, layers, frames, tags);
  }

  /** A timeline. This feature must have been installed. */
  public Region newPanel() {
    return Objects.requireNonNull(panel).get();
  }
}
