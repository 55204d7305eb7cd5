package pixrom.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pixrom.edit.EditState;
import pixrom.edit.Focus;
import pixrom.edit.ItemEdits;
import pixrom.format.read.Imports;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.Sprite;
import pixrom.testing.EditorTest;
import pixrom.testing.Pixrom;

/** Opening, importing and pasting other files, with real clicks and keys. */
class ImportDialogTest extends EditorTest {
  private Path exported(String name, Object... flags) {
    Path file = folder.resolve(name);
    Pixrom.run(
            Stream.concat(Stream.of("export", "samples/bird.pixrom", "-o", file), Stream.of(flags))
                .toArray())
        .ok();
    return file;
  }

  private static String bird() {
    return Imports.of(Path.of("samples/bird.pixrom")).pixels();
  }

  private void open(String command, Path file) {
    willPick(file);
    menu("File", command);
  }

  private void awaitText(String id, String part) {
    find(node -> id.equals(node.getId()) && ((Label) node).getText().contains(part));
  }

  private Sprite imported() {
    await(() -> !bench.document().project().items().isEmpty());
    return onFx(() -> bench.document().state().sprite());
  }

  private void tab(String title) {
    clickOn(
        find(
            node ->
                node.getStyleClass().contains("tab-label")
                    && title.equals(((Label) node).getText())));
  }

  private void pick(String list, String entry) {
    clickOn(find(node -> node instanceof ComboBox<?> && list.equals(node.getAccessibleText())));
    clickEntry(entry);
  }

  @Test
  void aPlainImageOpensAtOnceAsOneUndoStep() {
    open("Open…", exported("bird.png"));
    assertThat(Imports.pixels(imported(), 0)).isEqualTo(bird());
    push(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(project().items()).isEmpty();
  }

  @Test
  void aNoteNamesItsFieldAndLeadsToIt() {
    open("Open…", exported("old.coe", "--no-comments", "--pixels", "rgb332"));
    awaitText("import-notes", "To change that, use “Pixel format”.");
    tab("Colours");

    clickOn(
        find(node -> node instanceof Hyperlink link && link.getText().contains("Pixel format")));

    Node field =
        find(
            node -> node instanceof ComboBox<?> && "Pixel format".equals(node.getAccessibleText()));
    assertThat(onFx(() -> field.getScene().getFocusOwner())).isSameAs(field);
    answer("Cancel");
  }

  @Test
  void bareWordsArePreviewedAtTheLikeliestSizeAndFollowTheWidth() {
    open("Open…", exported("old.coe", "--no-comments"));
    awaitText("import-summary", "13×12");
    fill("Picture width", "26");
    awaitText("import-summary", "26×6");
    fill("Picture height", "7");
    awaitText("import-notes", "too few for 26x7");
    clickOn(named("Read as 13×12"));
    awaitText("import-notes", "Nothing is lost");
    answer("Import");
    assertThat(Imports.pixels(imported(), 0)).isEqualTo(bird());
  }

  @Test
  void wordsThatMayRunDownColumnsAreOfferedBothWays() throws IOException {
    String text =
        "short art[3][2] = {{0xF00, 0x0F0}, {0x00F, 0xFFF}, {0x123, 0x456}}; int f() { return"
            + " art[x][y]; }";
    open("Open…", Files.writeString(exported("old.coe").resolveSibling("art.c"), text));
    awaitText("import-summary", "3×2");
    clickOn(named("Read as 2×3"));
    awaitText("import-summary", "2×3");
    clickOn(named("Read as 3×2 columns"));
    awaitText("import-summary", "3×2");
    answer("Import");
    assertThat(Imports.pixels(imported(), 0)).isEqualTo("F00 00F 123 / 0F0 FFF 456");
  }

  @Test
  void anEnlargedImageCanBeShrunkAndReduced() {
    open("Open…", exported("big.png", "--scale", 4));
    clickOn(named("Undo enlargement"));
    awaitText("import-summary", "13×12");
    tab("Colours");
    pick("Colours", "Reduce to a number");
    fill("Number of colours", "2");
    awaitText("import-notes", "to a palette of 2");
    answer("Import");
    assertThat(imported().width()).isEqualTo(13);
    assertThat(imported().palette().size()).isEqualTo(2);
  }

  @Test
  void importAlwaysAsksAndCancellingChangesNothing() {
    open("Import…", exported("bird.png"));
    fill("Cell height", "4");
    awaitText("import-summary", "13×4, 3 frames");
    answer("Cancel");
    assertThat(project().items()).isEmpty();
  }

  private boolean offers(String field) {
    return onFx(
        () ->
            lookup((Node node) -> field.equals(node.getAccessibleText()) && node.isVisible())
                .tryQuery()
                .isPresent());
  }

  @Test
  void onlyTheChoicesThatApplyToTheFileAreOffered() {
    open("Import…", exported("bird.png"));
    named("Resize");
    assertThat(List.of("Undo enlargement", "Margin", "Rounding", "Dithering"))
        .noneMatch(this::offers);
    clickOn(named("Slice a sheet"));
    assertThat(offers("Margin")).isTrue();
    answer("Cancel");

    open("Import…", exported("bird.gpl"));
    named("Rounding");
    assertThat(List.of("Import as", "Resize")).noneMatch(this::offers);
    answer("Cancel");
  }

  @Test
  void pastedCodeBecomesASprite() {
    interact(
        () ->
            Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "(C_Red, C_Black),\n(C_White, C_Red)")));
    menu("Edit", "Paste");
    assertThat(Imports.pixels(imported(), 0)).isEqualTo("F00 000 / FFF F00");
  }

  @Test
  void aFlatListOfColorsAsksForItsSize() throws IOException {
    open(
        "Open…",
        Files.writeString(folder.resolve("a.vhd"), "constant a : t := (RED, BLUE, RED, RED);"));
    awaitText("import-summary", "2×2");
    fill("Picture width", "4");
    awaitText("import-summary", "4×1");
    answer("Import");
    assertThat(Imports.pixels(imported(), 0)).isEqualTo("F00 00F F00 F00");
  }

  @Test
  void aBadFileGetsAMessageAndChangesNothing() throws IOException {
    open(
        "Open…",
        Files.write(
            folder.resolve("cut.png"),
            Arrays.copyOf(Files.readAllBytes(exported("bird.png")), 60)));
    find(
        node -> node instanceof Label label && String.valueOf(label.getText()).contains("cut off"));
    answer("OK");
    assertThat(project().items()).isEmpty();
  }

  @Test
  void aRedrawnSpriteIsWrittenBackToItsFile() throws IOException {
    String code = "logic [0:1][0:1][11:0] p = {{12'hF00, %s}, {12'h00F, 12'hFFF}}; // mine\n";
    Path file = Files.writeString(folder.resolve("p.sv"), code.formatted("12'h0F0"));
    // A relative path, as a shell gives it.
    open("Open…", Path.of("").toAbsolutePath().relativize(file));
    Sprite old = imported();
    Grid redrawn = Grid.of(2, 2, (x, y) -> old.indexAt(0, x * y, y));
    interact(
        () ->
            bench
                .document()
                .edit(
                    "Draw",
                    project ->
                        project.with(
                            Sprite.animated(
                                "p", old.palette(), List.of(redrawn), old.durations()))));

    menu("File", "Write the sprite back to its file…");
    find(
        node ->
            node instanceof Label label
                && label.getText() != null
                && label.getText().startsWith("1 word changed"));
    answer("Write");

    assertThat(file).hasContent(code.formatted("12'hF00"));
  }

  @Test
  void aSpriteThatItsDesignOnlyLoadsCanBeWrittenToTheMemoryFile() throws IOException {
    Path words = Files.writeString(folder.resolve("p.mem"), "F00\n0F0\n00F\nFFF\n");
    String code = "module m; reg [11:0] p [0:1][0:1]; initial $readmemh(\"p.mem\", p); endmodule";
    open("Open…", Files.writeString(folder.resolve("m.v"), code));
    Sprite old = imported();
    Sprite drawn = old.withCel(0, 0, Grid.of(2, 2, (x, y) -> old.indexAt(0, x * y, y)));
    interact(() -> bench.document().edit("Draw", project -> project.with(drawn)));

    menu("File", "Write the sprite back to its file…");
    answer("OK");
    open("Write the sprite back to its file…", words);
    answer("Write");

    assertThat(words).hasContent("F00\nF00\n00F\nFFF\n");
  }

  @Test
  void aFoldersSpriteIsTickedRenamedRedrawnAndWrittenBack() throws IOException {
    Path design = Files.createDirectories(folder.resolve("game/rtl"));
    String code =
        """
        localparam logic [11:0] ship [2][2] = '{'{12'h00F, 12'h0F0}, '{12'hFFF, 12'h000}};
        localparam logic [11:0] rock [2][2] = '{'{12'hF00, %s}, '{12'h00F, 12'h888}};
        """;
    Path file = Files.writeString(design.resolve("art.sv"), code.formatted("12'h0F0"));
    Files.move(exported("bird.coe", "--no-comments"), design.resolve("bird.coe"));

    open("Import a project folder…", design.getParent());
    find(node -> node instanceof Label label && "bird (size guessed)".equals(label.getText()));
    clickOn(find(node -> "Import ship".equals(node.getAccessibleText())));
    answer("Import");

    assertThat(Imports.pixels(imported(), 0)).isEqualTo(bird());
    assertThat(project().items()).extracting(Item::name).containsExactly("bird", "rock");

    Sprite rock = project().get(Sprite.class, "rock");
    Grid cells = rock.flatten(0);
    Grid redrawn = Grid.of(2, 2, (x, y) -> cells.get(y == 0 ? 0 : x, y));
    Sprite drawn = Sprite.animated("rock", rock.palette(), List.of(redrawn), rock.durations());
    interact(
        () -> {
          bench
              .document()
              .change("Draw", state -> new EditState(state.project().with(drawn), Focus.on(drawn)));
          bench.document().change("Rename", state -> ItemEdits.rename(state, "stone"));
        });
    menu("File", "Write the sprite back to its file…");
    answer("Write");

    assertThat(file).hasContent(code.formatted("12'hF00"));
  }

  @Test
  void indicesAreWrittenBackWithThePaletteInAnotherPartOfTheFolder() throws IOException {
    Path game = folder.resolve("game");
    Path file = Files.createDirectories(game.resolve("art")).resolve("ship_2x2.mem");
    Files.writeString(file, "0\n1\n2\n3\n");
    Files.writeString(
        Files.createDirectories(game.resolve("colours")).resolve("ship_2x2_palette.mem"),
        "F00\n0F0\n00F\nFF0\n");
    open("Import a project folder…", game);
    answer("Import");
    Sprite ship = imported();
    assertThat(Imports.pixels(ship, 0)).startsWith("F00 0F0");

    Grid cells = ship.flatten(0);
    Grid redrawn = Grid.of(2, 2, (x, y) -> cells.get(1 - x, y));
    Sprite drawn = Sprite.animated(ship.name(), ship.palette(), List.of(redrawn), ship.durations());
    interact(
        () ->
            bench
                .document()
                .change(
                    "Draw", state -> new EditState(state.project().with(drawn), Focus.on(drawn))));
    menu("File", "Write the sprite back to its file…");
    answer("Write");

    assertThat(file).hasContent("1\n0\n3\n2\n");
  }
}
