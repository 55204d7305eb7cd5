package pixrom.ui.font;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Background;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import pixrom.edit.glyph.Codes;
import pixrom.edit.glyph.GlyphBlock;
import pixrom.edit.glyph.ShippedFont;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Rgb444;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Widgets;

/** A line of the user's text in the font, after the glyph being drawn. */
final class SampleLine extends VBox {
  private static final Pattern CHARACTER = Pattern.compile("\\\\x(\\p{XDigit}{2})|(.)");
  private static final int MOST_NAMED = 5;
  private static final int HEIGHT = 40;

  private final TextField text = new TextField("The quick brown fox 0123456789");
  private final Label lacking = new Label();
  private final PictureView view = new PictureView();
  private Font font = ShippedFont.named("");
  private List<Integer> lead = List.of();

  SampleLine(FontViewModel model) {
    Widgets.named(text, "Sample text; \\x80 stands for code 80");
    HBox.setHgrow(text, Priority.ALWAYS);
    view.setAccessibleText("Sample line");
    view.setMinHeight(HEIGHT);
    view.setPrefHeight(HEIGHT);
    view.setBackground(Background.fill(Color.BLACK));
    getStyleClass().addAll("panel-body", "sample-line");
    getChildren()
        .addAll(
            Widgets.row(
                new Label("Sample"),
                text,
                Widgets.shownWhen(lacking, lacking.textProperty().isNotEmpty())),
            view);
    lacking.setId("sample-lacking");
    lacking.getStyleClass().add(Styles.WARNING);
    lacking.setMnemonicParsing(false);
    text.textProperty().subscribe((was, now) -> draw());
    model.follow(
        state -> {
          GlyphBlock block = model.block(state);
          font = FontViewModel.font(state);
          lead = block.codes().subList(0, block.columns());
          draw();
        });
  }

  private void draw() {
    List<Glyph> glyphs = new ArrayList<>(lead.stream().map(font::glyphOrBlank).toList());
    glyphs.add(Glyph.blank(font.width(), font.height()));
    CHARACTER
        .matcher(text.getText())
        .results()
        .forEach(found -> glyphs.add(font.glyphOrBlank(codeOf(found))));
    List<String> unset =
        CHARACTER
            .matcher(text.getText())
            .results()
            .filter(
                found -> !Codes.isKeptBlank(codeOf(found)) && font.glyph(codeOf(found)).isEmpty())
            .map(MatchResult::group)
            .distinct()
            .toList();
    lacking.setText(
        unset.isEmpty()
            ? ""
            : "No glyph for "
                + String.join(" ", unset.subList(0, Math.min(unset.size(), MOST_NAMED)))
                + (unset.size() > MOST_NAMED ? " …" : ""));
    int width = font.width();
    view.show(
        new Picture(
            glyphs.size() * width,
            font.height(),
            (x, y) ->
                (glyphs.get(x / width).lit(x % width, y) ? Rgb444.WHITE : Rgb444.BLACK).argb()));
  }

  private static int codeOf(MatchResult found) {
    return found.group(1) == null
        ? found.group(2).codePointAt(0)
        : Integer.parseInt(found.group(1), 16);
  }
}
