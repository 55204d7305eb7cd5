package pixrom.ui.canvas;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import pixrom.edit.Brush;
import pixrom.edit.Tool;
import pixrom.ui.shell.Actions;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Widgets;

/** The actions that choose a tool and its options, and the two bars that show them as buttons. */
final class ToolActions {
  static final String USE_AS_BRUSH = "Use as a brush";

  private static final String SHORTCUT_KEY = Actions.MAC ? "Cmd" : "Ctrl";

  private static final int CHIP_SIDE = 14;
  private static final int MOST_CHIPS = 16;

  private final Toolbox toolbox;
  private final Actions actions;
  private final ObservableValue<Boolean> drawing;
  private final Map<Action, Predicate<Tool>> options = new LinkedHashMap<>();
  private final List<Action> viewOptions;
  private final Action roundBrush;

  ToolActions(Actions actions, Toolbox toolbox, ObservableValue<Boolean> drawing) {
    this.toolbox = toolbox;
    this.actions = actions;
    this.drawing = drawing;
    tool(Tool.PENCIL, MaterialDesignP.PENCIL, "B");
    tool(Tool.ERASER, MaterialDesignE.ERASER, "E");
    tool(Tool.DITHER, MaterialDesignC.CHECKERBOARD, "D");
    tool(Tool.SHADE, MaterialDesignB.BRIGHTNESS_6, "H");
    tool(Tool.FILL, MaterialDesignF.FORMAT_COLOR_FILL, "G");
    tool(Tool.EYEDROPPER, MaterialDesignE.EYEDROPPER, "I");
    tool(Tool.LINE, MaterialDesignV.VECTOR_LINE, "L");
    tool(Tool.RECTANGLE, MaterialDesignR.RECTANGLE_OUTLINE, "U");
    tool(Tool.ELLIPSE, MaterialDesignE.ELLIPSE_OUTLINE, "Shift+U");
    tool(Tool.SELECT, MaterialDesignS.SELECTION, "M");
    tool(Tool.SELECT_ELLIPSE, MaterialDesignS.SELECTION_ELLIPSE, "Shift+M");
    tool(Tool.LASSO, MaterialDesignL.LASSO, "Q");
    tool(Tool.WAND, MaterialDesignA.AUTO_FIX, "W");
    tool(Tool.MOVE, MaterialDesignC.CURSOR_MOVE, "V");

    add(
        PanelPlace.TOOLS_OPTIONS,
        Action.of("Larger brush", () -> toolbox.resizeBrush(1))
            .keys("Plus", "Equals", "Add", "Shift+Equals", "Shift+Plus"));
    add(
        PanelPlace.TOOLS_OPTIONS,
        Action.of("Smaller brush", () -> toolbox.resizeBrush(-1)).keys("Minus", "Subtract"));
    roundBrush =
        add(
            PanelPlace.TOOLS_OPTIONS,
            Action.toggle("Round brush", toolbox.roundBrush).icon(MaterialDesignC.CIRCLE));
    option(
        Action.toggle("Pixel-perfect", toolbox.pixelPerfect),
        tool -> tool == Tool.PENCIL || tool == Tool.ERASER);
    option(
        Action.toggle("Filled", toolbox.filled),
        tool -> tool == Tool.RECTANGLE || tool == Tool.ELLIPSE);
    option(
        Action.toggle("Contiguous", toolbox.contiguous),
        tool -> tool == Tool.FILL || tool == Tool.WAND);
    viewOptions =
        List.of(
            add(
                PanelPlace.TOOLS_OPTIONS,
                Action.toggle("Horizontal symmetry", toolbox.mirrorX)
                    .icon(MaterialDesignR.REFLECT_HORIZONTAL)),
            add(
                PanelPlace.TOOLS_OPTIONS,
                Action.toggle("Vertical symmetry", toolbox.mirrorY)
                    .icon(MaterialDesignR.REFLECT_VERTICAL)),
            add(
                PanelPlace.VIEW_CANVAS,
                Action.toggle("Tiled view", toolbox.tiled).icon(MaterialDesignV.VIEW_GRID_OUTLINE)),
            add(
                PanelPlace.VIEW_CANVAS,
                Action.toggle("Grid", toolbox.grid)
                    .icon(MaterialDesignG.GRID)
                    .keys("Shortcut+'\\''")));
  }

  private void tool(Tool tool, Ikon icon, String key) {
    add(
        PanelPlace.TOOLS,
        Action.of(
                tool.label(),
                () -> {
                  toolbox.dropPictureBrush();
                  toolbox.placing.set(false);
                  toolbox.tool.set(tool);
                })
            .icon(icon)
            .keys(key)
            .checkedWhen(toolbox.tool.isEqualTo(tool).and(toolbox.placing.not())));
  }

  private void option(Action action, Predicate<Tool> appliesTo) {
    options.put(add(PanelPlace.TOOLS_OPTIONS, action), appliesTo);
  }

  private Action add(PanelPlace place, Action action) {
    return actions.add(place, action.enabledWhen(drawing));
  }

  /** In a low window it takes a second column. */
  Node strip() {
    FlowPane strip = new FlowPane(Orientation.VERTICAL, 1, 1);
    strip.getStyleClass().add("tool-strip");
    strip.setMinHeight(0);
    actions.in(PanelPlace.TOOLS).forEach(tool -> strip.getChildren().add(tool.iconButton()));
    return strip;
  }

  /**
   * Shows the options that the chosen tool has, or the reference image's while that is placed. What
   * does not fit goes into an overflow menu.
   */
  Node optionsBar(Supplier<List<Node>> forReference) {
    Spinner<Integer> size = Widgets.number("Brush size (+ and −)", 1, Brush.MAX_SIZE, 1);
    size.getValueFactory().valueProperty().bindBidirectional(toolbox.brushSize);
    ComboBox<Integer> density =
        Widgets.choice("Dither density", List.of(1, 2, 3), quarters -> 25 * quarters + " %", 2);
    density.valueProperty().bindBidirectional(toolbox.ditherQuarters);
    Map<Node, Predicate<Tool>> controls = new LinkedHashMap<>();
    controls.put(size, Tool::usesBrush);
    controls.put(roundBrush.iconButton(), Tool::usesBrush);
    options.forEach((action, appliesTo) -> controls.put(optionButton(action), appliesTo));
    rampViews().forEach(view -> controls.put(view, tool -> tool == Tool.SHADE));
    controls.put(density, tool -> tool == Tool.DITHER);
    actions.in(PanelPlace.SELECT).stream()
        .filter(action -> action.label().equals(USE_AS_BRUSH))
        .forEach(action -> controls.put(action.iconButton(), Tool::selects));
    controls.put(
        new Label("Shift adds, Alt subtracts, " + SHORTCUT_KEY + "+drag copies"), Tool::selects);
    controls.put(
        new Label("Left and right button each take a colour"), tool -> tool == Tool.EYEDROPPER);

    List<Node> always = new ArrayList<>(List.of(Widgets.spacer()));
    viewOptions.forEach(option -> always.add(option.iconButton()));
    Label name = new Label();
    name.getStyleClass().add("panel-title");
    ToolBar bar = new ToolBar();
    bar.getStyleClass().add("options-bar");
    Node plainBrush = wayBack("Back to the plain brush", toolbox::dropPictureBrush);
    List<Node> reference = new ArrayList<>();
    Runnable fill =
        () -> {
          Tool tool = toolbox.tool.get();
          name.setText(toolbox.placing.get() ? "Reference image" : tool.label());
          List<Node> items = new ArrayList<>(List.of(name));
          if (toolbox.placing.get()) {
            if (reference.isEmpty()) {
              reference.addAll(forReference.get());
            }
            items.addAll(reference);
          } else if (toolbox.pictureBrush.get().isPresent()) {
            items.add(plainBrush);
          } else {
            controls.entrySet().stream()
                .filter(control -> control.getValue().test(tool))
                .map(Map.Entry::getKey)
                .forEach(items::add);
          }
          items.addAll(always);
          bar.getItems().setAll(items);
        };
    toolbox.tool.subscribe(tool -> fill.run());
    toolbox.placing.subscribe((was, now) -> fill.run());
    toolbox.pictureBrush.subscribe((was, now) -> fill.run());
    return bar;
  }

  /** The button that ends a passing state of the canvas. */
  static Node wayBack(String label, Runnable work) {
    Node button = Action.of(label, work).button();
    button.getStyleClass().add("way-back");
    button.setFocusTraversable(false);
    return button;
  }

  /** The colours that shading steps through or, until there are some, how to choose them. */
  private List<Node> rampViews() {
    PictureView chips = new PictureView();
    chips.getStyleClass().add("color-chip");
    Label label = new Label();
    label.getStyleClass().add("ramp");
    toolbox.ramp.subscribe(
        ramp -> {
          boolean chosen = ramp.size() > 1;
          int width = chosen ? Math.min(ramp.size(), MOST_CHIPS) * CHIP_SIDE : 0;
          chips.setVisible(chosen);
          chips.setMaxHeight(CHIP_SIDE);
          chips.setPrefSize(width, CHIP_SIDE);
          chips.show(
              new Picture(width, CHIP_SIDE, (x, y) -> ramp.get(x * ramp.size() / width).argb()));
          label.setText(
              chosen
                  ? "Each button shades towards its own end"
                  : "Click one end of a ramp in the palette, and right-click the other");
        });
    HBox row = Widgets.row(chips);
    row.getStyleClass().add("ramp");
    return List.of(row, label);
  }

  private static Node optionButton(Action option) {
    CheckBox box = option.checkBox();
    box.setFocusTraversable(false);
    return box;
  }
}
