package pixrom.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import pixrom.testing.EditorTest;

/** The manual's window, on the pages in {@code docs}. */
@Tag("long")
class ManualTest extends EditorTest {
  private static Optional<URL> inDocs(String path) {
    try {
      return Optional.of(Path.of("docs", path).toUri().toURL());
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Node words(String wanted) {
    return find(
        node ->
            node instanceof Text text
                && text.getStyleClass().contains("words")
                && text.getText().equals(wanted));
  }

  @Test
  void everyPageForUsersIsListed() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".md"))
                  .map(name -> name.replace(".md", "")))
          .containsExactlyInAnyOrderElementsOf(
              Stream.concat(
                      ManualView.PAGES.stream().map(ManualView.Page::name),
                      Stream.of("architecture", "performance"))
                  .toList());
    }
  }

  @Test
  void helpOpensIt() {
    menu("Help", "Manual");
    assertThat(named("Pages").getScene().getWindow()).isNotSameAs(bench.stage());
  }

  @Test
  void aLinkLeadsToItsPage() {
    interact(
        () ->
            bench.dialogs().window("Manual", new ManualView(ManualTest::inDocs), 1040, 660).show());
    clickOn(find(node -> node instanceof ListCell<?> cell && "Drawing".equals(cell.getText())));
    Node link = words("glyphs and text");
    clickOn(link);
    assertThat(
            onFx(
                () ->
                    ((ListView<?>)
                            lookup(".list-view")
                                .match(node -> "Pages".equals(node.getAccessibleText()))
                                .query())
                        .getSelectionModel()
                        .getSelectedItem()
                        .toString()))
        .isEqualTo("Glyphs");
  }
}
