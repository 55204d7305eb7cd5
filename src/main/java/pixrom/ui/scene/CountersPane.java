package pixrom.ui.scene;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import pixrom.hdl.Language;
import pixrom.hdl.TimingConstants;
import pixrom.model.CounterOrigin;
import pixrom.model.Scene;
import pixrom.ui.shell.Notices;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;

/** Where a design's counters start, and the constants that follow, ready to copy. */
public final class CountersPane extends VBox {
  private static final Map<Language, String> LANGUAGES =
      new EnumMap<>(
          Map.of(Language.VHDL, "VHDL", Language.VERILOG, "Verilog", Language.LUCID, "Lucid"));

  public CountersPane(SceneModel model, Notices notices) {
    getStyleClass().add("panel-body");
    ObservableValue<Scene> scene = model.settingProperty().map(SceneModel.Setting::scene);
    ComboBox<CounterOrigin> origin =
        SceneFields.ofScene(model)
            .choice(
                "Counter start",
                List.of(CounterOrigin.values()),
                each ->
                    each == CounterOrigin.SYNC
                        ? "the sync pulse (ZedBoard lecture)"
                        : "the picture (most designs)",
                Scene::origin,
                Scene::withOrigin);
    ComboBox<Language> language =
        Widgets.choice(
            "Language of the constants",
            List.copyOf(LANGUAGES.keySet()),
            each -> LANGUAGES.getOrDefault(each, ""),
            Language.VHDL);
    TextArea code = new TextArea();
    code.setAccessibleText("Timing constants");
    code.setEditable(false);
    code.getStyleClass().add("monospace");
    code.textProperty()
        .bind(
            Bindings.createStringBinding(
                () ->
                    TimingConstants.write(
                        scene.getValue().mode(), scene.getValue().origin(), language.getValue()),
                scene,
                language.valueProperty()));
    setVgrow(code, Priority.ALWAYS);
    Action copy =
        Action.of(
            "Copy constants",
            () -> {
              Widgets.copy(code.getText());
              notices.status("Copied the timing constants");
            });
    getChildren()
        .addAll(
            ThingForm.row("Count from", origin),
            ThingForm.row(
                "Language",
                language,
                Widgets.spacer(),
                copy.icon(MaterialDesignC.CONTENT_COPY).button()),
            code);
  }
}
