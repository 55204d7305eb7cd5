package pixrom.ui.welcome;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import pixrom.model.Sprite;
import pixrom.testing.EditorTest;
import pixrom.testing.Pixrom;

class WelcomeTest extends EditorTest {
  @Test
  void everyShippedSampleIsOfferedWithAPicture() {
    assertThat(Sample.ALL)
        .map(Sample::fileName)
        .containsExactlyInAnyOrder(
            new File("samples").list((in, name) -> name.endsWith(".pixrom")));
    assertThat(Sample.ALL).allMatch(sample -> sample.thumbnail().width() > 0);
  }

  @Test
  void theFirstJobMakesASprite() {
    clickOn(named("Draw a sprite"));
    answer("Create");
    await(() -> bench.document().state().item(Sprite.class).isPresent());
  }

  @Test
  void theSecondJobMakesAFont() {
    clickOn(named("Make glyphs"));
    answer("Create");
    await(() -> bench.document().state().item(pixrom.model.Font.class).isPresent());
  }

  @Test
  void theThirdJobConvertsAnImage() {
    Path image = folder.resolve("parrot.png");
    Pixrom.run("export", "samples/bird.pixrom", "-o", image).ok();
    willPick(image);
    clickOn(named("Convert an image"));
    answer("Import");
    await(() -> bench.document().project().find("parrot").isPresent());
    assertThat(named("Export format")).isNotNull();
  }

  @Test
  void aSampleOpensWithoutAFile() {
    clickOn(named("Bird"));
    await(() -> bench.document().project().find("bird").isPresent());
    assertThat(onFx(bench.document().fileProperty()::get)).isEmpty();
  }

  @Test
  void oneClickOpensTheGameAndPlaysItsKit() {
    List<Path> played = new CopyOnWriteArrayList<>();
    interact(() -> bench.files().setPlayer(played::add));

    clickOn(named("Flight"));

    await(() -> !played.isEmpty());
    assertThat(played.get(0).resolve("rtl/game.v"))
        .hasSameTextualContentAs(Path.of("samples/flight/game.v"));
    assertThat(played.get(0).resolve("rtl/vga_top.v")).content().contains("bird_hits_level");
    assertThat(onFx(() -> bench.document().project().find("hills"))).isPresent();

    push(KeyCode.SHORTCUT, KeyCode.B);
    find(
        node ->
            node instanceof TextField field && played.get(0).toString().equals(field.getText()));
    find(
        node ->
            node instanceof CheckBox box && box.getText().startsWith("A game") && box.isSelected());
    find(
        node ->
            node instanceof Label label
                && String.valueOf(label.getText()).contains("on the iCEBreaker"));
    answer("Cancel");
  }

  @Test
  void aSavedProjectIsListedAsRecent() {
    clickOn(named("Bird"));
    willPick(folder.resolve("my_bird.pixrom"));
    menu("File", "Save");
    push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N);
    clickOn(find(n -> n instanceof Hyperlink link && link.getText().equals("my_bird.pixrom")));
    await(() -> bench.document().project().find("bird").isPresent());
  }

  @Test
  void aNarrowWindowCutsNoCardsTitle() {
    interact(() -> bench.stage().setWidth(1000));
    Node card = named("Convert an image");
    await(() -> card.getLayoutBounds().getWidth() < 190);

    assertThat(onFx(() -> ((Text) card.lookup(".job-title > LabeledText")).getText()))
        .isEqualTo("Convert an image");
  }
}
