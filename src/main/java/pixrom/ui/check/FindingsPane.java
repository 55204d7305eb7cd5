package pixrom.ui.check;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import pixrom.sim.Report;
import pixrom.sim.ReportText;
import pixrom.sim.diagnosis.Finding;
import pixrom.sim.diagnosis.Measurement;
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
  FindingsPane(ObservableValue<CheckOutcome> outcome, Node options) {
    this.options = options;
    column.getStyleClass().add("check-column");
    setContent(column);
    setFitToWidth(true);
    outcome.subscribe(now -> column.getChildren().setAll(rows(now)));
    outcome.subscribe(
        (was, now) -> {
          if (now instanceof CheckOutcome.Refused refused) {
            Wording.focus(refused.message(), options);
          }
        });
  }

  private List<Node> rows(CheckOutcome outcome) {
    if (outcome instanceof CheckOutcome.Done done) {
      return rows(done.report());
    } else if (outcome instanceof CheckOutcome.Refused refused) {
      return List.of(
          verdict("The design could not be checked", Styles.DANGER, refused.message()),
          text(Wording.of(refused.message())),
          links(refused.message()));
    }
    return List.of(
        heading("See your design on a monitor, before synthesis"),
        text(
            "Open the folder that holds your VHDL or Verilog, or a whole Vivado or Quartus project, and press Run. You can also drop files here, or add a .vcd trace."),
        Widgets.hint(
            "It needs no bench. The top unit, the clock, the reset and the VGA ports are found by their names; the fields on the left overrule them."),
        Widgets.hint(
            "Simulating a design runs its code on this computer, so check only designs that you trust."));
  }

  private List<Node> rows(Report report) {
    List<Node> rows = new ArrayList<>();
    rows.add(
        verdict(
            report.verdict(),
            report.faults().isEmpty() ? Styles.SUCCESS : Styles.DANGER,
            ReportText.of(report)));
    report.findings().forEach(finding -> rows.add(finding(finding)));
    if (!report.timing().isEmpty()) {
      rows.add(timing(report.timing()));
    }
    rows.add(heading("Assumed"));
    report.setup().sentences().forEach(sentence -> rows.add(Widgets.hint(Wording.of(sentence))));
    report
        .setup()
        .simulator()
        .ifPresent(simulator -> rows.add(Widgets.hint("It ran in " + simulator.title() + ".")));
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

  private Node finding(Finding finding) {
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

  private static Node timing(List<Measurement> measurements) {
    GridPane table = new GridPane(16, 2);
    table.addRow(0, heading("Timing"), Widgets.hint("measured"), Widgets.hint("standard"));
    for (Measurement each : measurements) {
      table.addRow(
          table.getRowCount(),
          new Label(each.title()),
          new Label(each.measuredText()),
          new Label(each.standardText()));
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
