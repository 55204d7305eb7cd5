package pixrom.ui.help;

import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import pixrom.model.Lists;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;

/**
 * A page of Markdown as controls, in the editor's theme. JavaFX's web view would double the
 * program's size.
 */
final class MarkdownPage extends VBox {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();
  private static final int PICTURE_WIDTH = 760;

  /** A column of a table is as wide as its longest cell deserves, between these many letters. */
  private static final int NARROWEST = 12;

  private static final int WIDEST = 60;

  private final Function<String, Optional<URL>> files;
  private final Function<String, Optional<Runnable>> links;
  private final Map<String, Node> headings = new HashMap<>();

  /** {@code links} gives what a click on a link does. One that it does not know is plain text. */
  MarkdownPage(
      String markdown,
      Function<String, Optional<URL>> files,
      Function<String, Optional<Runnable>> links) {
    this.files = files;
    this.links = links;
    getStyleClass().add("manual-page");
    childrenOf(PARSER.parse(markdown)).forEach(part -> getChildren().add(block(part)));
  }

  /** The heading that a link's anchor names, as GitHub spells anchors. */
  Optional<Node> heading(String anchor) {
    return Optional.ofNullable(headings.get(anchor));
  }

  private static List<org.commonmark.node.Node> childrenOf(org.commonmark.node.Node parent) {
    return Stream.iterate(
            parent.getFirstChild(), Objects::nonNull, org.commonmark.node.Node::getNext)
        .toList();
  }

  private Node block(org.commonmark.node.Node part) {
    if (part instanceof Heading heading) {
      TextFlow title = flow(part, List.of("heading-" + heading.getLevel()));
      headings.put(
          textOf(title).toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'),
          title);
      return title;
    } else if (part instanceof FencedCodeBlock code) {
      return listing(code.getLiteral().stripTrailing());
    } else if (part instanceof ListBlock list) {
      return list(list);
    } else if (part instanceof TableBlock table) {
      return table(table);
    }
    return part instanceof Paragraph ? flow(part, List.of()) : stack(part);
  }

  private VBox stack(org.commonmark.node.Node parent) {
    return new VBox(6, childrenOf(parent).stream().map(this::block).toArray(Node[]::new));
  }

  private static Node listing(String code) {
    TextFlow text = new TextFlow(styled(code, List.of("code")));
    HBox.setHgrow(text, Priority.ALWAYS);
    HBox listing =
        new HBox(
            text,
            Action.of("Copy", () -> Widgets.copy(code))
                .icon(MaterialDesignC.CONTENT_COPY)
                .iconButton());
    listing.getStyleClass().add("listing");
    return listing;
  }

  private Node list(ListBlock list) {
    VBox items = new VBox(4);
    for (org.commonmark.node.Node item : childrenOf(list)) {
      Label mark =
          new Label(
              list instanceof OrderedList ordered
                  ? (ordered.getMarkerStartNumber() + items.getChildren().size()) + "."
                  : "•");
      mark.setMinWidth(24);
      items.getChildren().add(new HBox(mark, stack(item)));
    }
    return items;
  }

  private Node table(TableBlock table) {
    GridPane grid = new GridPane();
    Map<Integer, Integer> widths = new TreeMap<>();
    for (org.commonmark.node.Node section : childrenOf(table)) {
      for (org.commonmark.node.Node row : childrenOf(section)) {
        List<TextFlow> cells =
            childrenOf(row).stream()
                .map(
                    cell ->
                        flow(cell, section instanceof TableHead ? List.of("strong") : List.of()))
                .toList();
        for (int column = 0; column < cells.size(); column++) {
          cells.get(column).getStyleClass().add("manual-cell");
          widths.merge(
              column, Math.min(WIDEST, NARROWEST + textOf(cells.get(column)).length()), Math::max);
        }
        grid.addRow(grid.getRowCount(), cells.toArray(Node[]::new));
      }
    }
    int total = widths.values().stream().mapToInt(Integer::intValue).sum();
    for (int width : widths.values()) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(100.0 * width / total);
      grid.getColumnConstraints().add(column);
    }
    return grid;
  }

  private static String textOf(TextFlow flow) {
    return flow.getChildren().stream()
        .map(node -> node instanceof Text text ? text.getText() : "")
        .collect(Collectors.joining());
  }

  private TextFlow flow(org.commonmark.node.Node parent, List<String> styles) {
    return new TextFlow(inside(parent, styles).toArray(Node[]::new));
  }

  private List<Node> inside(org.commonmark.node.Node parent, List<String> styles) {
    return childrenOf(parent).stream().flatMap(part -> inline(part, styles).stream()).toList();
  }

  private List<Node> inline(org.commonmark.node.Node part, List<String> styles) {
    if (part instanceof org.commonmark.node.Text text) {
      return List.of(styled(text.getLiteral(), styles));
    } else if (part instanceof Code code) {
      return List.of(styled(code.getLiteral(), Lists.appended(styles, "code")));
    } else if (part instanceof SoftLineBreak) {
      return List.of(styled(" ", styles));
    } else if (part instanceof StrongEmphasis || part instanceof Emphasis) {
      return inside(part, Lists.appended(styles, part instanceof Emphasis ? "emphasis" : "strong"));
    } else if (part instanceof Image image) {
      return files.apply(image.getDestination()).map(MarkdownPage::picture).stream().toList();
    }
    List<Node> words = inside(part, styles);
    if (part instanceof Link link) {
      links
          .apply(link.getDestination())
          .ifPresent(
              follow ->
                  words.forEach(
                      word -> {
                        word.getStyleClass().add("link");
                        word.setOnMouseClicked(event -> follow.run());
                      }));
    }
    return words;
  }

  private static Node picture(URL file) {
    ImageView view = new ImageView(file.toExternalForm());
    view.setPreserveRatio(true);
    view.setFitWidth(Math.min(PICTURE_WIDTH, view.getImage().getWidth()));
    return view;
  }

  private static Node styled(String words, List<String> styles) {
    Text text = new Text(words);
    text.getStyleClass().add("words");
    text.getStyleClass().addAll(styles);
    return text;
  }
}
