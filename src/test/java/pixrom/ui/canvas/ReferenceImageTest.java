package pixrom.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import pixrom.model.Posture;
import pixrom.model.Rect;
import pixrom.model.ReferenceImage;
import pixrom.model.Rgb444;
import pixrom.testing.SpriteEditorTest;

/** Choosing, placing and reference a reference image. */
class ReferenceImageTest extends SpriteEditorTest {
  /** A square that is magenta on the left and transparent on the right. */
  private void chooseImage() throws IOException {
    BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, 0xFFFF00FF);
    image.setRGB(0, 1, 0xFFFF00FF);
    Path file = folder.resolve("photo.png");
    ImageIO.write(image, "png", file.toFile());
    willPick(file);
    clickOn(named("Reference image"));
    awaitJobs();
    Files.delete(file);
  }

  private ReferenceImage reference() {
    return sprite().reference().orElseThrow();
  }

  @Test
  void itIsPlacedByDraggingAndThenTraced() throws IOException {
    open("....", "...2");
    chooseImage();
    assertThat(reference().posture()).isEqualTo(Posture.of(new Rect(1, 0, 2, 2)));
    stroke(1, 0, 2, 0);
    type(KeyCode.RIGHT);
    assertThat(reference().posture()).isEqualTo(Posture.of(new Rect(3, 0, 2, 2)));
    fill("Opacity in %", "100\n");
    assertThat(shownAt(3, 0)).isEqualTo(Color.MAGENTA);
    assertThat(shownAt(3, 1)).isNotEqualTo(Color.MAGENTA);
    clickOn(named("Reference image in front"));
    assertThat(shownAt(3, 1)).isEqualTo(Color.MAGENTA);
    assertThat(pixels()).containsExactly("....", "...2");

    clickOn(named("Pencil"));
    strokeWith(KeyCode.ALT, 3, 0);
    stroke(0, 0);
    assertThat(sprite().palette().get(sprite().indexAt(0, 0, 0)).color())
        .isEqualTo(new Rgb444(0xF0F));
    push(KeyCode.SHIFT, KeyCode.F3);
    assertThat(shownAt(3, 0)).isNotEqualTo(Color.MAGENTA);
  }

  @Test
  void itStartsInFrontOfOpaqueArtAndUndoGivesThePencilBack() throws IOException {
    open("00", "00");
    chooseImage();
    assertThat(reference().inFront()).isTrue();
    push(KeyCode.SHORTCUT, KeyCode.Z);
    stroke(1, 1);
    assertThat(sprite().reference()).isEmpty();
    assertThat(pixels()).containsExactly("00", "01");
  }

  @Test
  void aFileThatIsNoImageIsRefusedByName() throws IOException {
    open("0");
    willPick(Files.writeString(folder.resolve("colours.gpl"), "GIMP Palette\n255 0 0 Red\n"));
    push(KeyCode.SHIFT, KeyCode.I);
    find(
        node ->
            node instanceof Label label
                && String.valueOf(label.getText()).matches("(?is).*colours.gpl.*not an image.*"));
    assertThat(steps()).isEmpty();
  }
}
