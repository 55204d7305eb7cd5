package pixrom.ui.check;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import pixrom.model.Rect;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Widgets;
import pixrom.video.ScreenImage;
import pixrom.video.VideoFrame;

/** Enlarges all that a design draws, in a corner of the picture, while that is a mere speck. */
final class CloseUp extends VBox {
  private static final int SIDE = 160;

  /** A speck is at most this many times narrower and lower than the picture. */
  private static final int SHARE = 10;

  private final PictureView view = new PictureView(SIDE, SIDE);
  private final BooleanProperty speck = new SimpleBooleanProperty();

  /** Looking takes a pass over the frame, so it ends with the first that has more than a speck. */
  private boolean looking = true;

  CloseUp(CheckModel model, GameView screen) {
    view.setAccessibleText("Close-up");
    getChildren().addAll(Widgets.hint("Close-up"), view);
    getStyleClass().add("play-close-up");
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    setMouseTransparent(true);
    StackPane.setMargin(this, new Insets(8));
    Widgets.shownWhen(this, speck.and(screen.zoomProperty().isEqualTo(GameView.FIT)));
    model.phase.subscribe(() -> looking = true);
    model.frame.subscribe(this::follow);
  }

  private void follow(Optional<VideoFrame> shown) {
    speck.set(looking && shown.filter(this::enlarge).isPresent());
  }

  private boolean enlarge(VideoFrame frame) {
    Rect lit = frame.litArea();
    Rect whole = frame.pictureArea();
    looking = lit.width() * SHARE <= whole.width() && lit.height() * SHARE <= whole.height();
    if (!looking || lit.isEmpty()) {
      return false;
    }
    ScreenImage part = frame.picture(lit.grown(1));
    view.show(new Picture(part.width(), part.height(), part::argb));
    boolean atRight = lit.x() - whole.x() > whole.width() * 2 / 3;
    StackPane.setAlignment(this, atRight ? Pos.TOP_LEFT : Pos.TOP_RIGHT);
    return true;
  }
}
