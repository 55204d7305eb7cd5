package pixrom.ui.font;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import pixrom.edit.glyph.Codes;
import pixrom.edit.glyph.ShippedFont;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.workspace.InputFiles;

class FontEditorTest extends ChartEditorTest {
  private static final String F_CONSTANT = "64h000F06161E16467F";
  private static final List<Integer> F_ROWS = List.of(0xFE, 0x62, 0x68, 0x78, 0x68, 0x60, 0xF0, 0);

  private Font font() {
    return project().all(Font.class).get(0);
  }

  private String textOf(String field) {
    Node found = find(node -> node instanceof TextField && field.equals(node.getAccessibleText()));
    return onFx(((TextField) found)::getText);
  }

  @Test
  void theSampleLineNamesWhatTheFontLacks() {
    load(Project.of(ShippedFont.named("font")));

    fill("Sample text; \\x80 stands for code 80", "a \\xF3 b");

    find(node -> node instanceof Label label && "No glyph for \\xF3".equals(label.getText()));
  }

  @Test
  void drawsAndNamesTheFirstGlyphOfANewFont() {
    load(Project.of(Sprite.of("s", Palette.ofColors(List.of(Rgb444.WHITE)), Grid.clear(4, 4))));
    menu("Project", "New font…");
    answer("Create");
    assertThat(textOf("Code")).isEqualTo("0x80");

    drag(spot(0, 0)).dropTo(spot(2, 0));
    clickOn(spot(1, 0), MouseButton.SECONDARY);
    fill("Name", "two dots");
    type(KeyCode.ENTER);

    assertThat(textOf("Constant")).isEqualTo("64h0000000000000005");
    assertThat(font().glyphOrBlank(0x80).name()).isEqualTo("two dots");
    assertThat(onFx(() -> bench.document().stepsProperty().get().names()))
        .containsExactly("New font", "Pencil", "Pencil", "Name glyph");
    clickOn(named("New glyph"));
    assertThat(textOf("Code")).isEqualTo("0x81");
    assertThat(Codes.changed(font())).containsExactly(0x80, 0x81);
  }

  @Test
  void takesATypedConstantAndExplainsABadOne() {
    load(Project.of(ShippedFont.named("font")));
    clickOn(code(0x90));

    fill("Constant", F_CONSTANT);
    type(KeyCode.ENTER);
    fill("Constant", "64hG");
    find(node -> node instanceof Label label && label.getText().contains("cannot be read"));
    type(KeyCode.ENTER);

    find(
        node ->
            node instanceof Label label
                && String.valueOf(label.getText()).startsWith("Constant cannot be \"64hG\""));
    assertThat(font().glyphOrBlank(0x90).rows()).isEqualTo(F_ROWS);
    assertThat(textOf("Constant")).isEqualTo(F_CONSTANT);
  }

  @Test
  void transformsTheGlyph() {
    Glyph dot = Glyph.of("", 8, 8, (x, y) -> x == 0 && y == 0);
    load(Project.of(Font.of("font", 8, 8, Map.of(0x80, dot))));

    clickOn(named("Bold"));
    assertThat(textOf("Constant")).isEqualTo("64h0000000000000003");
    clickOn(named("Flip vertically"));
    assertThat(textOf("Constant")).isEqualTo("64h0300000000000000");
    clickOn(named("Rotate right"));
    assertThat(textOf("Constant")).isEqualTo("64h0000000000000101");
    moveTo(spot(4, 4)).push(KeyCode.SHORTCUT, KeyCode.RIGHT);
    assertThat(textOf("Constant")).isEqualTo("64h0000000000000202");
    clickOn(named("Invert"));
    assertThat(textOf("Constant")).isEqualTo("64hFFFFFFFFFFFFFDFD");
  }

  @Test
  void drawsABlockAsOnePicture() {
    load(Project.of(ShippedFont.named("font")));
    drag(code(0x80)).dropTo(code(0x91));
    drag(spot(7, 7)).dropTo(spot(8, 8));
    assertThat(Codes.changed(font())).containsExactly(0x80, 0x91);

    clickOn("Consecutive codes");
    clickOn(spot(0, 15));
    assertThat(Codes.changed(font())).containsExactly(0x80, 0x82, 0x91);
  }

  @Test
  void copiesMovesRemovesAndReverts() {
    Font shipped = ShippedFont.named("font");
    load(Project.of(shipped));
    clickOn(code('K'));

    clickOn(named("Copy to code…"));
    answer("Copy");
    fill("Code", "c3");
    type(KeyCode.ENTER);
    assertThat(Codes.changed(font())).containsExactly(0xC3);
    assertThat(font().glyph(0xC3)).isEqualTo(shipped.glyph('K'));

    clickOn(code('K')).clickOn(named("Remove glyph"));
    assertThat(font().glyph('K')).isEmpty();
    clickOn(named("Revert to the baseline"));
    assertThat(font().glyph('K')).isEqualTo(shipped.glyph('K'));
    clickOn(named("Next free code")).clickOn(named("Next free code"));
    assertThat(textOf("Code")).isEqualTo("0x81");
  }

  @Test
  void pastesEntriesAtTheirCodes() {
    load(Project.of(ShippedFont.named("font")));
    String entries = "8h90: font = " + F_CONSTANT + "; // F\n8h41: font = 64h0;";
    interact(
        () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, entries)));

    menu("Text", "Paste Lucid entries");

    assertThat(Codes.changed(font())).containsExactly(0x41, 0x90);
    assertThat(font().glyph(0x90)).contains(new Glyph("F", 8, F_ROWS));
  }

  @Test
  void cutsASpriteIntoANewFontAndAScreen() {
    Grid stripes = Grid.of(16, 16, (x, y) -> x % 2 == 0 ? 0 : Grid.CLEAR);
    load(Project.of(Sprite.of("fence", Palette.ofColors(List.of(new Rgb444(0xF00))), stripes)));

    menu("Sprite", "Cut a sprite into glyphs…");
    answer("Cut");

    assertThat(Codes.changed(font())).containsExactly(0x80);
    assertThat(project().get(TextScreen.class, "fence tiles").words())
        .isEqualTo(Grid.filled(2, 2, 0x2080));
  }

  @Test
  void showsTheDifferenceBeforeWritingBack() throws IOException {
    String before =
        "case (asciicode) {\r\n  8h41: font = 64h0; // A\r\n  default: font = 64h0;\r\n}";
    Path rom = Files.writeString(folder.resolve("vga_font_rom.luc"), before);
    load(InputFiles.project(rom, Feedback.NONE));
    clickOn(spot(0, 0));

    willPick(rom);
    clickOn("Write back to a Lucid ROM…");
    ListView<?> diff = (ListView<?>) named("Difference");
    assertThat(onFx(() -> diff.getItems().toString()))
        .contains("+  8h41: font = 64h0000000000000001; // A");
    assertThat(Files.readString(rom)).isEqualTo(before);
    answer("Write");

    assertThat(Files.readString(rom))
        .isEqualTo(before.replace("64h0; // A", "64h0000000000000001; // A"));
    await(() -> Codes.changed(bench.document().project().all(Font.class).get(0)).isEmpty());
  }

  @Test
  void writesBackToTheRomThatWasOpenedUnlessAnotherIsChosen() throws IOException {
    String before = "case (asciicode) {\n  8h41: font = 64h0; // A\n  default: font = 64h0;\n}";
    Path rom = Files.writeString(folder.resolve("vga_font_rom.luc"), before);
    Path other = Files.writeString(folder.resolve("other.luc"), before);
    interact(() -> bench.files().open(rom));
    await(() -> !bench.document().project().items().isEmpty());
    layOut();
    clickOn(spot(0, 0));

    clickOn("Write back to a Lucid ROM…");
    find(node -> node instanceof Label label && rom.toString().equals(label.getText()));
    willPick(other);
    clickOn("Choose another file…");
    find(node -> node instanceof Label label && other.toString().equals(label.getText()));
    answer("Write");

    assertThat(rom).hasContent(before);
    assertThat(other).hasContent(before.replace("64h0; // A", "64h0000000000000001; // A"));
  }

  @Test
  void doesNotWriteOverARomThatChangedMeanwhile() throws IOException {
    Path rom = Files.writeString(folder.resolve("rom.luc"), "default: font = 64h0;\n");
    load(
        Project.of(
            ShippedFont.named("font")
                .withoutGlyph('A')
                .withGlyph(0x80, new Glyph("F", 8, F_ROWS))));
    willPick(rom);
    clickOn("Write back to a Lucid ROM…");
    named("Difference");

    Files.writeString(rom, "// newer\n");
    answer("Write");

    find(node -> node instanceof Label label && label.getText().contains("has changed since"));
    assertThat(rom).hasContent("// newer");
  }
}
