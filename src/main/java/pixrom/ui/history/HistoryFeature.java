package pixrom.ui.history;

import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import pixrom.edit.History;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.EditorTask;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Views;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.IndexList;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Widgets;

/** Adds the history panel, where a click undoes or redoes to any step. */
public final class HistoryFeature implements Feature {
  private static final PseudoClass UNDONE = PseudoClass.getPseudoClass("undone");

  @Override
  public void install(Workbench bench) {
    BooleanProperty wanted = bench.remembered("panel.history", false);
    bench
        .actions()
        .add(
            PanelPlace.VIEW_DRAW_PANELS,
            Action.toggle("History panel", wanted).icon(MaterialDesignH.HISTORY));
    Views views = bench.views();
    views.addPanel(Views.Side.LEFT, () -> panel(bench), views.shows(EditorTask.DRAW), wanted);
  }

  private static Node panel(Workbench bench) {
    Document document = bench.document();
    IndexList list = new IndexList("History", document::goTo);
    list.setId("history");
    list.setCellFactory(unused -> new StepRow(document));
    document.stepsProperty().subscribe(steps -> list.show(steps.names().size() + 1, steps.done()));
    VBox.setVgrow(list, Priority.ALWAYS);
    Node[] buttons = Action.iconButtons(bench.actions().in(PanelPlace.EDIT_UNDO));
    return new VBox(Widgets.header("History", buttons), list);
  }

  /** Row 0 is the state before any step. */
  private static final class StepRow extends IndexList.Row<Document.Steps> {
    private final PictureView chip = PictureView.chip(10);

    StepRow(Document document) {
      super(document.stepsProperty());
      setPrefWidth(0);
      setContentDisplay(ContentDisplay.RIGHT);
    }

    @Override
    protected boolean show(Document.Steps steps, int index) {
      if (index > steps.names().size()) {
        return false;
      }
      History.Detail detail = index == 0 ? History.Detail.NONE : steps.details().get(index - 1);
      setText(index == 0 ? "Start" : (steps.names().get(index - 1) + " " + detail.text()).strip());
      setGraphic(detail.argb() == 0 ? null : chip);
      chip.show(new Picture(1, 1, (x, y) -> detail.argb()));
      pseudoClassStateChanged(UNDONE, index > steps.done());
      return true;
    }
  }
}
