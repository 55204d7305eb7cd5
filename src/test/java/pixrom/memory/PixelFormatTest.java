package pixrom.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import pixrom.format.Art;
import pixrom.model.Mention;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;
import pixrom.model.Sprite;

class PixelFormatTest {
  @ParameterizedTest
  @CsvSource({
    "RGB444, F82",
    "BGR444, 28F",
    "RGB332, F0",
    "RGB565, FC44",
    "RGB888, FF8822",
    "RGB222, 38",
    "RGB111, 6",
    "MONO, 1"
  })
  void putsRedHighAndRepeatsBits(PixelFormat format, String expected) {
    assertThat(format.encode(new Rgb444(0xF82))).isEqualTo(Integer.parseInt(expected, 16));
  }

  @ParameterizedTest
  @EnumSource(names = {"RGB444", "BGR444", "RGB565", "RGB888"})
  void wideFormatsKeepEveryColour(PixelFormat format) {
    for (int value = 0; value < 4096; value++) {
      for (Rounding rounding : Rounding.values()) {
        assertThat(format.decode(format.encode(new Rgb444(value)), rounding).value())
            .isEqualTo(value);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"RGB332", "RGB222", "RGB111", "MONO"})
  void narrowFormatsKeepEveryCode(PixelFormat format) {
    for (int code = 0; code < 1 << format.bits(); code++) {
      assertThat(format.encode(format.decode(code, Rounding.NEAREST))).isEqualTo(code);
    }
  }

  @Test
  void aKeyDiffersFromEveryColourAfterNarrowing() {
    Sprite sprite = Art.sprite("s", 2, 0xE1E, Art.CLEAR);

    assertThat(PixelCoding.of(sprite, PixelFormat.RGB444, Transparency.KEY).key()).hasValue(0xF0F);
    assertThat(PixelCoding.of(sprite, PixelFormat.RGB332, Transparency.KEY).key().orElseThrow())
        .isNotEqualTo(PixelFormat.RGB332.encode(new Rgb444(0xE1E)));
    assertThatThrownBy(
            () -> PixelCoding.of(sprite, PixelFormat.RGB332, Transparency.KEY, Rgb444.parse("F0F")))
        .hasMessageContaining("also a colour of the picture");
  }

  @Test
  void suggestsAMaskWhenNoKeyIsFree() {
    assertThatThrownBy(
            () ->
                PixelCoding.of(
                    Art.sprite("s", 3, 0x000, 0xFFF, Art.CLEAR),
                    PixelFormat.MONO,
                    Transparency.KEY))
        .hasMessageContaining(new Mention("transparency", "mask").toString());
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "3, 2", "16, 4", "17, 5", "256, 8", "257, 9"})
  void anIndexHasTheFewestBitsThatHoldThePalette(int colors, int bits) {
    Sprite sprite = Art.sprite("s", colors, IntStream.range(0, colors).toArray());

    assertThat(PixelCoding.of(sprite, PixelFormat.INDEX, Transparency.BLACK).bits())
        .isEqualTo(bits);
  }
}
