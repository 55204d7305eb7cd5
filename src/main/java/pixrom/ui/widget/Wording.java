package pixrom.ui.widget;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Pane;
import pixrom.format.Option;
import pixrom.format.registry.Exporters;
import pixrom.model.Mention;
import pixrom.model.Parameter;

/** Words the options that a message speaks of as the window's fields, and leads to those. */
public final class Wording {
  private Wording() {}

  /** A message with labels for its options, less any advice that only a command could follow. */
  public static String of(String message) {
    return Mention.worded(
        message.lines().map(Wording::withoutCommands).collect(Collectors.joining("\n")),
        mention ->
            "“"
                + label(mention).orElse(mention.option())
                + "”"
                + (mention.value().isEmpty() ? "" : " (" + mention.value() + ")"));
  }

  /** Puts the keyboard in the first field of a form that the message speaks of, if there is one. */
  public static void focus(String message, Node form) {
    labels(message)
        .flatMap(label -> field(label, form).stream())
        .findFirst()
        .ifPresent(field -> reveal(field, form));
  }

  /** A link to each field of a form that the message speaks of. */
  public static List<Hyperlink> links(String message, Node form) {
    return labels(message)
        .flatMap(label -> field(label, form).map(field -> link(label, field, form)).stream())
        .toList();
  }

  private static Hyperlink link(String label, Node field, Node form) {
    Hyperlink link = new Hyperlink("Go to “" + label + "”");
    link.setOnAction(event -> reveal(field, form));
    return link;
  }

  private static String withoutCommands(String line) {
    String[] sentences = line.split("(?<=\\.) (?=[A-Z])", -1);
    return Stream.concat(
            Stream.of(sentences[0]),
            Arrays.stream(sentences)
                .skip(1)
                .filter(each -> Mention.in(each).isEmpty() || labels(each).findAny().isPresent()))
        .collect(Collectors.joining(" "));
  }

  private static Stream<String> labels(String message) {
    return Mention.in(message).stream().flatMap(mention -> label(mention).stream()).distinct();
  }

  private static Optional<String> label(Mention mention) {
    return Parameter.withKey(mention.option())
        .map(Parameter::label)
        .filter(label -> !label.isEmpty())
        .or(
            () ->
                Exporters.options().stream()
                    .filter(option -> option.name().equals(mention.option()))
                    .map(Option::label)
                    .findFirst());
  }

  /** The control that stands beside a label, or the box that bears it. */
  private static Optional<Node> field(String label, Node form) {
    return within(form)
        .flatMap(
            node -> {
              if (node instanceof Label beside && label.equals(beside.getText())) {
                return Stream.ofNullable(beside.getLabelFor())
                    .flatMap(Wording::within)
                    .filter(Control.class::isInstance);
              }
              return node instanceof CheckBox box && label.equals(box.getText())
                  ? Stream.of(node)
                  : Stream.empty();
            })
        .findFirst();
  }

  /** A node and all that it holds, whether or not that has been shown yet. */
  private static Stream<Node> within(Node node) {
    Stream<Node> parts = Stream.empty();
    if (node instanceof TabPane tabs) {
      parts = tabs.getTabs().stream().map(tab -> tab.getContent());
    } else if (node instanceof ScrollPane scroll) {
      parts = Stream.of(scroll.getContent());
    } else if (node instanceof Pane pane) {
      parts = pane.getChildren().stream();
    }
    return Stream.concat(Stream.of(node), parts.flatMap(Wording::within));
  }

  private static void reveal(Node field, Node form) {
    for (Node node : within(form).toList()) {
      if (node instanceof TabPane tabs) {
        tabs.getTabs().stream()
            .filter(tab -> within(tab.getContent()).anyMatch(field::equals))
            .forEach(tabs.getSelectionModel()::select);
      } else if (node instanceof ScrollPane scroll && within(scroll).anyMatch(field::equals)) {
        Node content = scroll.getContent();
        double y = content.sceneToLocal(field.localToScene(0, 0)).getY();
        scroll.setVvalue(y / Math.max(1, content.getLayoutBounds().getHeight()) > 0.5 ? 1 : 0);
      }
    }
    field.requestFocus();
  }
}
