package pixrom.ui.help;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Widgets;

/** Every shortcut on one page, by menu, with what the mouse and the arrows do on the canvas. */
final class ShortcutSheet {
  private static final int COLUMNS = 3;
  private static final int COLUMN_WIDTH = 310;

  private record Line(String what, String keys) {}

  private static final List<Line> CANVAS =
      List.of(
          new Line("Draw with the second colour", "Right button"),
          new Line("Pick a colour", "Alt+click"),
          new Line("Line from the last point", "Shift+click"),
          new Line("Copy the selection", "Ctrl+drag (Cmd on macOS)"),
          new Line("Zoom", "Wheel"),
          new Line("Pan", "Space+drag or middle drag"),
          new Line("Cancel a drag", "Esc"),
          new Line("Draw without a mouse", "Arrows and Z"));

  private ShortcutSheet() {}

  static void show(Workbench bench) {
    Map<String, List<Line>> sections = new LinkedHashMap<>();
    sections.put("Canvas", CANVAS);
    for (CommandEntry entry : CommandEntry.all(bench.actions())) {
      if (!entry.keys().isEmpty()) {
        sections
            .computeIfAbsent(entry.menuPath(), menu -> new ArrayList<>())
            .add(new Line(entry.action().label().replace("…", ""), entry.keys()));
      }
    }
    ScrollPane page = new ScrollPane(columns(sections));
    page.setFitToWidth(true);
    Stage window = bench.dialogs().window("Keyboard shortcuts", new StackPane(page), 1040, 660);
    window.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            window.close();
          }
        });
    window.show();
  }

  /** Deals whole sections, in order, into columns of about the same length. */
  private static HBox columns(Map<String, List<Line>> sections) {
    List<VBox> columns = Stream.generate(() -> new VBox(3)).limit(COLUMNS).toList();
    int total = sections.values().stream().mapToInt(List::size).sum();
    int placed = 0;
    for (Map.Entry<String, List<Line>> section : sections.entrySet()) {
      List<Line> lines = section.getValue();
      List<Node> column = columns.get((placed + lines.size() / 2) * COLUMNS / total).getChildren();
      Label title = new Label(section.getKey());
      title.getStyleClass().addAll(Styles.TEXT_BOLD, Styles.ACCENT);
      VBox.setMargin(title, new Insets(12, 0, 2, 0));
      column.add(title);
      lines.stream().map(ShortcutSheet::row).forEach(column::add);
      placed += lines.size();
    }
    columns.forEach(column -> column.setPrefWidth(COLUMN_WIDTH));
    columns.forEach(column -> HBox.setHgrow(column, Priority.ALWAYS));
    HBox page = new HBox(28, columns.toArray(Node[]::new));
    page.setPadding(new Insets(4, 20, 16, 20));
    return page;
  }

  private static Node row(Line line) {
    Label what = new Label(line.what());
    what.setWrapText(true);
    what.setMinHeight(Region.USE_PREF_SIZE);
    Label keys = new Label(line.keys());
    keys.getStyleClass().add(Styles.TEXT_MUTED);
    keys.setMinWidth(Region.USE_PREF_SIZE);
    return Widgets.row(what, Widgets.spacer(), keys);
  }
}
