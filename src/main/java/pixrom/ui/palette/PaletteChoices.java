package pixrom.ui.palette;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import org.jspecify.annotations.Nullable;
import pixrom.format.Source;
import pixrom.format.registry.Input;
import pixrom.model.Feedback;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Widgets;

/** The palettes that a sprite can start with or move to: the project's, then those we ship. */
public final class PaletteChoices {
  private static final List<String> SHIPPED =
      List.of("course", "general-32", "text-mode", "cga-ega", "greys");

  /** A palette under the name by which it is offered. */
  public record Offer(String label, Palette palette) {}

  private PaletteChoices() {}

  /** A drop-down list of the offers, each with a strip of its colours. */
  public static ComboBox<Offer> picker(Project project) {
    List<Offer> offers = new ArrayList<>();
    project
        .all(Palette.class)
        .forEach(palette -> offers.add(new Offer(palette.name() + " (shared)", palette)));
    SHIPPED.stream()
        .map(PaletteChoices::shipped)
        .forEach(palette -> offers.add(new Offer(palette.name(), palette.withName(""))));
    ComboBox<Offer> picker = Widgets.choice("Palette", offers, Offer::label, offers.get(0));
    picker.setCellFactory(unused -> new OfferCell());
    picker.setButtonCell(new OfferCell());
    return picker;
  }

  private static Palette shipped(String name) {
    try (InputStream in =
        Objects.requireNonNull(
            PaletteChoices.class.getResourceAsStream("/pixrom/palettes/" + name + ".gpl"))) {
      return Input.projectOf(new Source(name + ".gpl", in.readAllBytes()), Feedback.NONE)
          .all(Palette.class)
          .get(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class OfferCell extends ListCell<Offer> {
    private static final int WIDTH = 96;
    private static final int HEIGHT = 12;

    private final PictureView strip = new PictureView(WIDTH, HEIGHT);

    @Override
    protected void updateItem(@Nullable Offer offer, boolean empty) {
      super.updateItem(offer, empty);
      setText(offer == null ? null : offer.label());
      setGraphic(offer == null ? null : strip);
      if (offer != null) {
        int[] colors = offer.palette().argb();
        strip.show(
            new Picture(
                WIDTH,
                HEIGHT,
                (x, y) -> colors.length == 0 ? 0 : colors[x * colors.length / WIDTH]));
      }
    }
  }
}
