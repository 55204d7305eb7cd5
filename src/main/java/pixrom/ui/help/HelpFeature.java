package pixrom.ui.help;

import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pixrom.ui.shell.Actions;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.RecentMessages;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Logo;
import pixrom.ui.widget.Widgets;
import pixrom.workspace.Version;

/** The Help menu. */
public final class HelpFeature implements Feature {
  @Override
  public void install(Workbench bench) {
    Actions actions = bench.actions();
    actions.add(
        PanelPlace.HELP,
        Action.of(
                "Manual",
                () ->
                    bench
                        .dialogs()
                        .window("pixrom manual", new ManualView(ManualView::shipped), 1040, 660)
                        .show())
            .keys("Shift+F1"));
    actions.add(
        PanelPlace.HELP,
        Action.of("Find a command…", () -> new CommandFinder(bench).show())
            .keys("Shortcut+Shift+P", "Shortcut+F1"));
    actions.add(
        PanelPlace.HELP,
        Action.of("Keyboard shortcuts", () -> ShortcutSheet.show(bench)).keys("F1"));
    actions.add(
        PanelPlace.HELP,
        Action.of("Recent messages", () -> RecentMessages.show(bench.notices(), bench.dialogs())));
    actions.add(PanelPlace.HELP, Action.of("About pixrom", () -> showAbout(bench)));
  }

  private static void showAbout(Workbench bench) {
    VBox text =
        new VBox(
            8,
            new Label("A sprite and glyph editor for VGA designs on FPGAs."),
            new Label(Version.withPlatform()),
            Widgets.hint(
                "Free software under the MIT licence. Built on OpenJDK, OpenJFX, AtlantaFX,"
                    + " ControlsFX, Ikonli, Material Design Icons, commonmark-java, Gson and picocli."),
            Widgets.hint("Settings are in " + bench.folders().settings()));
    text.setPrefWidth(380);
    Dialog<ButtonType> dialog =
        bench.dialogs().dialog("About pixrom", new HBox(16, Logo.view(64), text));
    dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    dialog.show();
  }
}
