package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import pixrom.board.Boards;
import pixrom.hdl.Language;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.Project;
import pixrom.video.Modes;
import pixrom.video.StagedScene;
import pixrom.video.Staging;
import pixrom.workspace.InputFiles;

/**
 * Alchitry's tools are in no package repository, so this holds a Lucid kit to the text that they
 * were given: the V2 grammar parsed it, and the Verilog that the V1 compiler made of it passed the
 * kit's bench in Icarus. Do that again before changing what is expected here.
 */
class LucidKitTest {
  private static final Path CHECKED = Path.of("src/test/resources/pixrom/board/kit/lucid");

  /** The Lucid and the constraints of a kit, by file name. */
  private static Map<String, String> files(String scene, String board) {
    Project project = InputFiles.project(CHECKED.resolve("scenes.pixrom"), Feedback.NONE);
    StagedScene stage = Staging.of(scene).stage(project, Modes.VGA, Feedback.NONE);
    Kit kit =
        Kit.of(
            stage,
            Boards.find(board),
            Language.LUCID,
            Optional.of(PixelFormat.INDEX),
            Feedback.NONE);
    return kit.files().entrySet().stream()
        .filter(file -> file.getKey().matches(".*\\.(luc|acf)"))
        .collect(
            Collectors.toMap(
                file -> file.getKey().replaceFirst(".*/", ""), file -> file.getValue().toText()));
  }

  private static String sha256(String text) throws NoSuchAlgorithmException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
  }

  /** Generated files are kept whole. The fixed modules are resources already, so go by checksum. */
  @Test
  void aKitThatUsesEveryModuleIsAsItWasChecked() throws IOException, NoSuchAlgorithmException {
    Map<String, String> files = files("busy", CHECKED.resolve("dac-au.json").toString());
    List<String> checksums = new ArrayList<>();

    for (Map.Entry<String, String> file : files.entrySet()) {
      Path generated = CHECKED.resolve("busy").resolve(file.getKey());
      if (Files.exists(generated)) {
        assertThat(file.getValue()).isEqualTo(Files.readString(generated));
      } else {
        checksums.add(sha256(file.getValue()) + "  " + file.getKey());
      }
    }

    assertThat(files).containsKeys(CHECKED.resolve("busy").toFile().list());
    assertThat(checksums)
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(CHECKED.resolve("fixed-modules.sha256")));
  }

  /** A simulator never runs an {@code always} block that reads no signal. */
  @Test
  void anEmptyScenesColourComesFromASignal() {
    assertThat(files("empty", "alchitry-au").get("vga_scene.luc"))
        .contains("color = box_color;", ".fill(12h123)");
  }
}
