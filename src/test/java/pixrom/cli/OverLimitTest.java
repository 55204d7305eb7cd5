package pixrom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.format.Art;
import pixrom.testing.Jvm;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;

/** Input past a limit is refused by name, in a heap far too small to hold it. */
class OverLimitTest {
  private static final int SIDE = 4096;

  @TempDir Path folder;

  /** Runs {@code info} with each argument's words, and prints what it said. */
  static final class Infos {
    private Infos() {}

    public static void main(String[] commands) {
      for (String command : commands) {
        System.out.print(Pixrom.run((Object[]) ("info " + command).split(" ")).err());
      }
    }
  }

  @Test
  void theLimitIsNamedBeforeMemoryIsTaken() throws IOException {
    Art.write(folder.resolve("small.png"), Art.bird(), "png");
    BufferedImage large = new BufferedImage(SIDE + 1, 1400, BufferedImage.TYPE_BYTE_BINARY);
    for (String format : List.of("png", "gif", "bmp", "jpg")) {
      assertThat(ImageIO.write(large, format, folder.resolve("a." + format).toFile())).isTrue();
    }
    writeFiveLayers(folder.resolve("five.pixrom"));
    Files.write(folder.resolve("five.ase"), fiveAsepriteLayers());
    List<String> command =
        new ArrayList<>(
            Jvm.command(
                Infos.class,
                "five.pixrom",
                "five.ase",
                "small.png --resize 4096x4096 --as font",
                "small.png --resize 5000x5000",
                "small.png --resize 5000x5000 --as sprites",
                "a.png",
                "a.gif",
                "a.bmp",
                "a.jpg"));
    command.add(1, "-Xmx20m");

    List<String> said = Programs.run(folder, command.toArray()).ok().lines().toList();

    assertThat(said).hasSize(9);
    assertThat(said.get(0)).contains("five.pixrom", "a project holds 67,108,864");
    assertThat(said.get(1)).contains("five.ase", "the limit is 33,554,432");
    assertThat(said.get(2)).contains("between 1 and 32");
    assertThat(said.subList(3, 9)).allMatch(line -> line.contains("between 1 and 4096"));
  }

  /** One layer is drawn all over, which makes the file as large as the heap. */
  private static void writeFiveLayers(Path file) throws IOException {
    try (Writer text = Files.newBufferedWriter(file)) {
      text.write(
          """
          {"pixrom": 1, "recipes": [], "items": [{"kind": "sprite", "name": "a", "width": 4096,
           "height": 4096, "colors": [{"name": "red", "rgb": "F00"}], "durations": [6], "layers": [
          """);
      String layer = "{\"name\": \"a\", \"visible\": true, \"locked\": false, \"frames\": [[";
      text.write((layer + "]]},").repeat(4) + layer);
      for (int y = 0; y < SIDE; y++) {
        text.write((y == 0 ? "\"" : ",\n\"") + "0".repeat(SIDE) + "\"");
      }
      text.write("]]}]}]}");
    }
  }

  private static byte[] fiveAsepriteLayers() {
    int chunk = 24;
    ByteBuffer file = ByteBuffer.allocate(128 + 16 + 5 * chunk).order(ByteOrder.LITTLE_ENDIAN);
    file.putInt(file.capacity()).putShort((short) 0xA5E0).putShort((short) 1);
    file.putShort((short) SIDE).putShort((short) SIDE).putShort((short) 32);
    file.position(128).putInt(16 + 5 * chunk).putShort((short) 0xF1FA).putShort((short) 5);
    for (int i = 0; i < 5; i++) {
      file.position(128 + 16 + i * chunk).putInt(chunk).putShort((short) 0x2004);
    }
    return file.array();
  }
}
