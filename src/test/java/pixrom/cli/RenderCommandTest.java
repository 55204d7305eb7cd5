package pixrom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.model.Rect;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;
import pixrom.video.Shade;

/** {@code pixrom render}, with its PNG read back by the JDK's own decoder. */
class RenderCommandTest {
  @TempDir Path folder;

  @Test
  void theBirdIsWhereExercise54PutsIt() throws IOException {
    BufferedImage image = render("samples/bird.pixrom");

    assertThat(new Rect(0, 0, image.getWidth(), image.getHeight()))
        .isEqualTo(new Rect(0, 0, 1024, 600));
    assertThat(area(image, rgb -> rgb != 0)).isEqualTo(new Rect(512, 299, 12, 12));
    assertThat(image.getRGB(511 + 7, 299)).isEqualTo(0xFF007700);
  }

  @Test
  void theWholeFrameHasTheRedSquareAtItsCounts() throws IOException {
    BufferedImage image = render("samples/red-square.pixrom", "--full");

    assertThat(area(image, rgb -> true)).isEqualTo(new Rect(0, 0, 1344, 625));
    assertThat(area(image, rgb -> rgb == 0xFF0000)).isEqualTo(new Rect(650, 165, 300, 300));
    assertThat(area(image, rgb -> rgb == 0)).isEqualTo(new Rect(288, 15, 1024, 600));
    assertThat(area(image, rgb -> rgb == Shade.HSYNC.rgb())).isEqualTo(new Rect(0, 3, 48, 622));
  }

  @Test
  void theColourBarsRunFromWhiteToBlack() throws IOException {
    BufferedImage image = render("samples/colour-bars.pixrom");

    assertThat(IntStream.range(0, 8).map(bar -> image.getRGB(80 * bar, 0) & 0xFFFFFF))
        .containsExactly(0xFFFFFF, 0xFFFF00, 0x00FFFF, 0x00FF00, 0xFF00FF, 0xFF0000, 0x0000FF, 0);
  }

  @Test
  void aBoardWithOnePinAChannelShowsOnlyBlackAndWhiteForGreys() throws IOException {
    BufferedImage image =
        render(
            "samples/colour-bars.pixrom",
            "--board",
            "src/test/resources/pixrom/video/three-pins.json");

    assertThat(image.getRGB(7 * 40, 479)).isEqualTo(0xFF000000);
    assertThat(image.getRGB(8 * 40, 479)).isEqualTo(0xFFFFFFFF);
  }

  @Test
  void aBareImageIsCentredOnBlackOrPlaced() throws IOException {
    Path file = folder.resolve("white.png");
    BufferedImage white = new BufferedImage(3, 1, BufferedImage.TYPE_INT_RGB);
    white.setRGB(0, 0, 3, 1, new int[] {-1, -1, -1}, 0, 3);
    ImageIO.write(white, "png", file.toFile());

    assertThat(area(render(file), rgb -> rgb != 0)).isEqualTo(new Rect(318, 239, 3, 1));
    assertThat(area(render(file, "--mode", "800x600@72", "--scale", 5), rgb -> rgb != 0))
        .isEqualTo(new Rect(392, 297, 15, 5));
    assertThat(area(render(file, "--at", "-1,7"), rgb -> rgb != 0)).isEqualTo(new Rect(0, 7, 2, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--mode | 640x480@61 | 640x480@72",
        "--mode | huge | 1024x600@60",
        "--at | 5 | not a position",
        "--scale | 0 | between 1 and 64",
        "--frame | -1 | --frame",
        "--board | none | zedboard"
      })
  void aBadOptionLeavesNoFile(String option, String value, String hint) {
    Path output = folder.resolve("out.png");

    Result result =
        Pixrom.run("render", "samples/bird.pixrom", "--item", "bird", option, value, "-o", output);

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(hint).hasLineCount(1);
    assertThat(output).doesNotExist();
  }

  @Test
  void noPngIsPassedOffAsAnotherFormat() {
    Path output = folder.resolve("out.JPG");

    assertThat(Pixrom.run("render", "samples/bird.pixrom", "-o", output).err()).contains(".png");
    assertThat(output).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bird.pixrom --item bird --at 640,0  | true
          bird.pixrom --item bird --at 0,-12  | true
          bird.pixrom --item bird --at 639,-11 | false
          bird.pixrom --mode 640x480          | false
          """)
  void warnsOfAThingThatIsWhollyOutOfSight(String options, boolean warns) {
    String line = "render samples/" + options;
    Result result =
        Pixrom.run(
            Stream.concat(
                    Arrays.stream(line.split(" ")), Stream.of("-o", folder.resolve("out.png")))
                .toArray());

    result.ok();
    assertThat(result.err().contains("leaves out 1 thing")).isEqualTo(warns);
  }

  @Test
  void neverWritesOverItsInput() throws IOException {
    Path project = Files.copy(Path.of("samples/bird.pixrom"), folder.resolve("bird.pixrom"));

    assertThat(Pixrom.run("render", project, "-o", project).exit()).isEqualTo(2);
    assertThat(project).hasSameBinaryContentAs(Path.of("samples/bird.pixrom"));
  }

  private BufferedImage render(Object... args) throws IOException {
    Path output = folder.resolve("out.png");
    Pixrom.run(Stream.concat(Stream.of("render", "-o", output), Arrays.stream(args)).toArray())
        .ok();
    return ImageIO.read(output.toFile());
  }

  /** The smallest rectangle around the pixels whose colour passes a test. */
  private static Rect area(BufferedImage image, IntPredicate test) {
    Rect area = Rect.EMPTY;
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        area = test.test(image.getRGB(x, y) & 0xFFFFFF) ? area.union(new Rect(x, y, 1, 1)) : area;
      }
    }
    return area;
  }
}
