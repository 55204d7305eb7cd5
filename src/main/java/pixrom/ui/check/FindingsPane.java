package pixrom.ui.check;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import pixrom.sim.play.Verdict;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;
import pixrom.ui.widget.Wording;

/** The verdict, each fault and note, the timing beside the standard's, and what was assumed. */
final class FindingsPane extends ScrollPane {
  private final VBox column = new VBox();
  private final Node options;

  /**
   * @param options the form whose fields the messages speak of
   */
  FindingsPane(CheckModel model, Node options) {
    this.options = options;
    column.getStyleClass().add("check-column");
    setContent(column);
    setFitToWidth(true);
    Stream.of(model.verdict, model.failure, model.options.paths)
        .forEach(cause -> cause.subscribe(() -> column.getChildren().setAll(rows(model))));
    column.getChildren().setAll(rows(model));
  }

  private List<Node> rows(CheckModel model) {
    if (!model.failure.get().isEmpty()) {
      return List.of(
          verdict("The design could not be checked", Styles.DANGER, model.failure.get()));
    } else if (!model.options.paths.isEmpty()) {
      return model.verdict.get().map(this::rows).orElse(List.of());
    }
    return List.of(
        heading("See your design on a monitor, before synthesis"),
        text(
            "Open the folder that holds your VHDL, Verilog or Lucid, or a whole Vivado, Quartus or Alchitry project. You can also drop files here, or add a .vcd trace."),
        Widgets.hint(
            "It needs no bench. The top unit, the clock, the reset and the VGA ports are found for you; the fields under Options overrule them."),
        Widgets.hint(
            "Simulating a design runs its code on this computer, so check only designs that you trust."));
  }

  private List<Node> rows(Verdict verdict) {
    List<Node> rows = new ArrayList<>();
    rows.add(
        verdict(
            verdict.headline(),
            verdict.hasFaults() ? Styles.DANGER : Styles.SUCCESS,
            verdict.text()));
    verdict.findings().forEach(finding -> rows.add(finding(finding)));
    if (!verdict.timing().isEmpty()) {
      rows.add(timing(verdict.timing()));
    }
    rows.add(heading("Assumed"));
    verdict.assumed().forEach(sentence -> rows.add(Widgets.hint(Wording.of(sentence))));
    if (!verdict.printed().isEmpty()) {
      rows.add(heading("Printed"));
      rows.add(Widgets.hint(String.join("\n", verdict.printed())));
    }
    return rows;
  }

  private static Node verdict(String words, String colour, String whole) {
    Label label = heading(words);
    label.getStyleClass().add(colour);
    Action copy =
        Action.of(
                "Copy the report",
                () ->
                    Clipboard.getSystemClipboard()
                        .setContent(Map.of(DataFormat.PLAIN_TEXT, Wording.of(whole))))
            .icon(MaterialDesignC.CONTENT_COPY);
    return Widgets.row(label, Widgets.spacer(), copy.iconButton());
  }

  private Node finding(Verdict.Entry finding) {
    boolean fault = finding.code().isFault();
    VBox box =
        new VBox(
            heading((fault ? "Fault: " : "Note: ") + finding.code().key()),
            text(Dialogs.sentence(finding.message() + ".")),
            links(finding.message()));
    box.getStyleClass().add("check-finding");
    if (fault) {
      box.getStyleClass().add("check-fault");
    }
    return box;
  }

  private Node links(String message) {
    FlowPane links = new FlowPane(12, 0);
    links.getChildren().setAll(Wording.links(message, options));
    links.setManaged(!links.getChildren().isEmpty());
    return links;
  }

  private static Node timing(List<List<String>> rows) {
    GridPane table = new GridPane(16, 2);
    table.addRow(0, heading("Timing"), Widgets.hint("measured"), Widgets.hint("standard"));
    for (List<String> row : rows) {
      table.addRow(table.getRowCount(), row.stream().map(Label::new).toArray(Node[]::new));
    }
    return table;
  }

  private static Label heading(String words) {
    Label label = text(words);
    label.getStyleClass().add(Styles.TEXT_BOLD);
    return label;
  }

  private static Label text(String words) {
    Label label = new Label(words);
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    return label;
  }
}
