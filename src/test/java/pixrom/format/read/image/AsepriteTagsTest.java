package pixrom.format.read.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pixrom.format.read.ByteReader;
import pixrom.model.AnimationTag;

class AsepriteTagsTest {
  private final ByteBuffer chunk = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);

  private void tag(String name, int first, int last, int direction, int repeats) {
    chunk
        .putShort((short) first)
        .putShort((short) last)
        .put((byte) direction)
        .putShort((short) repeats)
        .put(new byte[10])
        .putShort((short) name.length())
        .put(name.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void repeatsSharedNamesAndStrayFramesAreSettled() {
    chunk.putShort((short) 5).put(new byte[8]);
    tag("run", 0, 9, 1, 0);
    tag("run", 0, 1, 3, 1);
    tag("", 1, 2, 2, 2);
    tag("lost", 4, 5, 0, 0);
    tag("blink", 3, 3, 0, 3);
    AsepriteTags tags = new AsepriteTags();
    tags.read(ByteReader.littleEndian(chunk.array()), 4);
    List<String> warnings = new ArrayList<>();
    assertThat(tags.finish(warnings::add))
        .containsExactly(
            new AnimationTag("run", 0, 3, AnimationTag.Direction.REVERSE, true),
            new AnimationTag("run 2", 0, 1, AnimationTag.Direction.REVERSE, false),
            new AnimationTag("Tag", 1, 2, AnimationTag.Direction.PING_PONG, false),
            new AnimationTag("blink", 3, 3, AnimationTag.Direction.FORWARD, false));
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("lost", "left out");
    assertThat(warnings.get(1)).contains("blink", "3 times");
  }
}
