package pixrom.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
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
  void everyMenuPathLeadsToACommand() throws IOException {
    MenuBar bar = find(MenuBar.class);
    List<String> paths = onFx(() -> bar.getMenus().stream().flatMap(ManualTest::pathsOf).toList());
    // The last four were menus once.
    Pattern start =
        Pattern.compile(
            "(?<!> )\\b(File|Edit|Tools|Project|Sprite|Text|Tiles|Colour|Hardware|View|Help|Select|Layer|Frame|Monitor) > ");
    List<String> mentions = new ArrayList<>();
    for (ManualView.Page page : ManualView.PAGES) {
      String text = Files.readString(Path.of("docs", page.name() + ".md")).replaceAll("\\s+", " ");
      start
          .matcher(text)
          .results()
          .forEach(
              found ->
                  mentions.add(
                      text.substring(found.start(), Math.min(text.length(), found.start() + 80))));
    }
    assertThat(mentions)
        .hasSizeGreaterThan(20)
        .filteredOn(mention -> paths.stream().noneMatch(mention::startsWith))
        .isEmpty();
  }

  /** A submenu counts as a command where the manual ends with it. */
  private static Stream<String> pathsOf(MenuItem item) {
    if (!(item instanceof Menu menu)) {
      return Stream.ofNullable(item.getText()).map(label -> label.replace("…", ""));
    }
    Event.fireEvent(menu, new Event(Menu.ON_SHOWING));
    return Stream.concat(
        Stream.of(menu.getText() + "**"),
        menu.getItems().stream()
            .flatMap(ManualTest::pathsOf)
            .map(rest -> menu.getText() + " > " + rest));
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
