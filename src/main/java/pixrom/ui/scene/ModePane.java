package pixrom.ui.scene;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import pixrom.model.InputException;
import pixrom.model.VideoMode;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;
import pixrom.video.ClockPlan;
import pixrom.video.ModeFacts;
import pixrom.video.Units;

/** A scene's mode: its figures, and how a board's clock becomes its pixel clock. */
public final class ModePane extends VBox {
  private final GridPane facts = new GridPane();

  /**
   * @param boardHz the chosen board's clock, which the user can type over
   */
  public ModePane(SceneModel model, Dialogs dialogs, ObservableValue<Long> boardHz) {
    getStyleClass().add("panel-body");
    facts.setHgap(12);
    facts.setVgap(5);
    ObservableValue<VideoMode> mode = model.settingProperty().map(now -> now.scene().mode());
    mode.subscribe(this::showFacts);
    TextField clock = new TextField();
    boardHz.subscribe(hertz -> clock.setText(Units.decimal(hertz / 1e6, 6)));
    clock.setPrefColumnCount(6);
    clock.setAccessibleText("Board clock in MHz");
    Label advice = Widgets.hint("");
    advice.getStyleClass().remove(Styles.TEXT_MUTED);
    advice.setId("clock-advice");
    advice
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                () -> advice(clock.getText(), mode.getValue()), clock.textProperty(), mode));
    Action custom =
        Action.of(
            "Custom timings…",
            () -> TimingsForm.ask(dialogs, mode.getValue()).ifPresent(model::setMode));
    getChildren()
        .addAll(
            Widgets.row(new ModeBox(model, dialogs), custom.button()),
            facts,
            Widgets.hint("Totals are picture + front porch + sync + back porch."),
            new Separator(),
            ThingForm.row("Board clock", clock, new Label("MHz")),
            advice);
  }

  private void showFacts(VideoMode mode) {
    facts.getChildren().clear();
    for (ModeFacts.Fact fact : ModeFacts.of(mode)) {
      facts.addRow(facts.getRowCount(), Widgets.hint(fact.label()), new Label(fact.value()));
    }
  }

  private static String advice(String megahertz, VideoMode mode) {
    try {
      return ModeFacts.clockAdvice(ClockPlan.of(TimingsForm.hertz(megahertz), mode));
    } catch (InputException invalid) {
      return "Type the board's clock in MHz, from 0.001 to 2000.";
    }
  }
}
