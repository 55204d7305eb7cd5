package pixrom.ui.font;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import pixrom.edit.EditState;
import pixrom.edit.Focus;
import pixrom.edit.glyph.Codes;
import pixrom.edit.glyph.ShippedFont;
import pixrom.edit.glyph.SpriteCut;
import pixrom.model.Font;
import pixrom.model.Limits;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Form;
import pixrom.ui.widget.Widgets;

/** The forms that make a font, cut a sprite into glyphs, and copy or move glyphs. */
final class FontDialogs {
  private final Workbench bench;
  private final Document document;

  FontDialogs(Workbench bench) {
    this.bench = bench;
    document = bench.document();
  }

  void newFont() {
    Form form = new Form();
    TextField name = form.field("Name", new TextField(document.project().freeName("font")));
    Spinner<Integer> width = form.field("Glyph width", side("Glyph width"));
    Spinner<Integer> height = form.field("Glyph height", side("Glyph height"));
    CheckBox shipped = form.wide(new CheckBox("Start with ASCII, box drawing and game tiles"));
    shipped.setSelected(true);
    bench
        .dialogs()
        .form(
            "New font",
            "Create",
            form,
            () -> {
              String wanted = name.getText().isBlank() ? "font" : name.getText().strip();
              return shipped.isSelected()
                  ? ShippedFont.named(wanted, width.getValue(), height.getValue())
                  : Font.of(wanted, width.getValue(), height.getValue(), Map.of());
            })
        .ifPresent(
            font ->
                document.change(
                    "New font",
                    state -> {
                      EditState added = state.adding(font);
                      return added.withFocus(added.focus().withFrame(Font.FIRST_CUSTOM_CODE));
                    }));
  }

  private static Spinner<Integer> side(String name) {
    return Widgets.number(name, 1, Limits.MAX_GLYPH_SIDE, ShippedFont.SIDE);
  }

  /** Asks for a code, and makes a change with it. */
  void recode(String verb, String hint, BiFunction<EditState, String, EditState> change) {
    int offered =
        Codes.free(FontViewModel.font(document.state())).stream()
            .findFirst()
            .orElse(Font.FIRST_CUSTOM_CODE);
    Form form = new Form();
    TextField code = form.field("To code", new TextField(Codes.label(offered)));
    form.wide(Widgets.hint(hint)).setPrefWidth(320);
    bench
        .dialogs()
        .edit(
            document,
            verb + " to another code",
            verb,
            form,
            state -> change.apply(state, code.getText()));
  }

  void cutSprite() {
    EditState state = document.state();
    List<Sprite> sprites = state.project().all(Sprite.class);
    Form form = new Form();
    ComboBox<Sprite> sprite =
        form.field(
            "Sprite",
            Widgets.choice(
                "Sprite", sprites, Sprite::name, state.item(Sprite.class).orElse(sprites.get(0))));
    ComboBox<Font> font = form.field("Into font", FontChoice.of(state));
    CheckBox screen = form.wide(new CheckBox("Add a text screen that shows it"));
    screen.setSelected(true);
    form.wide(Widgets.hint("Equal tiles share one glyph. Each gets the two nearest text colours."))
        .setPrefWidth(320);
    bench
        .dialogs()
        .form(
            "Cut a sprite into glyphs",
            "Cut",
            form,
            () -> {
              boolean onShow = sprite.getValue().name().equals(state.focus().item());
              return SpriteCut.of(
                  sprite.getValue(), onShow ? state.focus().frame() : 0, font.getValue());
            })
        .ifPresent(cut -> add(cut, screen.isSelected(), sprite.getValue().name()));
  }

  private void add(SpriteCut cut, boolean withScreen, String sprite) {
    document.change(
        "Cut into glyphs",
        state -> {
          Project project = state.project().with(cut.font());
          if (withScreen) {
            String name = project.freeName(sprite + " tiles");
            project = project.with(new TextScreen(name, cut.font().name(), 1, cut.cells()));
          }
          Focus focus = Focus.on(cut.font());
          return new EditState(
              project, cut.added().isEmpty() ? focus : focus.withFrame(cut.added().get(0)));
        });
    int tiles = cut.cells().width() * cut.cells().height();
    bench.notices().status("Tiles cut: " + tiles + ". New glyphs: " + cut.added().size());
    if (cut.simplified() > 0) {
      bench
          .notices()
          .warn(
              "A cell has two colours, so detail was lost in "
                  + cut.simplified()
                  + " of "
                  + tiles
                  + " tiles.");
    }
  }
}
