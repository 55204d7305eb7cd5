package pixrom.ui.font;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import pixrom.ui.canvas.CanvasPane;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;

/** The font editor: the canvas, with the chart and the glyph's fields beside it. */
final class FontView extends BorderPane {

  FontView(Workbench bench, FontViewModel model, CanvasPane canvas, FontActions actions) {
    Widgets.style(this, FontView.class, "font.css");
    GlyphChart chart = new GlyphChart(1, bench.notices(), model::show);
    model.follow(state -> chart.show(FontViewModel.font(state), model.block(state)));
    model.onReshape(canvas.view()::refresh);

    ButtonBase write = actions.writeBack.button();
    write.setMaxWidth(Double.MAX_VALUE);
    VBox body = new VBox(chart, legend(), new GlyphFields(bench.document(), model), write);
    body.getStyleClass().add("panel-body");
    body.setPrefWidth(chart.getPrefWidth() + 16);
    ScrollPane scroller = new ScrollPane(body);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroller.setFocusTraversable(false);
    VBox side = new VBox(Widgets.header("Codes", Action.iconButtons(actions.ofChart)), scroller);
    side.getStyleClass().add("chart-side");
    side.setMinWidth(USE_PREF_SIZE);

    List<Action> bar = new ArrayList<>(actions.ofCanvas);
    bar.addAll(bench.actions().in(PanelPlace.EDIT_TRANSFORM));
    ToolBar tools = new ToolBar(Action.iconButtons(bar));
    MenuItem[] shifts = Action.menuItems(bench.actions().in(PanelPlace.EDIT_SHIFT));
    tools.getItems().add(Widgets.menu("Shift with wrap", MaterialDesignA.ARROW_ALL, shifts));
    tools.getStyleClass().addAll("options-bar", "glyph-bar");
    canvas.setBottom(tools);
    setCenter(canvas);
    setRight(side);
    setBottom(new SampleLine(model));
    setMinSize(0, 0);
  }

  private static Node legend() {
    HBox legend = new HBox();
    legend.getStyleClass().add("legend");
    for (String state : List.of("Drawn", "Blank", "Unset", "Changed")) {
      Region mark = new Region();
      mark.getStyleClass().addAll("mark", state.toLowerCase(Locale.ROOT));
      legend.getChildren().add(new Label(state, mark));
    }
    return legend;
  }
}
