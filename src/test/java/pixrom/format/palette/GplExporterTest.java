package pixrom.format.palette;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pixrom.format.Art;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Swatch;

class GplExporterTest {
  @Test
  void writesEachColourInOrderOnOneLine() {
    Palette palette =
        new Palette(
            "my\ninks",
            List.of(
                new Swatch("größe\r\n1 2 3", new Rgb444(0xF80)),
                new Swatch("", new Rgb444(0x001))));

    assertThat(Art.text(palette, "gpl"))
        .isEqualTo("GIMP Palette\nName: my inks\n#\n255 136   0\tgröße 1 2 3\n  0   0  17\n");
  }
}
