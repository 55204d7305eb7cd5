package pixrom.ui.welcome;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Latest;
import pixrom.ui.widget.Logo;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Widgets;

/** The jobs that people come with, the samples, and the recent files. */
final class WelcomeView {
  private static final int WIDTH = 1200;
  private static final int MOST_RECENT = 4;

  private final Workbench bench;
  private final VBox recent = new VBox();

  WelcomeView(Workbench bench) {
    this.bench = bench;
  }

  Node node() {
    Hyperlink open = link("Open a file…", () -> run(PanelPlace.FILE_OPEN, "Open"));
    open.getStyleClass().add("open");
    VBox column =
        new VBox(
            banner(),
            jobs(),
            heading("Or look at a sample"),
            samples(),
            Widgets.row(heading("Recent projects"), Widgets.spacer(), open),
            recent);
    column.setMaxSize(WIDTH, Region.USE_PREF_SIZE);
    column.getStyleClass().add("column");
    StackPane centred = new StackPane(column);
    ScrollPane page = new ScrollPane(centred);
    centred.setMinHeight(Region.USE_PREF_SIZE);
    page.setFitToHeight(true);
    page.setId("welcome");
    page.setFitToWidth(true);
    Widgets.style(page, WelcomeView.class, "welcome.css");
    page.sceneProperty().subscribe(scene -> listRecentFiles());
    return page;
  }

  private static Node banner() {
    Label name = new Label("pixrom");
    name.getStyleClass().add("name");
    Label promise =
        Widgets.hint(
            "Sprites and glyphs for FPGA designs. What you draw is what the monitor shows.");
    HBox banner = new HBox(Logo.view(64), new VBox(name, promise));
    banner.getStyleClass().add("banner");
    return banner;
  }

  private Node jobs() {
    return cards(
        List.of(
            job(
                MaterialDesignS.SCHOOL_OUTLINE,
                "Exercise 5.4",
                "Draw the ZedBoard course's bird, save the whole design, and play it.",
                () -> run(PanelPlace.FILE_NEW, "Start exercise")),
            job(
                MaterialDesignP.PENCIL_OUTLINE,
                "Draw a sprite",
                "Paint in 12-bit colour, and copy the VHDL or Verilog.",
                () -> run(PanelPlace.PROJECT_ADD, "New sprite")),
            job(
                MaterialDesignF.FORMAT_FONT,
                "Make glyphs",
                "Add your own 8×8 characters to a text-mode font, and copy the Lucid.",
                () -> run(PanelPlace.PROJECT_ADD, "New font")),
            job(
                MaterialDesignI.IMAGE_OUTLINE,
                "Convert an image",
                "Turn a PNG, JPEG, GIF or BMP into a COE, MIF, mem file or ROM.",
                () -> run(PanelPlace.FILE_OPEN, "Convert")),
            job(
                MaterialDesignG.GAMEPAD_VARIANT_OUTLINE,
                "Play a design",
                "Run a folder of VHDL, Verilog or Lucid, with its buttons on your keys.",
                () -> run(PanelPlace.PLAY, "Play"))));
  }

  private static Button job(Ikon icon, String title, String description, Runnable start) {
    Label name = new Label(title, new FontIcon(icon));
    name.getStyleClass().add("job-title");
    name.setWrapText(true);
    name.setMinHeight(Region.USE_PREF_SIZE);
    Button card = card(title, new VBox(8, name, Widgets.hint(description)), start);
    card.getStyleClass().add("job");
    return card;
  }

  private Node samples() {
    return cards(Sample.ALL.stream().map(this::sample).toList());
  }

  private Button sample(Sample sample) {
    PictureView thumbnail = new PictureView(112, 84);
    new Latest<>(thumbnail::show).request(sample::thumbnail);
    VBox content =
        new VBox(4, thumbnail, new Label(sample.title()), Widgets.hint(sample.description()));
    content.setAlignment(Pos.TOP_CENTER);
    return card(sample.title(), content, () -> sample.open(bench));
  }

  private static Button card(String name, Region content, Runnable work) {
    Button card = new Button(null, content);
    card.setAccessibleText(name);
    card.setOnAction(event -> work.run());
    card.setMaxWidth(Double.MAX_VALUE);
    card.setMinWidth(0);
    card.getStyleClass().add("welcome-card");
    content.prefWidthProperty().bind(card.widthProperty().subtract(32));
    return card;
  }

  /** Cards side by side, all of one width. */
  private static Node cards(List<Button> cards) {
    GridPane row = new GridPane(12, 0);
    for (Button card : cards) {
      ColumnConstraints share = new ColumnConstraints();
      share.setPercentWidth(100.0 / cards.size());
      row.getColumnConstraints().add(share);
      row.addRow(0, card);
    }
    return row;
  }

  private void listRecentFiles() {
    List<Node> rows =
        bench.settings().recentFiles().stream().limit(MOST_RECENT).map(this::recentFile).toList();
    recent
        .getChildren()
        .setAll(
            rows.isEmpty()
                ? List.of(
                    Widgets.hint(
                        "Projects that you save will be listed here. You can also drop a project,"
                            + " image, font or memory file on this window."))
                : rows);
  }

  private Node recentFile(Path file) {
    Label folder = new Label(Objects.toString(file.getParent(), ""));
    folder.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    folder.getStyleClass().add(Styles.TEXT_MUTED);
    return Widgets.row(link(file.getFileName().toString(), () -> bench.files().open(file)), folder);
  }

  private static Hyperlink link(String text, Runnable work) {
    Hyperlink link = new Hyperlink(text);
    link.setMnemonicParsing(false);
    link.setMinWidth(Region.USE_PREF_SIZE);
    link.setOnAction(
        event -> {
          link.setVisited(false);
          work.run();
        });
    return link;
  }

  private static Label heading(String text) {
    Label heading = new Label(text);
    heading.getStyleClass().add("heading");
    return heading;
  }

  /** Features do not know each other, so this starts a job as its menu item would. */
  private void run(PanelPlace place, String labelStart) {
    bench.actions().in(place).stream()
        .filter(action -> action.label().startsWith(labelStart))
        .findFirst()
        .orElseThrow()
        .run();
  }
}
