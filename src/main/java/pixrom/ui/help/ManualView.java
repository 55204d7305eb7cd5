package pixrom.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import pixrom.ui.widget.Widgets;

/** The manual: its pages listed at the left, and the chosen one beside them. */
final class ManualView extends BorderPane {
  /** A page: its file's name without ".md", and its title in the list. */
  record Page(String name, String title) {
    @Override
    public String toString() {
      return title;
    }
  }

  static final List<Page> PAGES =
      List.of(
          new Page("exercise-5.4", "Exercise 5.4"),
          new Page("window", "The window"),
          new Page("drawing", "Drawing"),
          new Page("glyphs", "Glyphs"),
          new Page("maps", "Maps"),
          new Page("monitor", "The monitor"),
          new Page("formats", "Formats"),
          new Page("importing", "Importing"),
          new Page("boards", "Boards"),
          new Page("games", "Games"),
          new Page("check", "Checking a design"),
          new Page("play", "Playing a design"),
          new Page("supported-hdl", "Supported HDL"),
          new Page("command-line", "The command line"),
          new Page("project-format", "The project file"),
          new Page("limits", "Limits"),
          new Page("install", "Installing"));

  private final Function<String, Optional<URL>> files;
  private final ListView<Page> list = new ListView<>(FXCollections.observableArrayList(PAGES));
  private final ScrollPane scroller = new ScrollPane();

  /** {@code files} finds a page or a picture by its path in the manual. */
  ManualView(Function<String, Optional<URL>> files) {
    this.files = files;
    Widgets.style(this, ManualView.class, "manual.css");
    list.setAccessibleText("Pages");
    list.setPrefWidth(190);
    scroller.setFitToWidth(true);
    setLeft(list);
    setCenter(scroller);
    list.getSelectionModel().selectFirst();
    list.getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            page -> {
              if (page != null) {
                show(page);
              }
            });
  }

  /** A file of the manual that the build puts into the program. */
  static Optional<URL> shipped(String path) {
    return Optional.ofNullable(ManualView.class.getResource("/pixrom/manual/" + path));
  }

  private void show(Page page) {
    String text =
        files
            .apply(page.name() + ".md")
            .map(ManualView::read)
            .orElse("This build of pixrom was made without its `docs` folder.");
    scroller.setContent(new MarkdownPage(text, files, this::follower));
    scroller.setVvalue(0);
  }

  private static String read(URL file) {
    try (InputStream in = file.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What follows a link such as {@code formats.md#tags}, if it leads to a page of the manual. */
  private Optional<Runnable> follower(String link) {
    String[] parts = link.split("#", 2);
    Optional<Page> target =
        parts[0].isEmpty()
            ? Optional.ofNullable(list.getSelectionModel().getSelectedItem())
            : PAGES.stream().filter(page -> parts[0].equals(page.name() + ".md")).findFirst();
    return target.map(
        page ->
            () -> {
              list.getSelectionModel().select(page);
              if (parts.length > 1) {
                scrollTo(parts[1]);
              }
            });
  }

  private void scrollTo(String anchor) {
    scroller.applyCss();
    scroller.layout();
    if (scroller.getContent() instanceof MarkdownPage page) {
      double hidden = Math.max(1, page.getHeight() - scroller.getViewportBounds().getHeight());
      page.heading(anchor)
          .ifPresent(heading -> scroller.setVvalue(Math.min(1, heading.getLayoutY() / hidden)));
    }
  }
}
