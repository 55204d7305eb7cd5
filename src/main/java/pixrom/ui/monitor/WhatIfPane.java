package pixrom.ui.monitor;

import javafx.geometry.Insets;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.VBox;
import pixrom.ui.widget.Widgets;

/** Switches that put common mistakes into the raster, and the choice of a board's colour pins. */
final class WhatIfPane extends VBox {
  WhatIfPane(MonitorModel model) {
    getStyleClass().add("panel-body");
    for (WhatIf whatIf : WhatIf.ALL) {
      CheckBox box = new CheckBox(whatIf.title());
      box.setAccessibleText(whatIf.title());
      whatIf.isOn(model).subscribe(box::setSelected);
      box.setOnAction(event -> model.toggle(whatIf.mistake()));
      Label explanation = Widgets.hint(whatIf.explanation());
      setMargin(explanation, new Insets(-3, 0, 4, 22));
      getChildren().addAll(box, explanation);
    }
    getChildren()
        .addAll(
            new Separator(),
            Widgets.hint(
                "These change only the monitor. The project and its exports stay correct."));
  }
}
