package pixrom.ui.check;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import pixrom.sim.play.FromDesign;
import pixrom.sim.play.Verdict;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;
import pixrom.ui.widget.Wording;
import pixrom.video.Units;

/** The line under the picture: the true speed, the last remark and the verdict. */
final class PlayStatus extends HBox {
  private final CheckModel model;
  private final Label pace = new Label();
  private String speed = "";
  private long frame;
  private boolean synced;

  /**
   * @param showReport what a click on the verdict does
   */
  PlayStatus(CheckModel model, Runnable showReport) {
    super(12);
    this.model = model;
    setAlignment(Pos.CENTER_LEFT);
    getStyleClass().add("play-status");
    ObservableValue<Boolean> checking = model.is(CheckModel.Phase.CHECKING);
    ProgressBar progress = Widgets.named(new ProgressBar(0), "Progress of the check");
    ButtonBase cancel = Action.of("Cancel", model::cancel).button();
    cancel.getStyleClass().add(Styles.SMALL);
    Label remark = Widgets.named(new Label(), "");
    remark.textProperty().bind(model.remark.map(Wording::of));
    remark.accessibleTextProperty().bind(remark.textProperty());
    pace.setMinWidth(USE_PREF_SIZE);
    getChildren()
        .addAll(
            Widgets.shownWhen(progress, checking),
            Widgets.shownWhen(cancel, checking),
            Widgets.shownWhen(pace, model.is(CheckModel.Phase.PLAYING)),
            remark,
            Widgets.spacer(),
            verdict(showReport));
    checking.subscribe(
        now -> {
          // An indeterminate bar's animation would take processor time from the design.
          progress.setProgress(0);
          speed = "";
          synced = true;
          describe();
        });
    model.on(FromDesign.Progress.class, told -> progress.setProgress(told.done()));
    model.on(FromDesign.Speed.class, this::take);
    model.on(FromDesign.Shown.class, this::take);
    model.halted.subscribe(this::describe);
  }

  private Hyperlink verdict(Runnable showReport) {
    Hyperlink link = new Hyperlink();
    link.setFocusTraversable(false);
    link.setMinWidth(USE_PREF_SIZE);
    link.setOnAction(event -> showReport.run());
    model.verdict.subscribe(
        verdict -> {
          long notes =
              verdict.stream()
                  .flatMap(each -> each.findings().stream())
                  .filter(each -> !each.code().isFault())
                  .count();
          link.setText(
              verdict.map(Verdict::headline).orElse("")
                  + (notes == 0 ? "" : ", " + Units.count(notes, "note")));
          link.getStyleClass().remove("play-faulty");
          verdict
              .filter(Verdict::hasFaults)
              .ifPresent(any -> link.getStyleClass().add("play-faulty"));
        });
    return link;
  }

  private void take(FromDesign.Speed told) {
    speed =
        Units.decimal(told.reached(), told.reached() < 9.5 ? 1 : 0)
            + " of "
            + Math.round(told.onBoard())
            + " frames a second";
    describe();
  }

  private void take(FromDesign.Shown shown) {
    frame = shown.number();
    synced = shown.frame() != null;
    describe();
  }

  private void describe() {
    if (model.halted.get()) {
      pace.setText((model.paused.get() ? "Paused" : "Stopped") + " after frame " + frame);
    } else {
      pace.setText(synced ? speed : "The syncs make no frames");
    }
  }
}
