package pixrom.ui.font;

import java.util.function.BiFunction;
import javafx.beans.property.StringProperty;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import pixrom.edit.EditState;
import pixrom.model.InputException;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Widgets;
import pixrom.ui.widget.Wording;

/** A text field whose every keystroke shows in the document, and whose visit is one undo step. */
final class LiveField extends TextField {
  private final Document document;
  private final String step;
  private final StringProperty problem;
  private final BiFunction<EditState, String, EditState> apply;
  private Document.@Nullable Draft draft;
  private String shown = "";
  private String refusal = "";
  private boolean busy;

  /**
   * @param problem is told why what was typed cannot be used
   */
  LiveField(
      Document document,
      String step,
      StringProperty problem,
      BiFunction<EditState, String, EditState> apply) {
    this.document = document;
    this.step = step;
    this.problem = problem;
    this.apply = apply;
    textProperty().subscribe((was, now) -> exclusively(() -> typed(now)));
    Widgets.onCommit(this, text -> finish());
  }

  /** Gives the field the document's value, which shows unless the field itself changed it. */
  void show(String value) {
    shown = value;
    exclusively(() -> setText(value));
  }

  private void exclusively(Runnable work) {
    if (!busy) {
      busy = true;
      try {
        work.run();
      } finally {
        busy = false;
      }
    }
  }

  private void typed(String text) {
    if (draft == null || !draft.isActive()) {
      draft = document.begin(step);
    }
    refusal = "";
    draft.update(before -> applied(before, text));
    problem.set(refusal);
  }

  /** Left to the draft, a refusal would open a dialog: too much for half-typed text. */
  private EditState applied(EditState before, String text) {
    try {
      return apply.apply(before, text);
    } catch (InputException e) {
      refusal = Wording.of("Not used: " + e.problem() + ". " + e.remedy());
      return before;
    }
  }

  private void finish() {
    if (draft != null) {
      draft.commit();
    }
    show(shown);
  }
}
