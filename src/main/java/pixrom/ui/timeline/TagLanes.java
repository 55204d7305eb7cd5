package pixrom.ui.timeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import pixrom.model.AnimationTag;
import pixrom.ui.widget.Widgets;

/** The tags, each a bar over its frames. Those that overlap stand in different lanes. */
final class TagLanes extends Region {
  private static final int LANE_HEIGHT = 18;

  /** Any more would crowd out the canvas, so further overlaps share the last lane. */
  private static final int MOST_LANES = 4;

  private record Placed(AnimationTag tag, int lane) {}

  private final Pool<Label> bars = new Pool<>(getChildren(), TagLanes::newBar);
  private List<Placed> placed = List.of();

  private static Label newBar() {
    Label bar = Widgets.named(new Label(null, new FontIcon()), "");
    bar.getStyleClass().add("tag");
    bar.setManaged(false);
    return bar;
  }

  void setTags(List<AnimationTag> tags) {
    int[] freeFrom = new int[MOST_LANES];
    placed = new ArrayList<>();
    for (AnimationTag tag :
        tags.stream().sorted(Comparator.comparingInt(AnimationTag::first)).toList()) {
      int lane = 0;
      while (lane < MOST_LANES - 1 && freeFrom[lane] > tag.first()) {
        lane++;
      }
      freeFrom[lane] = tag.last() + 1;
      placed.add(new Placed(tag, lane));
    }
  }

  int heightNeeded() {
    return LANE_HEIGHT * placed.stream().mapToInt(each -> each.lane() + 1).max().orElse(0);
  }

  /** The tag on top at a frame and a height. */
  Optional<AnimationTag> tagAt(int frame, double y) {
    return placed.stream()
        .filter(each -> each.lane() == (int) (y / LANE_HEIGHT) && each.tag().contains(frame))
        .map(Placed::tag)
        .reduce((under, over) -> over);
  }

  /** Shows the part of each tag that lies over some columns. */
  void show(int firstFrame, int columns, Optional<AnimationTag> chosen) {
    int end = firstFrame + columns;
    List<Placed> inSight =
        placed.stream()
            .filter(each -> each.tag().last() >= firstFrame && each.tag().first() < end)
            .toList();
    bars.resize(inSight.size());
    for (int i = 0; i < inSight.size(); i++) {
      AnimationTag tag = inSight.get(i).tag();
      int from = Math.max(firstFrame, tag.first());
      int count = Math.min(end, tag.last() + 1) - from;
      Label bar = bars.get(i);
      bar.setText(Marks.oneLine(tag.name()));
      bar.setAccessibleText("Tag " + tag.name() + ", " + tag.manner());
      ((FontIcon) bar.getGraphic()).setIconCode(icon(tag));
      bar.setContentDisplay(count > 1 ? ContentDisplay.LEFT : ContentDisplay.TEXT_ONLY);
      bar.pseudoClassStateChanged(Marks.SELECTED, chosen.equals(Optional.of(tag)));
      bar.resizeRelocate(
          (from - firstFrame) * CelGrid.COLUMN_WIDTH,
          inSight.get(i).lane() * LANE_HEIGHT,
          count * CelGrid.COLUMN_WIDTH,
          LANE_HEIGHT);
    }
  }

  private static Ikon icon(AnimationTag tag) {
    return switch (tag.direction()) {
      case FORWARD -> MaterialDesignA.ARROW_RIGHT;
      case REVERSE -> MaterialDesignA.ARROW_LEFT;
      case PING_PONG, PING_PONG_REVERSE -> MaterialDesignS.SWAP_HORIZONTAL;
    };
  }
}
