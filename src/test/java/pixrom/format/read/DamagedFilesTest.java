package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Damaged files are refused with a message, whatever the damage. */
class DamagedFilesTest {
  private static final int DAMAGES_A_SEED = 25;

  /** What fuzzing found. */
  @Test
  void anEmptyGifFrameOutsideTheScreenIsErasedSafely() {
    String screen = "474946383961" + "01000100800000" + "FF00000000FF";
    String erasedAfterwards = "21F9040800000000";
    String emptyAt0x2 = "2C" + "0000020000000100" + "00" + "0200";
    String red = "2C" + "0000000001000100" + "00" + "0202440100";
    byte[] gif = HexFormat.of().parseHex(screen + erasedAfterwards + emptyAt0x2 + red + "3B");
    assertThat(Imports.pixels(Imports.of("a.gif", gif).sprite(), 1)).isEqualTo("F00 / --- / ---");
  }

  @Test
  void noCutOrChangedByteCrashesAReader() throws IOException {
    Random random = new Random(7);
    for (List<byte[]> family : ImportFuzzer.seeds().values()) {
      for (byte[] seed : family) {
        for (int i = 0; i < DAMAGES_A_SEED; i++) {
          byte[] damaged =
              Arrays.copyOf(seed, i % 2 == 0 ? seed.length : 1 + random.nextInt(seed.length));
          damaged[random.nextInt(damaged.length)] = seed[random.nextInt(seed.length)];
          assertThatCode(() -> ImportFuzzer.fuzzerTestOneInput(damaged))
              .as(HexFormat.of().formatHex(damaged))
              .doesNotThrowAnyException();
        }
      }
    }
  }
}
