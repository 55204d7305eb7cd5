package pixrom.ui.sprite;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import pixrom.edit.Clip;
import pixrom.edit.Point;
import pixrom.edit.glyph.Lettering;
import pixrom.edit.glyph.ShippedFont;
import pixrom.model.Font;
import pixrom.model.InputException;
import pixrom.model.Lists;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.ui.canvas.CanvasFeature;
import pixrom.ui.palette.Paints;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Form;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Widgets;

/** Asks for a line of text and a font, and floats the text over the sprite. */
final class TextTool {
  private static final int PREVIEW_WIDTH = 320;
  private static final int PREVIEW_HEIGHT = 48;

  private final Document document;
  private final Dialogs dialogs;
  private final Paints paints;
  private final CanvasFeature canvas;
  private String lastFont = "";

  TextTool(Document document, Dialogs dialogs, Paints paints, CanvasFeature canvas) {
    this.document = document;
    this.dialogs = dialogs;
    this.paints = paints;
    this.canvas = canvas;
  }

  void ask() {
    Point corner = canvas.pointed();
    List<Font> fonts =
        Lists.appended(document.project().all(Font.class), ShippedFont.named("Built in"));
    Form form = new Form();
    TextField text = form.field("Text", new TextField());
    ComboBox<Font> font =
        form.field(
            "Font",
            Widgets.choice(
                "Font",
                fonts,
                each -> each.name() + " (" + each.width() + "×" + each.height() + ")",
                fonts.stream()
                    .filter(each -> each.name().equals(lastFont))
                    .findFirst()
                    .orElse(fonts.get(0))));
    PictureView preview = form.wide(new PictureView(PREVIEW_WIDTH, PREVIEW_HEIGHT));
    preview.setAccessibleText("The text as it will look");
    Runnable show = () -> preview.show(pictureOf(text.getText(), font.getValue()));
    text.textProperty().subscribe(show);
    font.valueProperty().subscribe(show);
    form.wide(Widgets.hint("It takes the left button's colour. Drag it into place afterwards."));
    dialogs
        .form("Add text", "Add", form, () -> Lettering.of(text.getText(), font.getValue(), color()))
        .ifPresent(
            clip -> {
              lastFont = font.getValue().name();
              canvas.place("Text", clip, corner);
            });
  }

  /** Text that cannot be set shows as nothing, and Add says why. */
  private Picture pictureOf(String text, Font font) {
    try {
      Clip clip = Lettering.of(text, font, color());
      return Picture.of(Sprite.of("", clip.palette().orElseThrow(), clip.cells()), 0);
    } catch (InputException unfit) {
      return Picture.NONE;
    }
  }

  private Rgb444 color() {
    return paints
        .primaryColor()
        .orElseThrow(
            () ->
                new InputException(
                    "the left button has no colour", "Cancel, and choose one first."));
  }
}
