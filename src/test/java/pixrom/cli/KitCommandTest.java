package pixrom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.format.Art;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;
import pixrom.video.Exercise;

/** {@code pixrom kit} and {@code pixrom boards}, as a Makefile would use them. */
class KitCommandTest {
  private static final String BIRD = "samples/bird.pixrom";

  @TempDir Path folder;

  private Path kit() {
    return folder.resolve("kit");
  }

  private Result kit(Object input, Object... options) {
    return Pixrom.run(
        Stream.concat(Stream.of("kit", input, "-o", kit()), Stream.of(options)).toArray());
  }

  private Path stripes(int width, int height, int colors) throws IOException {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < width * height; i++) {
      image.setRGB(i % width, i / width, Rgb444.widen(i % colors));
    }
    Path file = folder.resolve("stripes.png");
    ImageIO.write(image, "png", file.toFile());
    return file;
  }

  @Test
  void theProjectsBoardIsTakenUnlessAnotherIsNamed() {
    Path project =
        Art.save(
            kit().resolveSibling("p.pixrom"), Project.of(Art.bird()).withBoard(Exercise.BOARD));

    assertThat(kit(BIRD).err()).contains("names no board", "--board");
    kit(project).ok();
    assertThat(kit().resolve("rtl/vga_top.vhd"))
        .content()
        .contains("1024x600@60", "bird_x <= 511;");
    kit(project, "--board", "basys3").ok();
    assertThat(kit().resolve("rtl/vga_top.vhd")).content().contains("640x480@60", "bird_x <= 313;");
  }

  @Test
  void aBareImageGetsTheBoardsUsualModeAndItsPlace() throws IOException {
    Result result = kit(stripes(4, 2, 3), "--board", "zedboard", "--at", "-3,7", "--scale", 5);

    result.ok();
    assertThat(result.out()).isEmpty();
    assertThat(kit().resolve("rtl/vga_top.vhd"))
        .content()
        .contains("1024x600@60", "stripes_x <= -3;");
    assertThat(kit().resolve("rtl/vga_scene.vhd")).content().contains("SCALE => 5");
  }

  @ParameterizedTest
  @CsvSource({"hero, hero", "bird, bird", "COM1, com1_px"})
  void theSpriteTakesTheNameThatIsAskedFor(String name, String stem) {
    kit(BIRD, "--board", "zedboard", "--name", name).ok();

    assertThat(kit().resolve("rtl/" + stem + ".mem")).exists();
    assertThat(kit().resolve("rtl/vga_top.vhd")).content().contains(name + "_x <= 511;");
  }

  @Test
  void aChangedFileStopsEverythingUntilTheUserDecides() throws IOException {
    Path top = kit().resolve("rtl/vga_top.vhd");
    kit(BIRD, "--board", "basys3").ok();
    Files.writeString(top, "-- my game");

    Result refused = kit(BIRD, "--board", "zedboard");
    assertThat(refused.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(refused.err()).contains("rtl/vga_top.vhd", "--force");
    assertThat(kit().resolve("constraints/zedboard.xdc")).doesNotExist();

    kit(BIRD, "--board", "zedboard", "--keep").ok();
    assertThat(top).hasContent("-- my game");
    assertThat(kit().resolve("constraints/zedboard.xdc")).exists();
    assertThat(kit(BIRD, "--board", "zedboard").exit()).isEqualTo(ExitCode.BAD_INPUT);

    kit(BIRD, "--board", "zedboard", "--force").ok();
    assertThat(top).content().contains("entity vga_top");
  }

  @Test
  void aFileThatWasThereFirstIsTheUsers() throws IOException {
    Files.writeString(Files.createDirectories(kit()).resolve("README.md"), "mine");

    assertThat(kit(BIRD, "--board", "basys3").exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(kit().toFile().list()).containsExactly("README.md");
  }

  @Test
  void aSecondRunTouchesOnlyWhatChangedAndClearsAwayOnlyItsOwn() throws IOException {
    kit(BIRD, "--board", "basys3").ok();
    Files.setLastModifiedTime(kit().resolve("rtl/bird.mem"), FileTime.fromMillis(0));
    assertThat(kit(BIRD, "--board", "basys3", "--mode", "640x480").ok()).isEmpty();
    assertThat(Files.getLastModifiedTime(kit().resolve("rtl/bird.mem")).toMillis()).isZero();
    Files.writeString(kit().resolve("rtl/game.vhd"), "-- mine");
    Files.writeString(kit().resolve("rtl/vga_scene.vhd"), "-- mine too");

    Result result = kit(BIRD, "--board", "basys3", "--lang", "verilog");

    assertThat(result.err()).contains("vga_scene.vhd is no longer part of the kit");
    assertThat(kit().resolve("rtl").toFile().list((parent, name) -> name.endsWith(".vhd")))
        .containsExactlyInAnyOrder("game.vhd", "vga_scene.vhd");
  }

  @Test
  void aKitsListCannotMakeUsDeleteOutsideIt() throws IOException {
    kit(BIRD, "--board", "basys3").ok();
    Path list = kit().resolve(".pixrom-kit.json");
    Path outside = Files.copy(kit().resolve("build.tcl"), folder.resolve("build.tcl"));
    Files.writeString(list, Files.readString(list).replace("\"build.tcl", "\"../build.tcl"));

    kit(BIRD, "--board", "basys3").ok();

    assertThat(outside).exists();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --board icebreaker --mode 1920x1080 | It can clock 640x480@60
          --board basys3 --lang lucid         | alchitry-au
          --board basys3 --lang c             | vhdl, verilog or lucid
          --board basys3 --pixels rgb332      | rgb444 or index
          --board basys3 --force --keep       | only one
          --board spartan                     | zedboard, basys3
          """)
  void aRefusalLeavesNothingBehind(String options, String remedy) {
    Result result = kit(BIRD, (Object[]) options.split(" "));

    assertThat(result.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(result.err()).contains(remedy).hasLineCount(1);
    assertThat(kit()).doesNotExist();
  }

  @Test
  void aPictureThatOnlyFitsAsIndicesIsStoredSo() throws IOException {
    Result result = kit(stripes(640, 480, 16), "--board", "basys3", "--lang", "verilog");

    assertThat(result.err())
        .contains("in indexed colour", "would take 114 of 50 RAMB36 blocks")
        .doesNotContain("not fit");
    assertThat(kit().resolve("rtl/stripes.mem")).content().contains("stripes_palette.mem");
  }

  @Test
  void anOfferLeavesRoomForThePalette() throws IOException {
    // As 4-bit indices these pixels fill the iCEBreaker's 30 blocks exactly.
    Result result = kit(stripes(192, 160, 16), "--board", "icebreaker");

    assertThat(result.err()).contains("indexed colour reduced to 4 colours (16 of 30");
  }

  @Test
  void aPictureThatCannotFitIsWrittenWithAWarning() throws IOException {
    Result result = kit(stripes(640, 480, 4096), "--board", "basys3");

    result.ok();
    assertThat(result.err()).contains("does not fit", "half the size drawn at 2x");
  }

  @Test
  void aBuiltInBoardsFileIsAStartForOnesOwn() throws IOException {
    String file =
        Pixrom.run("boards", "basys3", "--file").ok().replace("basys3", "mine").replace("W5", "K9");

    kit(BIRD, "--board", Files.writeString(folder.resolve("mine.json"), file)).ok();

    assertThat(kit().resolve("constraints/mine.xdc")).content().contains("PACKAGE_PIN K9");
  }

  @Test
  void boardsListsAllEight() {
    JsonArray boards = JsonParser.parseString(Pixrom.run("boards", "--json").ok()).getAsJsonArray();

    assertThat(boards.asList())
        .map(board -> board.getAsJsonObject().get("name").getAsString())
        .containsExactly(
            "zedboard",
            "basys3",
            "nexys-a7",
            "de2-115",
            "de10-lite",
            "de1-soc",
            "icebreaker",
            "alchitry-au");
    assertThat(Pixrom.run("boards").ok()).hasLineCount(9);
    assertThat(Pixrom.run("boards", "icebreaker").ok())
        .contains("25.125 MHz", "4 2 47 45")
        .doesNotContain("1920");
  }
}
