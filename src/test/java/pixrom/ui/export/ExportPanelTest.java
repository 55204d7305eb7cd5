package pixrom.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.MenuButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import pixrom.format.Art;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.Project;
import pixrom.model.ProjectBoard;
import pixrom.model.Recipe;
import pixrom.model.Sprite;
import pixrom.testing.EditorTest;
import pixrom.testing.Pixrom;
import pixrom.ui.shell.EditorTask;
import pixrom.video.Modes;
import pixrom.workspace.InputFiles;

class ExportPanelTest extends EditorTest {
  private static final Sprite DOTS = Art.sprite("dots", 2, 0xF00, Art.CLEAR);

  /** Most of these work the same in Draw's code panel and in the Export task. */
  @BeforeEach
  void wantTheCodePanel() {
    push(KeyCode.SHORTCUT, KeyCode.J);
  }

  private void choose(String box, String entry) {
    clickOn(named(box));
    clickEntry(entry);
  }

  private Node line(String part) {
    return find(
        node ->
            node instanceof ListCell<?>
                && node.getAccessibleText() != null
                && node.getAccessibleText().contains(part));
  }

  private Node label(String id, String part) {
    return find(node -> id.equals(node.getId()) && ((Label) node).getText().contains(part));
  }

  private Path open(Project project) throws IOException {
    Path file =
        Art.save(Files.createDirectories(folder.resolve("game")).resolve("p.pixrom"), project);
    interact(() -> bench.files().open(file));
    await(() -> bench.document().project().equals(project));
    layOut();
    return file;
  }

  @Test
  void theCodeFollowsAStrokeBeforeItEnds() {
    load(Project.of(DOTS));
    line("(C_Red, C_Transparent)");

    interact(
        () ->
            bench
                .document()
                .begin("Pencil")
                .update(
                    state -> state.with(DOTS.mapCels(cel -> cel.edit().set(1, 0, 0).snapshot()))));

    assertThat(line("0 => (C_Red, C_Red)")).isNotNull();
  }

  @Test
  void aLargePictureStartsAsAMemoryFile() {
    load(Project.of(Sprite.of("photo", DOTS.palette(), Grid.clear(160, 120)), DOTS));
    assertThat(line("; pixrom memory")).isNotNull();

    select("dots");
    assertThat(line("package dots_pkg")).isNotNull();
  }

  @Test
  void onlyAPictureThatNeedsItStartsIndexed() {
    load(
        Project.of(
                Sprite.of("large", Art.bird().palette(), Grid.filled(640, 480, 1)),
                Sprite.of("half", Art.bird().palette(), Grid.filled(320, 200, 1)))
            .withBoard(new ProjectBoard("basys3", Modes.VGA)));
    label("export-cost", "921,600 bits");

    select("half");

    assertThat(label("export-cost", "768,000 bits")).isNotNull();
  }

  @Test
  void aFieldSpeaksPlainlyAndKeepsTheKeyboardAsOthersAppear() {
    load(Project.of(Art.bird()));
    choose("Export format", "Xilinx COE");
    clickOn(named("Export options"));

    fill("Pixels a word", "13");
    named("Left pixel");
    ComboBox<?> padding = (ComboBox<?>) named("Pad memory to");
    assertThat(padding.getPromptText()).isEqualTo("No padding");
    interact(() -> padding.getSelectionModel().select(0));
    assertThat(padding.getEditor().getText()).isEqualTo("A power of two");
    clickOn(named("Copy code"));
    awaitJobs();

    assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
        .isEqualTo(
            Pixrom.run("export", Art.BIRD, "-f", "coe", "--pixels-per-word=13", "--depth=pow2")
                .ok());
  }

  @Test
  void aChangeThatIsOutOfSightIsScrolledTo() {
    Sprite tall = Sprite.of("tall", DOTS.palette(), Grid.clear(2, 300));
    load(Project.of(tall));
    line("package tall_pkg");

    interact(
        () ->
            bench
                .document()
                .edit(
                    "Pencil",
                    project ->
                        project.with(tall.mapCels(cel -> cel.edit().set(1, 250, 0).snapshot()))));

    assertThat(line("(C_Transparent, C_Red)")).isNotNull();
  }

  @Test
  void copyGivesWhatTheCommandGives() {
    load(InputFiles.project(Art.BIRD, Feedback.NONE));

    clickOn(named("Export options"));
    clickOn("Only the part to paste");
    clickOn(named("Copy code"));
    awaitJobs();

    assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
        .isEqualTo(Pixrom.run("export", Art.BIRD, "-f", "vhdl-enum", "--snippet").ok());
  }

  @Test
  void aLossIsShownFirstAndAnOptionMendsIt() {
    load(Project.of(DOTS));
    choose("Export format", "Xilinx COE");
    Node warning = label("export-warnings", "1 transparent pixel");

    clickOn(named("Export options"));
    choose("Transparency", "A mask bit");

    label("export-cost", "26 bits");
    assertThat(warning.isVisible()).isFalse();
    choose("Transparency", "A key colour");
    fill("Key colour", "F0");
    assertThat(
            find(node -> node instanceof Label text && text.getText().contains("cannot be \"F0\"")))
        .isNotNull();
  }

  @Test
  void aLargePictureLaysOutFewLinesAndIsOfferedWhatFits() {
    load(Project.of(Sprite.of("large", Art.bird().palette(), Grid.filled(640, 480, 1))));
    choose("Export format", "Xilinx COE");
    clickOn(named("The project's board"));
    clickOn("Basys 3");
    line("pixels: index");
    find(
        node ->
            node instanceof Label text
                && String.valueOf(text.getText()).contains("would not fit the Basys 3"));
    clickOn(named("Export options"));
    choose("Pixels", "12-bit RGB444");
    label("export-warnings", "does not fit the Basys 3");
    CodeView code = find(CodeView.class);

    assertThat(code.getItems()).hasSizeGreaterThan(640 * 480);
    assertThat(code.lookupAll(".list-cell")).hasSizeLessThan(100);
    clickOn("Make it fit");
    clickOn(
        find(
            node ->
                node instanceof Label text
                    && String.valueOf(text.getText()).startsWith("Use half")));
    label("export-cost", "921,600 bits");
    assertThat(project().get(Sprite.class, "large small").width()).isEqualTo(320);

    select("large");
    label("export-warnings", "does not fit");
    clickOn("Make it fit");
    clickOn(
        find(
            node ->
                node instanceof Label text
                    && String.valueOf(text.getText()).startsWith("Use indexed")));
    assertThat(line("pixels: index")).isNotNull();
  }

  @Tag("long")
  @Test
  void aPictureThatRepeatsItselfIsOfferedAsAMap() {
    load(
        Project.of(
            Sprite.of("level", Art.bird().palette(), Grid.of(640, 480, (x, y) -> x % 16 / 3))));
    clickOn(named("The project's board"));
    clickOn("Basys 3");
    clickOn(named("Export options"));
    choose("Pixels", "12-bit RGB444");
    label("export-warnings", "does not fit");
    clickOn("Make it fit");
    clickOn(
        find(
            node ->
                node instanceof Label text
                    && String.valueOf(text.getText()).startsWith("Use a map")));
    assertThat(line("map: level map")).isNotNull();
    label("export-cost", "1 of 50");
  }

  @Test
  void savingKeepsARecipeThatOneKeyRepeats() throws IOException {
    Path out = open(Project.of(DOTS)).resolveSibling("../dots.mem");
    choose("Export format", "$readmemh file");
    willPick(out);
    clickOn(named("Save export…"));
    awaitJobs();
    assertThat(project().recipes())
        .containsExactly(new Recipe("mem", List.of("dots"), "../dots.mem", new TreeMap<>()));
    assertThat(out).content().endsWith("F00\n000\n");

    interact(
        () ->
            bench
                .document()
                .edit("Fill", project -> project.with(DOTS.mapCels(cel -> Grid.filled(2, 1, 0)))));
    push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.X);
    await(() -> bench.notices().statusProperty().get().startsWith("Exports: 1 written"));

    assertThat(out).content().endsWith("F00\nF00\n");
  }

  @Test
  void someoneElsesRecipeAsksBeforeLeavingItsFolder() throws IOException {
    open(
        new Project(
            List.of(DOTS),
            List.of(
                new Recipe("coe", List.of("dots"), "../out.coe", Art.options("radix=2").texts()))));
    line("; sprite: dots");

    menu("File", "Repeat all exports");
    answer("Cancel");
    awaitJobs();
    assertThat(folder.resolve("out.coe")).doesNotExist();

    menu("File", "Repeat all exports");
    answer("Allow");
    await(() -> Files.exists(folder.resolve("out.coe")));
    assertThat(folder.resolve("out.coe")).content().contains("111100000000");
  }

  @Test
  void aRecipeAsksBeforeItReplacesMyFileAndKeepsIt() throws IOException {
    open(
        new Project(
            List.of(DOTS),
            List.of(new Recipe("coe", List.of("dots"), "Makefile", new TreeMap<>()))));
    line("; sprite: dots");
    Path mine =
        onFx(() -> bench.document().fileProperty().get()).orElseThrow().resolveSibling("Makefile");
    Files.writeString(mine, "all:");

    menu("File", "Repeat all exports");
    answer("Cancel");
    awaitJobs();
    assertThat(mine).hasContent("all:");

    menu("File", "Repeat all exports");
    answer("Replace");
    awaitJobs();
    assertThat(mine).content().contains("sprite: dots");
    assertThat(mine.resolveSibling("Makefile.bak")).hasContent("all:");
  }

  @Test
  void aRecipeCanBeRemoved() throws IOException {
    open(
        new Project(
            List.of(DOTS), List.of(new Recipe("coe", List.of("dots"), "a.coe", new TreeMap<>()))));

    menu("File", "Export recipes…");
    answer("Remove");
    answer("Close");

    assertThat(project().recipes()).isEmpty();
  }

  @Test
  void severalSpritesGoIntoOnePackage() {
    load(Project.of(DOTS, Art.sprite("sky", 1, 0x00F)));

    clickOn(named("Export options"));
    clickOn(named("Items in the same package"));
    clickOn(
        find(
            node ->
                node instanceof Label text
                    && "sky".equals(text.getText())
                    && node.getScene().getWindow() instanceof ContextMenu));
    find(
        node ->
            node instanceof MenuButton button
                && "With 1 more in the package".equals(button.getText()));
    clickOn(named("Copy code"));
    awaitJobs();

    assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
        .contains("(C_Red, C_Blue, C_Transparent)", "constant dots", "constant sky");
  }

  @Test
  void eachKindOfItemGetsItsOwnFormats() {
    load(Project.of(DOTS, Font.of("font", 8, 8, Map.of(0x80, Art.F))));
    choose("Export format", "Quartus MIF");

    select("font");
    line("64h000F06161E16467F");
    select("dots");

    assertThat(line("-- sprite: dots")).isNotNull();
  }

  @Test
  void transparencyIsOfferedOnlyForAPictureThatHasSome() {
    load(Project.of(DOTS, Art.sprite("solid", 2, 0xF00, 0x0F0)));
    task(EditorTask.EXPORT);
    choose("Export format", "Xilinx COE");
    line("F00");
    Supplier<Boolean> offered = () -> onFx(() -> lookup("Transparency").tryQuery().isPresent());
    assertThat(offered.get()).isTrue();

    select("solid");
    line("0F0");

    assertThat(offered.get()).isFalse();
  }
}
