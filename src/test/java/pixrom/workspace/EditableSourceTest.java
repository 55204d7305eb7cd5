package pixrom.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditableSourceTest {
  @TempDir Path folder;

  private Path file(String text, Charset charset) throws IOException {
    return Files.writeString(folder.resolve("game.v"), text, charset);
  }

  @Test
  void savingKeepsTheEncodingAndTheLineEndings() throws IOException {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1)) {
      for (String end : List.of("\n", "\r\n")) {
        Path file = file("// größe" + end + "\tx = 1;" + end, charset);

        EditableSource read = EditableSource.read(file);
        EditableSource saved = read.save(read.text().replace("1;", "2;\n"));

        assertThat(read.text()).isEqualTo("// größe\n\tx = 1;\n");
        assertThat(file)
            .hasBinaryContent(("// größe" + end + "\tx = 2;" + end + end).getBytes(charset));
        assertThat(read.changedOnDisk()).isTrue();
        assertThat(saved.changedOnDisk()).isFalse();
      }
    }
  }

  @Test
  void whatCouldNotBeGivenBackIsRefused() throws IOException {
    for (String text : List.of("a\r\nb\n", "a\rb", "a\fb", "x".repeat(200_000))) {
      Path file = file(text, StandardCharsets.UTF_8);

      assertThatThrownBy(() -> EditableSource.read(file))
          .hasMessageContainingAll("game.v", "text editor");
    }
  }

  @Test
  void aCharacterThatTheEncodingLacksIsRefused() throws IOException {
    EditableSource read = EditableSource.read(file("// é\n", StandardCharsets.ISO_8859_1));

    assertThatThrownBy(() -> read.save("// →\n")).hasMessageContaining("not in UTF-8");
    assertThat(read.changedOnDisk()).isFalse();
  }
}
