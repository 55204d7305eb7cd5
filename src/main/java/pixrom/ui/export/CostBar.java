package pixrom.ui.export;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import pixrom.board.Alternative;
import pixrom.board.Cost;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;
import pixrom.ui.widget.Wording;
import pixrom.workspace.ExportCost;

/** The foot of the panel: what the export loses, and what it takes of the chosen board. */
final class CostBar extends VBox {
  private final Consumer<Alternative> adopt;
  private final Label losses = warning();
  private final Label cost = new Label();
  private final MenuButton offers = new MenuButton("Make it fit");
  private List<Alternative> offered = List.of();

  CostBar(ExportViewModel model, Consumer<Alternative> adopt, MenuButton board) {
    this.adopt = adopt;
    getStyleClass().add("cost-bar");
    setMinHeight(USE_PREF_SIZE);
    cost.setId("export-cost");
    Widgets.tip(cost, cost.textProperty());
    board.getStyleClass().add(Styles.FLAT);
    board.setMinWidth(USE_PREF_SIZE);
    offers.getStyleClass().add(Styles.ACCENT);
    offers.setMinWidth(USE_PREF_SIZE);
    HBox costRow =
        Widgets.row(
            cost,
            Widgets.spacer(),
            Widgets.shownWhen(offers, Bindings.isNotEmpty(offers.getItems())),
            board);
    getChildren()
        .addAll(
            Widgets.shownWhen(losses, losses.textProperty().isNotEmpty()),
            Widgets.shownWhen(costRow, cost.textProperty().isNotEmpty()));
    Widgets.shownWhen(this, losses.visibleProperty().or(costRow.visibleProperty()));
    model.previewProperty().subscribe(this::show);
  }

  private static Label warning() {
    Label label = new Label("", new FontIcon(MaterialDesignA.ALERT_OUTLINE));
    label.setId("export-warnings");
    label.setWrapText(true);
    label.getStyleClass().add(Styles.WARNING);
    Widgets.tip(label, label.textProperty());
    return label;
  }

  private void show(Preview preview) {
    Optional<Cost> figures = preview.cost().map(ExportCost::cost);
    Stream<String> shortfall =
        preview
            .cost()
            .filter(each -> !each.cost().fits())
            .map(each -> each.cost().warning(each.subject(), List.of()))
            .stream();
    losses.setText(
        Stream.concat(shortfall, preview.losses().stream().map(Wording::of))
            .collect(Collectors.joining("\n")));
    cost.setText(figures.map(CostBar::figures).orElse(""));
    List<Alternative> alternatives = preview.cost().map(ExportCost::alternatives).orElse(List.of());
    if (!alternatives.equals(offered)) {
      offered = alternatives;
      offers
          .getItems()
          .setAll(
              alternatives.stream()
                  .map(
                      each ->
                          Action.of("Use " + each.describe(), () -> adopt.accept(each)).menuItem())
                  .toList());
    }
  }

  /** Where it does not fit, the warning has the bits, and the offers need the room. */
  private static String figures(Cost cost) {
    return (cost.fits() ? String.format(Locale.ROOT, "%,d bits, ", cost.bits()) : "")
        + cost.blocksText();
  }
}
