package pixrom.ui.palette;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.testing.Art;
import pixrom.testing.SpriteEditorTest;

/** The palette panel and the Colour menu. */
class PaletteTest extends SpriteEditorTest {
  private static final String HEX = "Hex colour, as F80 or #FF8800";

  private List<String> entries() {
    return sprite().palette().swatches().stream().map(swatch -> swatch.color().hex()).toList();
  }

  @Test
  void typingHexAndANameEditsTheEntryAndTriggersNoShortcut() {
    open("1");
    clickOn(named("Edit this entry"));
    fill(HEX, "#FF8800\n");
    assertThat(sprite().palette().get(1)).isEqualTo(new Swatch("Orange", new Rgb444(0xF80)));
    fill("Colour name, which becomes its VHDL literal", "Beak");
    type(KeyCode.E);
    clickOn(named("Green 0F0, index 2"));
    assertThat(sprite().palette().get(1).name()).isEqualTo("Beake");
    stroke(0, 0);
    assertThat(steps()).containsExactly("Edit colour", "Rename colour", "Pencil");
  }

  @Test
  void pickingChangesNothingUntilTheColourIsPaintedWith() {
    open("11.");
    Sprite before = sprite();
    clickOn(named("Hue and shade"));
    fill(HEX, "F80\n");
    assertThat(sprite()).isEqualTo(before);
    clickOn(named("Eraser"));
    stroke(0, 0);
    assertThat(entries()).hasSize(5);

    type(KeyCode.B);
    stroke(1, 0, 2, 0);
    stroke(0, 0);
    assertThat(pixels()).containsExactly("555");
    assertThat(entries()).containsExactly("000", "F00", "0F0", "00F", "FFF", "F80");
    assertThat(steps()).containsExactly("Eraser", "Pencil", "Pencil");
  }

  @Test
  void undoTakesTheEntryBackAndLeavesTheColourOnTheButton() {
    open("...", ".1.", "...");
    fill(HEX, "F80\n");
    stroke(0, 0);
    push(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(entries()).hasSize(5);
    push(KeyCode.SHIFT, KeyCode.O);
    assertThat(pixels()).containsExactly(".5.", "515", ".5.");
    assertThat(entries()).endsWith("FFF", "F80");
  }

  @Test
  void paintingEndsTheEditingOfAnEntryAndAListedColourIsNotAddedAgain() {
    open("..");
    clickOn(named("Edit this entry"));
    stroke(0, 0);
    fill(HEX, "00F\n");
    stroke(1, 0);
    assertThat(pixels()).containsExactly("13");
    assertThat(sprite().palette()).isEqualTo(Art.COLORS);
  }

  @Test
  void aDragRecoloursLiveAndIsOneStep() {
    open("1");
    type(KeyCode.F4);
    drag(named("Blue").lookup(".thumb")).moveBy(300, 0);
    assertThat(Art.colors(sprite(), 0).get(0, 0)).isEqualTo(0xF0F);
    drop();
    assertThat(steps()).containsExactly("Edit colour");
  }

  @Test
  void theLockKeepsThePickerToATarget() {
    open("1");
    type(KeyCode.F4);
    clickOn(named("Colours to pick from")).clickOn("RGB111");
    fill(HEX, "C93\n");
    assertThat(entries().get(1)).isEqualTo("FF0");
    clickOn(named("Hue and shade"));
    assertThat(entries().get(1)).isEqualTo("0FF");
  }

  @Test
  void reorderingKeepsThePictureAndTheChosenColour() {
    open("13.");
    drag(named("Red F00, index 1")).dropTo(named("White FFF, index 4"));
    assertThat(entries()).containsExactly("000", "0F0", "00F", "FFF", "F00");
    stroke(2, 0);
    assertThat(pixels()).containsExactly("424");
    menu("Colour", "Remove unused colours");
    assertThat(entries()).containsExactly("00F", "F00");
    assertThat(pixels()).containsExactly("101");
  }

  @Test
  void aRampGoesBetweenTwoEntries() {
    open("12");
    menu("Colour", "Make a ramp…");
    fill("Colours between", "2");
    answer("Add");
    assertThat(entries()).containsExactly("000", "F00", "A50", "5A0", "0F0", "00F", "FFF");
    assertThat(pixels()).containsExactly("14");
  }

  @Test
  void removingAUsedColourAsksWhatReplacesIt() {
    open("14");
    clickOn(named("Remove colour"));
    clickOn(named("Replace it with")).clickOn("Blue 00F, index 3");
    answer("Remove");
    assertThat(entries()).containsExactly("000", "0F0", "00F", "FFF");
    assertThat(pixels()).containsExactly("23");
  }

  @Test
  void spritesShareAPalette() {
    load(
        Project.of(
            Art.sprite("a", "1"),
            Sprite.of("b", Palette.ofColors(List.of(new Rgb444(0xF00))), Art.grid("0"))));
    menu("Colour", "Share this palette");
    clickOn(named("b, sprite"));
    menu("Colour", "Use another palette…");
    answer("Use");
    clickOn(named("Edit this entry"));
    fill(HEX, "123\n");
    assertThat(project().all(Sprite.class))
        .extracting(drawn -> Art.colors(drawn, 0).get(0, 0))
        .containsExactly(0x123, 0x123);
  }

  @Test
  void aPaletteIsNotSavedOverAProject() throws IOException {
    open("1");
    Path sample = Path.of("samples/bird.pixrom");
    Path other = Files.copy(sample, folder.resolve("other.pixrom"));
    willPick(other);
    menu("Colour", "Save the palette…");
    answer("OK");

    assertThat(other).hasSameBinaryContentAs(sample);
  }

  @Test
  void aPaletteIsSavedAndAddedToAnother() {
    open("1");
    Path file = folder.resolve("mine.gpl");
    willPick(file);
    menu("Colour", "Save the palette…");
    awaitJobs();
    load(Project.of(Sprite.of("b", Palette.ofColors(List.of(Rgb444.WHITE)), Art.grid("0"))));
    willPick(file);
    menu("Colour", "Add colours from a file…");
    awaitJobs();
    assertThat(entries()).containsExactly("FFF", "000", "F00", "0F0", "00F");
  }
}
