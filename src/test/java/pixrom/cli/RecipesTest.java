package pixrom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.format.Art;
import pixrom.format.Readers;
import pixrom.model.Feedback;
import pixrom.model.Project;
import pixrom.model.Recipe;
import pixrom.model.Sprite;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;
import pixrom.workspace.InputFiles;

class RecipesTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000);

  @TempDir Path root;
  private Path folder;
  private Path project;

  @BeforeEach
  void makeProject() throws IOException {
    folder = Files.createDirectory(root.resolve("game"));
    project = Files.copy(Art.BIRD, folder.resolve("bird.pixrom"));
  }

  private static Recipe recipe(String format, String path, String... options) {
    return new Recipe(format, List.of("bird"), path, Art.options(options).texts());
  }

  private void save(Sprite sprite, Recipe... recipes) {
    Art.save(project, new Project(List.of(sprite), List.of(recipes)));
  }

  @Test
  void aSavedRecipeRepeatsItsExportFromAnyFolder() throws IOException {
    Path out = Files.createDirectory(folder.resolve("rtl")).resolve("bird.mem");
    Pixrom.run("export", project, "-o", out, "--pixels", "rgb332", "--save-recipe").ok();
    Pixrom.run("export", project, "-o", out, "--pixels", "index", "--save-recipe").ok();
    Path moved =
        Files.copy(project, Files.createDirectory(root.resolve("moved")).resolve("bird.pixrom"));

    Pixrom.run("export", moved, "--all").ok();

    assertThat(InputFiles.project(moved, Feedback.NONE).recipes())
        .containsExactly(recipe("mem", "rtl/bird.mem", "pixels=index"));
    assertThat(root.resolve("moved/rtl/bird.mem")).hasSameBinaryContentAs(out);
    assertThat(root.resolve("moved/rtl/bird_palette.mem")).exists();
  }

  @Test
  void aDryRunListsTheOutputsAndWritesNone() {
    save(Art.bird(), recipe("mem", "rtl/a.mem", "pixels=index"));

    assertThat(Pixrom.run("export", project, "--all", "--dry-run").ok())
        .contains("a.mem", "a_palette.mem")
        .hasLineCount(2);
    assertThat(folder.resolve("rtl")).doesNotExist();
  }

  @Test
  void onlyAProjectHasRecipes() {
    Result result =
        Pixrom.run("export", Art.write(folder.resolve("a.png"), Art.bird(), "png"), "--all");

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("a.png: only a project has recipes");
  }

  @Test
  void unchangedOutputsAreNotTouched() throws IOException {
    Recipe[] recipes = {recipe("coe", "a.coe"), recipe("gpl", "a.gpl")};
    save(Art.bird(), recipes);
    Pixrom.run("export", project, "--all").ok();
    Files.setLastModifiedTime(folder.resolve("a.coe"), LONG_AGO);
    Files.setLastModifiedTime(folder.resolve("a.gpl"), LONG_AGO);
    save(Art.bird().mapCels(cel -> cel.edit().set(0, 0, 3).snapshot()), recipes);

    Pixrom.run("export", project, "--all").ok();

    assertThat(Files.getLastModifiedTime(folder.resolve("a.coe"))).isNotEqualTo(LONG_AGO);
    assertThat(Files.getLastModifiedTime(folder.resolve("a.gpl"))).isEqualTo(LONG_AGO);
  }

  @ParameterizedTest
  @CsvSource({
    "../out.coe, out.coe",
    "new/../../out.coe, out.coe",
    "ROOT/out.coe, out.coe",
    "../game2/out.coe, game2/out.coe",
    "up/out.coe, out.coe",
    "dangling.coe, out.coe",
    ".git/config, game/.git/config"
  })
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link needs a privilege")
  void writingOutsideTheFolderNeedsConsent(String path, String lands) throws IOException {
    Files.createSymbolicLink(folder.resolve("up"), root);
    Files.createSymbolicLink(folder.resolve("dangling.coe"), root.resolve("out.coe"));
    save(
        Art.bird(),
        recipe("mem", "fine.mem"),
        recipe("coe", path.replace("ROOT", root.toString())));

    Result refused = Pixrom.run("export", project, "--all");

    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("--allow-outside");
    assertThat(root.resolve(lands)).doesNotExist();
    assertThat(folder.resolve("fine.mem")).doesNotExist();
    Pixrom.run("export", project, "--all", "--allow-outside").ok();
    assertThat(root.resolve(lands)).exists();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link needs a privilege")
  void aSideFileThatIsALinkNeedsConsentToo() throws IOException {
    Path outside = Readers.write(root.resolve("notes.txt"), "mine");
    Files.createSymbolicLink(folder.resolve("a_palette.mem"), outside);
    save(Art.bird(), recipe("mem", "a.mem", "pixels=index"));

    assertThat(Pixrom.run("export", project, "--all").exit()).isEqualTo(2);
    assertThat(outside).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({
    "hologram, b.x, no-comments, no format called",
    "coe, b.coe, sparkle=3, no option called",
    "coe, b.coe, pixels=cmyk, cmyk",
    "coe, bird.pixrom, no-comments, overwrite",
    "coe, a.mem, no-comments, another recipe",
    "coe, ., no-comments, folder"
  })
  void aFaultyRecipeStopsThemAll(String format, String path, String option, String message) {
    save(Art.bird(), recipe("mem", "a.mem"), recipe(format, path, option));

    Result result = Pixrom.run("export", project, "--all");

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("recipe for " + path, message);
    assertThat(folder.resolve("a.mem")).doesNotExist();
  }

  @Test
  void watchFollowsEverySaveAndOutlivesABrokenOne() throws Exception {
    Recipe recipe = recipe("mem", "a.mem", "no-comments");
    save(Art.sprite("bird", 1, 0x111), recipe);
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new PrintStream(OutputStream.nullOutputStream()),
            new PrintStream(err, true, StandardCharsets.UTF_8));
    FutureTask<Integer> watch =
        new FutureTask<>(
            () ->
                Cli.run(
                    new String[] {"export", project.toString(), "--all", "--watch"},
                    terminal,
                    file -> 0));
    Thread thread = new Thread(watch);
    thread.start();
    try {
      await(err, "Watching");
      assertThat(folder.resolve("a.mem")).hasContent("111");
      Readers.write(project, "{\"pixrom\": 1, \"items\": [");
      await(err, "pixrom: ");
      save(Art.sprite("bird", 1, 0x222), recipe);
      await(err, "wrote");
      assertThat(folder.resolve("a.mem")).hasContent("222");
    } finally {
      thread.interrupt();
    }
    assertThat(watch.get()).isZero();
  }

  private static void await(ByteArrayOutputStream err, String text) throws InterruptedException {
    for (int tries = 0;
        tries < 3000 && !err.toString(StandardCharsets.UTF_8).contains(text);
        tries++) {
      Thread.sleep(20);
    }
    assertThat(err.toString(StandardCharsets.UTF_8)).contains(text);
    err.reset();
  }
}
