package pixrom.ui.export;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import pixrom.board.Alternative;
import pixrom.format.Exporter;
import pixrom.format.Option;
import pixrom.format.Options;
import pixrom.format.registry.Exporters;
import pixrom.ui.widget.OptionsForm;
import pixrom.ui.widget.Widgets;

/** The code for the selected item, with its format, options, losses and cost. */
final class ExportPanel extends VBox {
  /** The one option that students change all the time, which therefore stays in the header. */
  private static final String SNIPPET = "snippet";

  private final ExportViewModel model;
  private final ComboBox<Exporter> format;
  private final CheckBox snippet = new CheckBox("Snippet");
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
      Consumer<Alternative> adopt,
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
    code.setPlaceholder(placeholder);
    code.setMinHeight(48);
    code.setPrefHeight(48);
    VBox.setVgrow(code, Priority.ALWAYS);
    getChildren()
        .addAll(
            header(buttons),
            Widgets.shownWhen(optionsPane(), optionsShown),
            code,
            new CostBar(model, adopt));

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
    format.prefWidthProperty().bind(snippet.visibleProperty().map(crowded -> crowded ? 150 : 200));
    format
        .valueProperty()
        .subscribe(
            (was, now) -> {
              if (!updating && now != null) {
                model.exporterProperty().set(now);
              }
            });
    snippet.setMinWidth(USE_PREF_SIZE);
    Widgets.tip(snippet, snippet.accessibleHelpProperty());
    snippet.setOnAction(
        event ->
            snippetOption()
                .ifPresent(
                    option -> {
                      Options now = model.optionsProperty().get();
                      model
                          .optionsProperty()
                          .set(
                              snippet.isSelected()
                                  ? now.with(option, "true")
                                  : now.without(option));
                    }));
    HBox header = Widgets.header("Export", buttons);
    HBox choices = Widgets.row(format, snippet);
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

  private Optional<Option<?>> snippetOption() {
    return model.declaredOptions().stream()
        .filter(option -> option.name().equals(SNIPPET))
        .findFirst();
  }

  private void showChoices() {
    updating = true;
    if (!format.getItems().equals(model.formats())) {
      format.getItems().setAll(model.formats());
    }
    format.setValue(model.exporterProperty().get());
    updating = false;
    Optional<Option<?>> option = snippetOption();
    setShown(snippet, option.isPresent());
    snippet.setAccessibleHelp(option.map(Option::help).orElse(""));
    snippet.setSelected(Boolean.parseBoolean(model.optionsProperty().get().texts().get(SNIPPET)));
    List<Option<?>> others =
        model.declaredOptions().stream().filter(each -> !each.name().equals(SNIPPET)).toList();
    form.show(others);
    setShown(noOptions, others.isEmpty());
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
