package pixrom.ui.palette;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.Spinner;
import org.jspecify.annotations.Nullable;
import pixrom.edit.EditState;
import pixrom.edit.Effects;
import pixrom.edit.Gamut;
import pixrom.edit.LayerEdits;
import pixrom.edit.PaletteEdits;
import pixrom.edit.SwapEdits;
import pixrom.format.Export;
import pixrom.format.ExportRequest;
import pixrom.format.Options;
import pixrom.format.registry.Exporters;
import pixrom.model.Grid;
import pixrom.model.Lists;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;
import pixrom.model.Swatch;
import pixrom.ui.canvas.CanvasTarget.Side;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Notices;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Form;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Widgets;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.InputFiles;

/** The palette commands that depend on the chosen colours, or ask a question first. */
final class PaletteCommands {
  private static final int MOST_RAMP_STEPS = 14;

  private final Workbench bench;
  private final Dialogs dialogs;
  private final Notices notices;
  private final Document document;
  private final Paints paints;
  private final ObservableValue<Gamut> gamut;

  PaletteCommands(Workbench bench, Paints paints, ObservableValue<Gamut> gamut) {
    this.bench = bench;
    dialogs = bench.dialogs();
    notices = bench.notices();
    document = bench.document();
    this.paints = paints;
    this.gamut = gamut;
  }

  /**
   * Adds the picked colour, or else a copy of the chosen entry, ready to be changed with the
   * picker.
   */
  void add() {
    Paints.Choice choice = paints.choice();
    Rgb444 color = gamut.getValue().snap(choice.color(Side.PRIMARY).orElse(Rgb444.WHITE));
    document.change("Add colour", state -> PaletteEdits.add(state, color));
    if (paints.choice().palette().size() > choice.palette().size()) {
      paints.set(Side.PRIMARY, choice.palette().size());
      paints.editingProperty().set(choice.left().unlisted().isEmpty());
    }
  }

  /** Adds a palette swap that starts as the colours on show, and shows it. */
  void addSwap() {
    Paints.Choice before = paints.choice();
    document.change("Add swap", state -> SwapEdits.add(state, before.swap()));
    Palette palette = paints.choice().palette();
    if (palette.swaps().size() > before.palette().swaps().size()) {
      paints.showSwap(palette.swapName(palette.swaps().size()));
      notices.status("Click a colour of the palette, then pick what it becomes in this swap");
    }
  }

  void removeSwap() {
    String swap = paints.choice().swap();
    document.change("Remove swap", state -> SwapEdits.remove(state, swap));
  }

  void move(int offset) {
    int from = paints.choice().primary();
    int to = Math.max(0, Math.min(paints.choice().palette().size() - 1, from + offset));
    document.change("Reorder colours", state -> PaletteEdits.move(state, from, to));
  }

  void remove() {
    Paints.Choice choice = paints.choice();
    int index = choice.primary();
    Swatch swatch = choice.palette().get(index);
    Optional<Integer> replacement = Optional.of(Grid.CLEAR);
    if (PaletteEdits.used(document.state()).get(index)) {
      List<Integer> others = opaqueEntries().stream().filter(other -> other != index).toList();
      int nearest =
          others.stream()
              .min(
                  Comparator.comparingInt(
                      other -> choice.palette().get(other).color().distanceTo(swatch.color())))
              .orElse(Grid.CLEAR);
      Form form = new Form();
      form.wide(Widgets.hint("Some pixels are drawn in this colour."));
      ComboBox<Integer> field =
          form.field("Replace it with", entries(Lists.appended(others, Grid.CLEAR), nearest));
      replacement = dialogs.form("Remove " + swatch.name(), "Remove", form, field::getValue);
    }
    replacement.ifPresent(
        other ->
            document.change("Remove colour", state -> PaletteEdits.remove(state, index, other)));
  }

  void ramp() {
    List<Integer> entries = opaqueEntries();
    if (entries.size() < 2) {
      notices.status("A ramp runs between two colours: add another first");
      return;
    }
    int first =
        entries.contains(paints.opaqueEntry(Side.PRIMARY))
            ? paints.opaqueEntry(Side.PRIMARY)
            : entries.get(0);
    int second = paints.opaqueEntry(Side.SECONDARY);
    Form form = new Form();
    ComboBox<Integer> from = form.field("From", entries(entries, first));
    ComboBox<Integer> to =
        form.field(
            "To",
            entries(
                entries,
                entries.contains(second)
                    ? second
                    : entries.get((entries.indexOf(first) + 1) % entries.size())));
    Spinner<Integer> steps =
        form.field("Colours between", Widgets.number("Colours between", 1, MOST_RAMP_STEPS, 3));
    ask(
        "Make a ramp",
        "Add",
        form,
        state ->
            PaletteEdits.ramp(
                state, from.getValue(), to.getValue(), steps.getValue(), gamut.getValue()::snap));
  }

  void replace() {
    List<Integer> entries = Lists.appended(opaqueEntries(), Grid.CLEAR);
    Form form = new Form();
    ComboBox<Integer> from =
        form.field("Replace", entries(entries, paints.opaqueEntry(Side.PRIMARY)));
    ComboBox<Integer> to = form.field("With", entries(entries, paints.opaqueEntry(Side.SECONDARY)));
    CheckBox everywhere = form.wide(new CheckBox("In every frame and unlocked layer"));
    if (!document.focus().selection().isEmpty()) {
      form.wide(Widgets.hint("Only the selected pixels change."));
    }
    ask(
        "Replace colour",
        "Replace",
        form,
        state ->
            LayerEdits.paint(
                state,
                everywhere.isSelected(),
                sheet -> Effects.replace(sheet, from.getValue(), to.getValue())));
  }

  void choosePalette() {
    Form form = new Form();
    ComboBox<PaletteChoices.Offer> picker =
        form.field("Palette", PaletteChoices.picker(document.project()));
    form.wide(
        Widgets.hint(
            "The picture stays as it is: any colour in use that the palette lacks is added to it."));
    ask(
        "Use another palette",
        "Use",
        form,
        state -> PaletteEdits.adopt(state, picker.getValue().palette()));
  }

  /** Takes the colours of any palette file or image. */
  void addFromFile() {
    bench.readFile(
        "Add the colours of a palette or an image",
        (file, feedback) -> InputFiles.read(file, "", feedback).palette(Rounding.NEAREST, feedback),
        read ->
            document.change(
                "Add colours",
                state ->
                    PaletteEdits.paletteOf(state).isEmpty()
                        ? state
                        : PaletteEdits.addMissing(state, read.swatches())));
  }

  void save() {
    EditState state = document.state();
    ExportRequest request =
        ExportRequest.of(state.project(), state.item().orElseThrow(), Options.NONE);
    bench.writeFile(
        "Save the palette",
        state.focus().item() + ".gpl",
        (file, feedback) -> {
          Export export = Exporters.named("gpl").prepare(request);
          export.losses().forEach(feedback::warn);
          AtomicFile.write(file, export.content()::writeTo);
        });
  }

  void toggleSharing() {
    if (paints.choice().palette().isShared()) {
      document.change("Stop sharing palette", PaletteEdits::unshare);
    } else {
      document.change("Share palette", PaletteEdits::share);
      notices.status("Other sprites can now take this palette: Colour > Use another palette");
    }
  }

  private void ask(String title, String verb, Form form, UnaryOperator<EditState> change) {
    dialogs.edit(document, title, verb, form, change);
  }

  private List<Integer> opaqueEntries() {
    Palette palette = paints.choice().palette();
    return IntStream.range(0, palette.size())
        .filter(index -> !palette.get(index).transparent())
        .boxed()
        .toList();
  }

  private ComboBox<Integer> entries(List<Integer> indices, int chosen) {
    ComboBox<Integer> box = new ComboBox<>(FXCollections.observableArrayList(indices));
    box.setCellFactory(unused -> new EntryCell(paints.choice()));
    box.setButtonCell(new EntryCell(paints.choice()));
    box.setValue(chosen);
    box.setPrefWidth(260);
    return box;
  }

  private static final class EntryCell extends ListCell<Integer> {
    private final Paints.Choice choice;
    private final PictureView chip = PictureView.chip(14);

    EntryCell(Paints.Choice choice) {
      this.choice = choice;
    }

    @Override
    protected void updateItem(@Nullable Integer index, boolean empty) {
      super.updateItem(index, empty);
      setText(index == null ? null : choice.describe(index));
      setGraphic(index == null ? null : chip);
      if (index != null) {
        chip.show(choice.chip(index));
      }
    }
  }
}
