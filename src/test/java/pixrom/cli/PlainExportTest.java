package pixrom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.testing.Pixrom;

class PlainExportTest {
  @TempDir Path folder;

  private static String[] words(String line) {
    return ("export " + line).split(" ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-f coe",
        "-f mif --radix 2 --pixels rgb332",
        "-f mem --rounding truncate",
        "-f vhdl-enum --name größe",
        "-f no-such-format",
        "-f coe --radix 7",
        "-f gpl --stride 4",
        "-o no-such-folder/a.coe"
      })
  void givesWhatPicocliGives(String flags) throws IOException {
    // Its colours are not 12-bit, so that the rounding shows.
    BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 0x0F1FEF);
    Path input = folder.resolve("dot.png");
    javax.imageio.ImageIO.write(image, "png", input.toFile());
    String[] plain = words(input + " " + flags);
    String[] parsed = words(flags + " -- " + input);
    assertThat(PlainExport.parse(plain)).isPresent();
    assertThat(PlainExport.parse(parsed)).isEmpty();
    assertThat(Pixrom.run((Object[]) plain)).isEqualTo(Pixrom.run((Object[]) parsed));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-f coe",
        "a.png b.png -f coe",
        "a.png -f",
        "a.png -o -f coe",
        "a.png -f coe -f mif",
        "a.png -f coe --help",
        "--snippet a.png b.png",
        "a.png -f coe --item bird",
        "a.png -f coe --rounding up"
      })
  void leavesEverythingElseToPicocli(String line) {
    assertThat(PlainExport.parse(words(line))).isEmpty();
  }
}
