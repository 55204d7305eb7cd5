package pixrom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.app.Main;
import pixrom.format.Art;
import pixrom.model.Feedback;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.Recipe;
import pixrom.model.Sprite;
import pixrom.testing.Jvm;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;
import pixrom.workspace.InputFiles;

/** No command destroys a user's file, and none that is repeated leaves anything behind. */
class LostWorkTest {
  private static final Path GAME = Path.of("samples/text-game.pixrom");
  private static final Sprite SMALL = Art.sprite("bird", 2, 0x111, 0x222, 0x333, 0x111);
  private static final Sprite LARGE = Art.sprite("bird", 3, 0xF00, 0x0F0, 0x00F, 1, 2, 3);

  @TempDir Path folder;
  private Path game;
  private Path png;

  @BeforeEach
  void makeFiles() throws IOException {
    game = Files.copy(GAME, folder.resolve("game.pixrom"));
    png = Art.write(folder.resolve("bird.png"), SMALL, "png");
  }

  /** Runs a command in which {@code @} stands for the folder. */
  private Result run(String command) {
    return Pixrom.run(words(command));
  }

  private Object[] words(String command) {
    return Arrays.stream(command.split(" "))
        .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
        .toArray();
  }

  private List<String> files() throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.map(file -> String.valueOf(file.getFileName())).sorted().toList();
    }
  }

  private Project project() {
    return InputFiles.project(game, Feedback.NONE);
  }

  private void save(Sprite sprite, String format, String path, String... options) {
    Recipe recipe = new Recipe(format, List.of("bird"), path, Art.options(options).texts());
    Art.save(game, new Project(List.of(sprite), List.of(recipe)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "render @bird.png -o @game.pixrom",
        "export @bird.png -f coe -o @game.pixrom",
        "export @bird.png -o @link.png",
        "export @bird.png -o @a.mem --pixels index",
        "check @top.v -o @link.png",
        "check @top.v --expect @bird.png --diff @link.png"
      })
  void aProjectIsNeverOverwrittenByAnythingElse(String command) throws IOException {
    Files.createSymbolicLink(folder.resolve("link.png"), game);
    Path disguised = Files.copy(GAME, folder.resolve("a_palette.mem"));

    Result result = run(command);

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("this is a project");
    assertThat(game).hasSameBinaryContentAs(GAME);
    assertThat(disguised).hasSameBinaryContentAs(GAME);
    assertThat(folder.resolve("a.mem")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export @bird.png -o @./bird.png --scale 2",
        "export samples/bird.pixrom --map-palette @bird.png -o @bird.png",
        "render samples/bird.pixrom --map-palette @bird.png -o @bird.png",
        "import samples/bird.pixrom --input-palette @bird.png -o @bird.png",
        "import @bird.png --add -o @bird.png",
        "check @top.v --expect @bird.png -o @bird.png"
      })
  void nothingThatACommandReadsIsOverwritten(String command) throws IOException {
    byte[] before = Files.readAllBytes(png);

    assertThat(run(command).err()).contains("the file that it is made from");
    assertThat(png).hasBinaryContent(before);
  }

  @Test
  void aCheckDoesNotWriteOnePictureOverAnother() {
    assertThat(run("check @top.v --expect @bird.png -o @a.png --diff @./a.png").err())
        .contains("name the same file");
  }

  @Test
  void aKitSparesItsInputAndProjectsEvenWhenForced() throws IOException {
    String options = " --board basys3 --lang verilog --force -o @kit";
    run("kit @bird.png" + options).ok();
    Path readme = folder.resolve("kit/README.md");
    Files.write(readme, Files.readAllBytes(png));
    assertThat(run("kit @kit/README.md" + options).err()).contains("that it is made from");

    Files.write(readme, Files.readAllBytes(GAME));
    assertThat(run("kit @bird.png" + options).err()).contains("this is a project");
    assertThat(readme).hasSameBinaryContentAs(GAME);
  }

  @Test
  void anImportKeepsEachOtherProjectBesideTheNewOne() throws IOException {
    Result result = run("import @bird.png -o @game.pixrom");

    assertThat(result.exit()).isZero();
    assertThat(result.err()).contains("font \"game font\"", "game.pixrom.bak", "use --add");
    Files.writeString(game, "{\"pixrom\": 99}");
    run("import @bird.png -o @game.pixrom").ok();
    assertThat(folder.resolve("game.pixrom.bak")).hasSameBinaryContentAs(GAME);
    assertThat(folder.resolve("game.pixrom.2.bak")).hasContent("{\"pixrom\": 99}");
  }

  @Test
  void aRepeatedImportIsSilentAndKeepsTheRecipes() throws IOException {
    save(LARGE, "coe", "a.coe");

    assertThat(run("import @bird.png -o @game.pixrom")).isEqualTo(new Result(0, "", ""));
    assertThat(project().get(Sprite.class, "bird").width()).isEqualTo(2);
    assertThat(project().recipes()).hasSize(1);
    assertThat(files()).containsExactly("bird.png", "game.pixrom");
  }

  @Test
  void anImportThatChangesItsOwnInputKeepsIt() {
    save(LARGE, "coe", "a.coe");

    assertThat(run("import @game.pixrom --colors 2 -o @game.pixrom").err()).contains(".bak");
  }

  @Test
  void addingAgainUpdatesTheItemAndLeavesTheRest() throws IOException {
    List<Item> before = project().items();
    run("import @bird.png --add -o @game.pixrom").ok();
    Art.write(png, LARGE, "png");

    assertThat(run("import @bird.png --add -o @game.pixrom")).isEqualTo(new Result(0, "", ""));
    assertThat(project().items()).containsAll(before).hasSize(before.size() + 1);
    assertThat(project().get(Sprite.class, "bird").width()).isEqualTo(3);
    assertThat(files()).containsExactly("bird.png", "game.pixrom");
  }

  @Test
  void addingOverAnItemThatWasDrawnKeepsTheOldProject() throws IOException {
    run("import @bird.png --add -o @game.pixrom").ok();
    Art.save(game, project().with(LARGE));
    byte[] drawn = Files.readAllBytes(game);

    assertThat(run("import @bird.png --add -o @game.pixrom").err())
        .contains("sprite \"bird\"", "game.pixrom.bak");
    assertThat(folder.resolve("game.pixrom.bak")).hasBinaryContent(drawn);
  }

  @Test
  void addingNeedsAProjectOrNoFile() throws IOException {
    run("import @bird.png --add -o @new.pixrom").ok();
    Files.writeString(game, "{\"pixrom\": 1, \"items\": [");

    assertThat(run("import @bird.png --add -o @game.pixrom").exit()).isEqualTo(2);
    assertThat(game).hasContent("{\"pixrom\": 1, \"items\": [");
    assertThat(files()).containsExactly("bird.png", "game.pixrom", "new.pixrom");
  }

  @ParameterizedTest
  @CsvSource({
    "vhdl-enum, top.vhd, 'library ieee;|use ieee.std_logic_1164.all;|entity top is end;|'",
    "vhdl-array, top.vhd, 'library ieee;|use ieee.std_logic_1164.all;|entity top is end;|'",
    "coe, Makefile, 'all:|\tvivado|'",
    "mem, program.mem, '00000013|00100093|'",
    "bin, notes.txt, 'my notes'",
    "png, a.png, 'mine'"
  })
  void aRecipeKeepsAFileThatItDidNotWrite(String format, String name, String lines)
      throws IOException {
    String mine = lines.replace('|', '\n');
    Path file = Files.writeString(folder.resolve(name), mine);
    save(SMALL, format, name);

    assertThat(run("export @game.pixrom --all --dry-run").err()).contains(name + " holds");
    assertThat(run("export @game.pixrom --all").err()).contains("kept as " + name + ".bak");
    assertThat(Files.readString(folder.resolve(name + ".bak"))).isEqualTo(mine);
    assertThat(Files.mismatch(file, folder.resolve(name + ".bak"))).isNotNegative();
  }

  @Test
  void aRecipeKeepsItsOwnOutputOnceThatHasBeenEdited() throws IOException {
    save(SMALL, "vhdl-enum", "a.vhd");
    run("export @game.pixrom --all").ok();
    Path file = folder.resolve("a.vhd");
    Files.writeString(file, Files.readString(file) + "-- mine\n");
    run("export @game.pixrom --all").ok();

    assertThat(folder.resolve("a.vhd.bak")).content().endsWith("-- mine\n");
  }

  @Test
  void aPaletteFileDoesNotDestroyOneOfTheUsers() throws IOException {
    Files.writeString(folder.resolve("a_palette.mem"), "FF0000\n");
    run("export @bird.png -o @a.mem --pixels index").ok();
    Art.write(png, LARGE, "png");
    run("export @bird.png -o @a.mem --pixels index").ok();

    assertThat(folder.resolve("a_palette.mem.bak")).hasContent("FF0000\n");
    assertThat(files()).filteredOn(name -> name.endsWith(".bak")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bin", "png", "gif", "mem", "ihex", "vhdl-enum"})
  void aRepeatedRecipeLeavesNothingBehindWhateverTheArt(String format) throws IOException {
    Art.save(game, Project.of(SMALL));
    run("export @game.pixrom -o @out --save-recipe -f " + format).ok();
    for (Sprite art : List.of(LARGE, SMALL)) {
      Art.save(game, project().with(art));
      assertThat(run("export @game.pixrom --all").err()).startsWith("wrote ").hasLineCount(1);
    }
    assertThat(files()).containsExactly("bird.png", "game.pixrom", "out");
  }

  @Test
  void lineEndsThatGitChangedAreNoEdit() throws IOException {
    save(SMALL, "mem", "out");
    run("export @game.pixrom --all").ok();
    Path out = folder.resolve("out");
    Files.writeString(out, Files.readString(out).replace("\n", "\r\n"));
    save(LARGE, "mem", "out");

    assertThat(run("export @game.pixrom --all").err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bin",
        "png",
        "gif",
        "mem no-comments",
        "coe no-comments",
        "mif",
        "ihex",
        "gowin-mi",
        "logisim",
        "gpl",
        "c",
        "vhdl-enum",
        "vhdl-array",
        "verilog-rom no-comments"
      })
  void anOutputFromAnotherComputerIsCopiedOutOfSight(String export) throws IOException {
    String[] words = export.split(" ");
    String[] options = Arrays.copyOfRange(words, 1, words.length);
    save(Art.bird(), words[0], "theirs/out", options);
    run("export @game.pixrom --all").ok();
    byte[] theirs = Files.readAllBytes(folder.resolve("theirs/out"));
    Files.write(folder.resolve("out"), theirs);
    Sprite redrawn = Art.bird().mapCels(cel -> cel.edit().set(0, 0, 3).snapshot());
    save(words[0].equals("gpl") ? LARGE : redrawn, words[0], "out", options);

    String said = run("export @game.pixrom --all").err();

    assertThat(files()).containsExactly("bird.png", "game.pixrom", "out", "theirs");
    assertThat(Path.of(said.replaceFirst("(?s).*A copy is in (.*\\.bak)\\..*", "$1")))
        .hasBinaryContent(theirs);
  }

  @Test
  void recipesThatWouldShareAFileAreFoundOut() throws IOException {
    Files.createSymbolicLink(folder.resolve("link.mem"), folder.resolve("a.mem"));
    save(SMALL, "mem", "a.mem");
    Recipe first = project().recipes().get(0);
    Art.save(game, project().withRecipes(List.of(first, first.withPath("link.mem"))));
    assertThat(run("export @game.pixrom --all").err()).contains("another recipe writes");

    Art.save(game, project().withRecipes(List.of(first, first.withPath("A.mem"))));
    assertThat(run("export @game.pixrom --all").err()).contains("differ only in letter case");
  }

  @Test
  void commandsThatChangeOneProjectAtOnceAllCount() throws Exception {
    int items = project().items().size();
    Files.copy(png, folder.resolve("fish.png"));
    List<Process> running = new ArrayList<>();
    for (String command :
        List.of(
            "export @game.pixrom -o @a.coe --save-recipe",
            "export @game.pixrom -o @a.mif --save-recipe",
            "import @bird.png --add -o @game.pixrom",
            "import @fish.png --add -o @game.pixrom")) {
      ProcessBuilder process = new ProcessBuilder(Jvm.command(Main.class, words(command)));
      process.environment().put("PIXROM_HOME", folder.resolve("home").toString());
      running.add(process.redirectError(ProcessBuilder.Redirect.DISCARD).start());
    }
    for (Process process : running) {
      assertThat(process.waitFor()).isZero();
    }

    assertThat(project().recipes()).hasSize(2);
    assertThat(project().items()).hasSize(items + 2);
    assertThat(files())
        .containsExactly("a.coe", "a.mif", "bird.png", "fish.png", "game.pixrom", "home");
  }
}
