package pixrom.ui.widget;

import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;

/** pixrom's icon: 16×16 pixels, stored enlarged. */
public final class Logo {
  private static final Image IMAGE =
      new Image(Objects.requireNonNull(Logo.class.getResourceAsStream("icon.png")));

  private Logo() {}

  public static Image image() {
    return IMAGE;
  }

  /** A view of the icon, which is sharpest at a multiple of 16. */
  public static Node view(int side) {
    ImageView view = new ImageView(IMAGE);
    view.setFitWidth(side);
    view.setFitHeight(side);
    return view;
  }
}
