package pixrom.ui.monitor;

import atlantafx.base.theme.Styles;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import pixrom.board.Board;
import pixrom.ui.scene.CountersPane;
import pixrom.ui.scene.ModePane;
import pixrom.ui.scene.SceneModel;
import pixrom.ui.scene.ThingsPane;
import pixrom.ui.widget.Widgets;

/** The panel beside a selected scene: its things, its mode, its counters, and the what-ifs. */
final class SceneInspector extends TabPane {
  private static final long USUAL_CLOCK_HZ = 100_000_000;

  SceneInspector(MonitorParts parts) {
    SceneModel scenes = parts.model().scenes();
    setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
    getStyleClass().addAll(Styles.DENSE, "inspector");
    Widgets.style(this, SceneInspector.class, "monitor.css");
    add("Things", () -> new ThingsPane(scenes, parts.scene()));
    add(
        "Mode",
        () ->
            new ModePane(
                scenes,
                parts.bench().dialogs(),
                parts.board().map(board -> board.map(Board::clockHz).orElse(USUAL_CLOCK_HZ))));
    add("Constants", () -> new CountersPane(scenes, parts.bench().notices()));
    add("What if", () -> new WhatIfPane(parts.model()));
  }

  private void add(String title, Supplier<Node> content) {
    Tab tab = new Tab(title);
    getTabs().add(tab);
    tab.selectedProperty()
        .subscribe(
            selected -> {
              if (selected && tab.getContent() == null) {
                ScrollPane scroll = new ScrollPane(content.get());
                scroll.setFitToWidth(true);
                scroll.setFitToHeight(true);
                tab.setContent(scroll);
              }
            });
  }
}
