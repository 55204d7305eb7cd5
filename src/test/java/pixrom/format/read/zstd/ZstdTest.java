package pixrom.format.read.zstd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.zip.DataFormatException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.testing.Programs;

@Tag("long")
class ZstdTest {
  @TempDir private Path folder;

  /**
   * Runs, noise and copies, over an alphabet of some size, so that every kind of block comes up.
   */
  private static byte[] sample(Random random) {
    byte[] bytes = new byte[1 + random.nextInt(1 << 3 + random.nextInt(17))];
    int alphabet = 1 << random.nextInt(9);
    int longest = 2 << random.nextInt(10);
    for (int at = 0; at < bytes.length; ) {
      int back = at > 0 && random.nextBoolean() ? 1 + random.nextInt(at) : 0;
      for (int end = Math.min(bytes.length, at + random.nextInt(longest)); at < end; at++) {
        bytes[at] =
            back > 0 ? bytes[at - back] : (byte) random.nextInt(1 + random.nextInt(alphabet));
      }
    }
    return bytes;
  }

  @Test
  void whatZstdPacksComesBackAndDamageIsRefusedOrReadWithinBounds()
      throws IOException, DataFormatException {
    Programs.require("zstd");
    Random random = new Random(16);
    for (int i = 0; i < 60; i++) {
      byte[] bytes = sample(random);
      Files.write(folder.resolve("a"), bytes);
      Programs.run(folder, "zstd", "-qf", "-" + (1 + random.nextInt(15)), "a").ok();
      byte[] packed = Files.readAllBytes(folder.resolve("a.zst"));
      assertThat(Zstd.unpack(packed, bytes.length)).isEqualTo(bytes);
      assertThatThrownBy(() -> Zstd.unpack(packed, bytes.length - 1))
          .isInstanceOf(DataFormatException.class);
      packed[random.nextInt(Math.min(60, packed.length))] ^= (byte) (1 + random.nextInt(255));
      try {
        assertThat(Zstd.unpack(packed, bytes.length).length).isLessThanOrEqualTo(bytes.length);
      } catch (DataFormatException refused) {
        // Either will do, and no other exception.
      }
    }
  }
}
