package pixrom.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import pixrom.testing.EditorTest;
import pixrom.testing.Pixrom;

class StatusLineTest extends EditorTest {
  @Test
  void theReadoutGoesOnAfterAnImport() {
    Node readout = find(node -> "pointer".equals(node.getId()));
    Path image = folder.resolve("bird.png");
    Pixrom.run("export", "samples/bird.pixrom", "-o", image).ok();
    willPick(image);
    menu("File", "Import…");
    answer("Import");
    await(() -> bench.notices().pointerProperty().get().endsWith("00 %"));

    String drawn =
        onFx(
            () -> {
              bench.notices().pointerProperty().set("x 1, y 2");
              readout.getScene().getRoot().layout();
              return ((Text) readout.lookup(".text")).getText();
            });

    assertThat(drawn).isEqualTo("x 1, y 2");
  }

  @Test
  void aLongWarningLeavesTheButtonItsWords() {
    interact(() -> bench.notices().warn("A long warning. ".repeat(30)));
    layOut();

    Node button = named("Recent messages");
    assertThat(onFx(() -> ((Text) button.lookup(".text")).getText())).isEqualTo("Read 1 warning");
  }
}
