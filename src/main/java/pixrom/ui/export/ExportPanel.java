package pixrom.ui.export;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import pixrom.format.Exporter;
import pixrom.format.Option;
import pixrom.format.registry.Exporters;
import pixrom.ui.widget.OptionsForm;
import pixrom.ui.widget.Widgets;

/** The code for the selected item, with its format, options, losses and cost. */
final class ExportPanel extends VBox {
  private final ExportViewModel model;
  private final ComboBox<Exporter> format;
  private final Label summary = Widgets.hint("");
  private final OptionsForm form;
  private final MenuButton companions = new MenuButton();
  private final Label noOptions = Widgets.hint("This format has no options.");
  private final CodeView code = new CodeView();
  private final Label placeholder = Widgets.hint("");
  private boolean updating;

  /** {@code buttons} go at the right of the header. */
  ExportPanel(
      ExportViewModel model,
      BooleanProperty optionsShown,
      Node exerciseBar,
      CostBar costBar,
      Node... buttons) {
    this.model = model;
    setId("export-panel");
    setMinSize(0, 0);
    Widgets.style(this, ExportPanel.class, "export.css");
    format =
        Widgets.choice(
            "Export format",
            model.formats(),
            each -> each.format().title(),
            model.exporterProperty().get());
    form = new OptionsForm(model.optionsProperty(), 2);
    summary.getStyleClass().add("export-summary");
    summary.setMinHeight(USE_PREF_SIZE);
    code.setPlaceholder(placeholder);
    code.setMinHeight(48);
    code.setPrefHeight(48);
    VBox.setVgrow(code, Priority.ALWAYS);
    getChildren()
        .addAll(
            header(buttons),
            summary,
            exerciseBar,
            Widgets.shownWhen(optionsPane(), optionsShown),
            code,
            costBar);

    model.kindProperty().subscribe((was, now) -> showChoices());
    model.exporterProperty().subscribe((was, now) -> showChoices());
    model.optionsProperty().subscribe((was, now) -> showChoices());
    model.previewProperty().subscribe(this::show);
    showChoices();
    sceneProperty()
        .flatMap(Scene::windowProperty)
        .flatMap(Window::showingProperty)
        .orElse(false)
        .subscribe((was, now) -> model.setViewed(now));
  }

  private Node header(Node... buttons) {
    format.setVisibleRowCount(Exporters.all().size());
    format.setPrefWidth(200);
    format
        .valueProperty()
        .subscribe(
            (was, now) -> {
              if (!updating && now != null) {
                model.exporterProperty().set(now);
              }
            });
    HBox header = Widgets.header("Export", buttons);
    HBox choices = Widgets.row(format);
    HBox.setMargin(choices, new Insets(0, 0, 0, 4));
    header.getChildren().add(1, choices);
    return header;
  }

  private Node optionsPane() {
    companions.setOnShowing(event -> listCompanions());
    VBox body = new VBox(form, noOptions, Widgets.named(companions, "Items in the same package"));
    body.getStyleClass().add("panel-body");
    ScrollPane pane = new ScrollPane(body);
    pane.setFitToWidth(true);
    pane.getStyleClass().add("export-options");
    pane.prefViewportHeightProperty().bind(body.heightProperty());
    return pane;
  }

  private void showChoices() {
    updating = true;
    if (!format.getItems().equals(model.formats())) {
      format.getItems().setAll(model.formats());
    }
    format.setValue(model.exporterProperty().get());
    updating = false;
    showOptions();
  }

  private void showOptions() {
    List<Option<?>> offered = model.offeredOptions();
    summary.setText(model.summary());
    form.show(offered);
    setShown(noOptions, offered.isEmpty());
  }

  private void listCompanions() {
    companions.getItems().clear();
    for (String name : model.possibleCompanions()) {
      CheckMenuItem item = new CheckMenuItem(name);
      item.setMnemonicParsing(false);
      item.setSelected(model.companions().contains(name));
      item.setOnAction(
          event -> {
            if (!model.companions().remove(name)) {
              model.companions().add(name);
            }
          });
      companions.getItems().add(item);
    }
  }

  private void show(Preview preview) {
    showOptions();
    boolean refused = !preview.refusal().isEmpty();
    placeholder.setText(
        refused
            ? "Nothing to export: " + preview.refusal()
            : preview == Preview.NONE
                ? ""
                : "A binary file of "
                    + preview.listing().size()
                    + ", which can be saved but not copied.");
    placeholder.pseudoClassStateChanged(Styles.STATE_DANGER, refused);
    code.show(preview.listing());
    preview.lineToReveal().ifPresent(code::reveal);
    int others = model.job().map(job -> job.items().size() - 1).orElse(0);
    companions.setText(
        others == 0 ? "Add others to the package" : "With " + others + " more in the package");
    setShown(companions, !model.possibleCompanions().isEmpty());
  }

  private static void setShown(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }
}
