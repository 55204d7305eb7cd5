package pixrom.ui.map;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import pixrom.edit.EditState;
import pixrom.edit.tiles.TileEdits;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Lists;
import pixrom.model.Sprite;
import pixrom.model.Tileset;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Form;
import pixrom.ui.widget.Widgets;

/** The forms for a tileset's flags, animations and rows. */
final class TileForms {
  private final Document document;
  private final Dialogs dialogs;
  private final MapViewModel model;

  TileForms(Workbench bench, MapViewModel model) {
    this.model = model;
    document = bench.document();
    dialogs = bench.dialogs();
  }

  private Tileset tiles() {
    return TileEdits.tiles(document.state());
  }

  void addFlag() {
    List<String> flags = tiles().flags();
    Form form = new Form();
    TextField name = form.field("Flag", new TextField(flags.contains("solid") ? "" : "solid"));
    form.wide(
        Widgets.hint("The chosen tiles get it. A game can ask for it at any point of a map."));
    dialogs.edit(
        document,
        "Add a flag",
        "Add",
        form,
        state ->
            TileEdits.setFlag(
                TileEdits.nameFlags(state, Lists.appended(flags, name.getText().strip())),
                model.chosen(tiles()),
                flags.size(),
                true));
    model.showsFlags.set(model.showsFlags.get() || tiles().flags().size() > flags.size());
  }

  void editFlags() {
    List<String> flags = tiles().flags();
    if (flags.isEmpty()) {
      addFlag();
      return;
    }
    Form form = new Form();
    List<TextField> names =
        IntStream.range(0, flags.size())
            .mapToObj(bit -> form.field("Bit " + bit, new TextField(flags.get(bit))))
            .toList();
    form.wide(Widgets.hint("Clear a name to remove its flag."));
    dialogs.edit(
        document,
        "Rename or remove flags",
        "Change",
        form,
        state -> {
          List<String> typed = names.stream().map(field -> field.getText().strip()).toList();
          EditState result = state;
          for (int bit = typed.size() - 1; bit >= 0; bit--) {
            result = typed.get(bit).isEmpty() ? TileEdits.removeFlag(result, bit) : result;
          }
          return TileEdits.nameFlags(
              result, typed.stream().filter(name -> !name.isEmpty()).toList());
        });
  }

  /** Starts from the tile's animation or, if several tiles are chosen, from those. */
  void animate(int tile) {
    BitSet chosen = model.chosen(tiles());
    List<Tileset.Step> old = tiles().tiles().get(tile).animation();
    List<Tileset.Step> start =
        old.isEmpty() || chosen.cardinality() > 1
            ? chosen.stream()
                .mapToObj(each -> new Tileset.Step(each, Sprite.DEFAULT_DURATION))
                .toList()
            : old;
    List<Integer> times = start.stream().map(Tileset.Step::duration).toList();
    Form form = new Form();
    TextField frames =
        form.field("Show tiles", new TextField(spaced(start.stream().map(Tileset.Step::tile))));
    TextField durations =
        form.field(
            "Video frames each",
            new TextField(
                spaced(times.stream().limit(Set.copyOf(times).size() == 1 ? 1 : times.size()))));
    form.wide(
        Widgets.hint("Give one duration, or one for each tile. With no tiles, it stands still."));
    dialogs.edit(
        document,
        "Animate tile " + tile,
        "Animate",
        form,
        state ->
            state.with(
                tiles()
                    .withTile(
                        tile,
                        tiles()
                            .tiles()
                            .get(tile)
                            .withAnimation(steps(numbers(frames), numbers(durations))))));
  }

  private static String spaced(Stream<Integer> numbers) {
    return numbers.map(String::valueOf).collect(Collectors.joining(" "));
  }

  private static List<Integer> numbers(TextField field) {
    List<String> words =
        Pattern.compile("[\\s,]+")
            .splitAsStream(field.getText())
            .filter(word -> !word.isEmpty())
            .toList();
    for (String word : words) {
      if (!word.matches("\\d{1,6}")) {
        throw new InputException(
            "\"" + word + "\" is not a number",
            "Give whole numbers with spaces between them, as in 4 5 6.");
      }
    }
    return words.stream().map(Integer::valueOf).toList();
  }

  private static List<Tileset.Step> steps(List<Integer> frames, List<Integer> durations) {
    if (!frames.isEmpty() && durations.size() != 1 && durations.size() != frames.size()) {
      throw new InputException(
          "there are " + durations.size() + " durations for " + frames.size() + " tiles",
          "Give one for all, or one for each.");
    }
    return IntStream.range(0, frames.size())
        .mapToObj(i -> new Tileset.Step(frames.get(i), durations.get(i % durations.size())))
        .toList();
  }

  void arrange() {
    Form form = new Form();
    Spinner<Integer> columns =
        form.field(
            "Tiles in a row",
            Widgets.number(
                "Tiles in a row", 1, Limits.MAX_SIDE / tiles().tileWidth(), tiles().columns()));
    dialogs.edit(
        document,
        "Arrange the tiles",
        "Arrange",
        form,
        state -> TileEdits.arrange(state, columns.getValue()));
  }
}
