package pixrom.ui;

import java.util.List;
import pixrom.ui.board.BoardFeature;
import pixrom.ui.canvas.CanvasFeature;
import pixrom.ui.check.CheckFeature;
import pixrom.ui.export.ExportFeature;
import pixrom.ui.font.FontFeature;
import pixrom.ui.help.HelpFeature;
import pixrom.ui.history.HistoryFeature;
import pixrom.ui.importing.ImportFeature;
import pixrom.ui.items.ItemsFeature;
import pixrom.ui.map.MapFeature;
import pixrom.ui.monitor.MonitorFeature;
import pixrom.ui.recovery.RecoveryFeature;
import pixrom.ui.scene.SceneFeature;
import pixrom.ui.screen.ScreenFeature;
import pixrom.ui.shell.Feature;
import pixrom.ui.sprite.SpriteFeature;
import pixrom.ui.welcome.WelcomeFeature;

/** The editor's features. Their order is that of their menu items and side panels. */
public final class Features {
  private Features() {}

  public static List<Feature> all() {
    CanvasFeature canvas = new CanvasFeature();
    SpriteFeature sprites = new SpriteFeature(canvas);
    return List.of(
        canvas,
        new ItemsFeature(),
        new HistoryFeature(),
        sprites,
        new MapFeature(canvas, sprites.palette()),
        new FontFeature(canvas),
        new ScreenFeature(canvas),
        new SceneFeature(),
        new MonitorFeature(),
        new ImportFeature(canvas),
        new ExportFeature(),
        new BoardFeature(),
        new CheckFeature(),
        new RecoveryFeature(),
        new WelcomeFeature(),
        new HelpFeature());
  }
}
