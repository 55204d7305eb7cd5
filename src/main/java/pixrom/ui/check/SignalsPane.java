package pixrom.ui.check;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableSet;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import pixrom.sim.live.SignalValue;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;

/** Every signal at the clock of one pixel. */
final class SignalsPane extends VBox {
  private final SignalsModel signals;

  SignalsPane(CheckModel model, SignalsModel signals) {
    this.signals = signals;
    getStyleClass().add("check-column");
    ObservableValue<Boolean> still = signals.tick.map(Optional::isPresent);
    Label pixel = new Label();
    pixel.getStyleClass().add(Styles.TEXT_BOLD);
    signals.tick.subscribe(() -> pixel.setText(signals.describePixel()));
    HBox header =
        Widgets.row(
            pixel,
            Widgets.spacer(),
            Action.of("One clock earlier", () -> signals.moveBy(-1))
                .icon(MaterialDesignC.CHEVRON_LEFT)
                .enabledWhen(still)
                .iconButton(),
            Action.of("One clock later", () -> signals.moveBy(1))
                .icon(MaterialDesignC.CHEVRON_RIGHT)
                .enabledWhen(still)
                .iconButton());
    TextField search = Widgets.named(new TextField(), "Find a signal");
    search.setPromptText("Find a signal, or a word such as ram[5]");
    search.textProperty().bindBidirectional(signals.search);
    ListView<SignalValue> list = Widgets.named(new ListView<>(signals.found), "Signals");
    list.getStyleClass().addAll(Styles.DENSE, "play-signals");
    list.setFixedCellSize(26);
    list.setCellFactory(view -> new Row());
    list.setPlaceholder(Widgets.hint("No signal to show"));
    setVgrow(list, Priority.ALWAYS);
    VBox paused = new VBox(6, header, search, list);
    setVgrow(paused, Priority.ALWAYS);
    ObservableValue<Boolean> shown = model.paused.or(model.halted);
    getChildren()
        .addAll(
            Widgets.shownWhen(paused, shown),
            Widgets.shownWhen(
                Widgets.hint(
                    "Pause (F6) and click a pixel to see every signal at its clock. From there a"
                        + " signal can be watched while the design runs, or put in the logic analyser."),
                shown.map(on -> !on)));
  }

  private final class Row extends ListCell<SignalValue> {
    private final Label name = new Label();
    private final Label value = new Label();
    private final ButtonBase follow;
    private final HBox row;

    Row() {
      name.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
      Widgets.tip(name, name.textProperty());
      value.setMaxWidth(150);
      value.setMinWidth(USE_PREF_SIZE);
      Widgets.tip(value, value.textProperty());
      value.getStyleClass().add(Styles.TEXT_BOLD);
      ButtonBase watch =
          Action.of("Watch while it runs", () -> signals.toggleWatched(name.getText()))
              .icon(MaterialDesignE.EYE_OUTLINE)
              .checkedWhen(isIn(signals.watched))
              .iconButton();
      follow =
          Action.of("Show in the logic analyser", () -> signals.toggleFollowed(name.getText()))
              .icon(MaterialDesignS.SQUARE_WAVE)
              .checkedWhen(isIn(signals.followed))
              .iconButton();
      row = Widgets.row(name, Widgets.spacer(), value, watch, follow);
      row.setSpacing(3);
      // The row takes the list's width, so that a long name is cut and the list never scrolls
      // sideways.
      setPrefWidth(0);
    }

    private ObservableValue<Boolean> isIn(ObservableSet<String> names) {
      return Bindings.createBooleanBinding(
          () -> names.contains(name.getText()), names, name.textProperty());
    }

    @Override
    protected void updateItem(@Nullable SignalValue signal, boolean empty) {
      super.updateItem(signal, empty);
      setGraphic(signal == null ? null : row);
      if (signal != null) {
        name.setText(signal.name());
        value.setText(signal.value());
        follow.setVisible(signal.traceable());
      }
    }
  }
}
