package pixrom.ui.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pixrom.format.Bitmap;
import pixrom.format.Size;
import pixrom.format.convert.Coloring;
import pixrom.format.convert.Dither;
import pixrom.format.convert.ImportSettings;
import pixrom.format.convert.Shaping;
import pixrom.format.convert.Target;
import pixrom.format.convert.WordReading;
import pixrom.format.registry.Input;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Palette;
import pixrom.model.Rounding;
import pixrom.ui.widget.Latest;

/** The import dialog's choices, and the outcome that follows them. */
final class ImportModel {
  /** What happens to a picture's colours. */
  enum Colors {
    KEEP,
    REDUCE,
    MAP
  }

  private final List<ObjectProperty<?>> choices = new ArrayList<>();

  final ObjectProperty<Target> target = choice(Target.AUTO);
  final ObjectProperty<Optional<Integer>> firstCode = choice(Optional.empty());

  final ObjectProperty<Optional<Input>> tiles = choice(Optional.empty());
  final ObjectProperty<Boolean> sized = choice(false);
  final ObjectProperty<Integer> width = choice(8);
  final ObjectProperty<Integer> height = choice(8);
  final ObjectProperty<String> pixels = choice("");
  final ObjectProperty<Optional<Boolean>> byColumns = choice(Optional.empty());
  final ObjectProperty<Optional<Palette>> indexPalette = choice(Optional.empty());
  final ObjectProperty<Optional<Boolean>> leftHigh = choice(Optional.empty());
  final ObjectProperty<Boolean> littleEndian = choice(false);
  final ObjectProperty<Integer> stride = choice(0);

  final ObjectProperty<Boolean> unscaled = choice(false);
  final ObjectProperty<Integer> factor = choice(2);
  final ObjectProperty<Boolean> sliced = choice(false);
  final ObjectProperty<Integer> cellWidth = choice(16);
  final ObjectProperty<Integer> cellHeight = choice(16);
  final ObjectProperty<Integer> margin = choice(0);
  final ObjectProperty<Integer> spacing = choice(0);
  final ObjectProperty<Boolean> resized = choice(false);
  final ObjectProperty<Integer> newWidth = choice(16);
  final ObjectProperty<Integer> newHeight = choice(16);
  final ObjectProperty<Boolean> smooth = choice(false);

  final ObjectProperty<String> transparent = choice("");
  final ObjectProperty<Colors> colors = choice(Colors.KEEP);
  final ObjectProperty<Integer> colorCount = choice(16);
  final ObjectProperty<Optional<Palette>> mapPalette = choice(Optional.empty());
  final ObjectProperty<Dither> dither = choice(Dither.NONE);
  final ObjectProperty<Rounding> rounding = choice(Rounding.NEAREST);

  private final Candidate candidate;
  private final ReadOnlyObjectWrapper<ImportOutcome> outcome =
      new ReadOnlyObjectWrapper<>(ImportOutcome.PENDING);
  private final Latest<ImportOutcome> latest = new Latest<>(outcome::set);

  ImportModel(Candidate candidate) {
    this.candidate = candidate;
    Size size = candidate.pictureSize();
    startWith(size);
    width.subscribe((was, now) -> fitHeight(now));
    if (candidate.plain().refusal().isPresent() && !candidate.suggestions().isEmpty()) {
      choose(candidate.suggestions().get(0));
    }
    choices.forEach(choice -> choice.subscribe((was, now) -> refresh()));
    refresh();
  }

  private <T> ObjectProperty<T> choice(T atFirst) {
    ObjectProperty<T> choice = new SimpleObjectProperty<>(atFirst);
    choices.add(choice);
    return choice;
  }

  private void startWith(Size size) {
    List<Font> fonts = candidate.plain().project().all(Font.class);
    width.set(fonts.isEmpty() ? size.width() : fonts.get(0).width());
    height.set(fonts.isEmpty() ? size.height() : fonts.get(0).height());
    factor.set(Math.max(2, candidate.enlargement()));
    cellWidth.set(Math.min(16, size.width()));
    cellHeight.set(Math.min(16, size.height()));
    newWidth.set(Math.min(Limits.MAX_SIDE, size.width()));
    newHeight.set(Math.min(Limits.MAX_SIDE, size.height()));
    newWidth.subscribe(
        (was, now) -> {
          Size frame = sliced.get() ? new Size(cellWidth.get(), cellHeight.get()) : size;
          newHeight.set(side(Math.round((double) now * frame.height() / frame.width())));
        });
  }

  private static int side(long pixels) {
    return (int) Math.max(1, Math.min(Limits.MAX_SIDE, pixels));
  }

  Candidate candidate() {
    return candidate;
  }

  /**
   * Takes a file as the tiles that this one's numbers stand for. An image of them needs slicing.
   */
  void useTiles(Input file) {
    if (!sliced.get() && (file.contents().get(0) instanceof Bitmap || file.needsSize())) {
      cellWidth.set(16);
      cellHeight.set(16);
      sliced.set(true);
    }
    target.set(Target.MAP);
    tiles.set(Optional.of(file));
  }

  /** Reads the words in one of the suggested ways. */
  void choose(Suggestion suggestion) {
    pixels.set(suggestion.reading().pixelsName());
    littleEndian.set(suggestion.reading().littleEndian());
    byColumns.set(Optional.ofNullable(suggestion.reading().byColumns()));
    sized.set(true);
    width.set(suggestion.size().width());
    height.set(side(suggestion.size().height()));
  }

  /** While the width is being tried out, the picture takes all the words. */
  private void fitHeight(int newWidthInPixels) {
    WordReading format = format();
    if (format.pixels() != PixelFormat.MONO && candidate.words().isPresent()) {
      MemoryImage words = candidate.words().get().image();
      int wordsAPixel =
          words.wordBits() == Byte.SIZE ? Math.max(1, (format.colorBits() + 7) / 8) : 1;
      height.set(side(words.depth() / wordsAPixel / Math.max(newWidthInPixels, stride.get())));
    }
  }

  ReadOnlyObjectProperty<ImportOutcome> outcomeProperty() {
    return outcome.getReadOnlyProperty();
  }

  /** Whether the outcome is still that of earlier choices. */
  ReadOnlyBooleanProperty busyProperty() {
    return latest.busyProperty();
  }

  private void refresh() {
    ImportSettings settings = settings();
    String typed = pixels.get().strip();
    boolean unknown = !typed.isEmpty() && format().pixelsName().isEmpty();
    latest.request(() -> unknown ? refusalOf(typed) : convert(settings, Feedback.NONE));
  }

  private static ImportOutcome refusalOf(String pixels) {
    return ImportOutcome.of(
        List.of(),
        feedback -> {
          throw WordReading.unknownPixels(pixels);
        });
  }

  /** The outcome of some settings. Any thread may ask. */
  ImportOutcome convert(ImportSettings settings, Feedback job) {
    job.progress(0);
    return ImportOutcome.of(
        candidate.readWarnings(),
        feedback -> candidate.input().project(withTiles(settings, feedback), feedback));
  }

  private ImportSettings withTiles(ImportSettings settings, Feedback feedback) {
    return tiles
        .get()
        .filter(file -> settings.target() == Target.MAP)
        .map(file -> settings.withTileset(file.tileset(settings, feedback)))
        .orElse(settings);
  }

  /** Whether words of the pixel format that is typed can be indices. */
  static boolean takesPalette(String pixels) {
    return pixels.isBlank() || pixels.strip().equalsIgnoreCase(PixelFormat.INDEX.word());
  }

  /** Whether a word may hold several pixels, or their order has been given even so. */
  ObservableValue<Boolean> takesBitOrder() {
    int wordBits = candidate.words().map(words -> words.image().wordBits()).orElse(0);
    return Bindings.createBooleanBinding(
        () ->
            leftHigh.get().isPresent()
                || wordBits
                    >= 2
                        * (takesPalette(pixels.get()) || format().pixelsName().isEmpty()
                            ? 1
                            : format().colorBits()),
        pixels,
        leftHigh);
  }

  /** Whether any colour changes, so that there is an error to spread. */
  ObservableValue<Boolean> takesDithering() {
    return Bindings.createBooleanBinding(
        () -> candidate.needsRounding() || colors.get() != Colors.KEEP || smooth.get(),
        colors,
        smooth);
  }

  /** The pixel format that is typed; none while it is not one. */
  private WordReading format() {
    try {
      return pixels.get().isBlank()
          ? WordReading.UNSAID
          : WordReading.UNSAID.withPixels(pixels.get().strip());
    } catch (InputException unfinished) {
      return WordReading.UNSAID;
    }
  }

  ImportSettings settings() {
    WordReading format = format();
    boolean indices = takesPalette(pixels.get());
    return new ImportSettings(
        target.get(),
        firstCode
            .get()
            .filter(code -> target.get() == Target.FONT)
            .map(OptionalInt::of)
            .orElse(OptionalInt.empty()),
        new WordReading(
            sized.get() ? new Size(width.get(), height.get()) : null,
            format.pixels(),
            indices ? indexPalette.get().orElse(null) : null,
            leftHigh.get().orElse(null),
            littleEndian.get(),
            stride.get(),
            format.channels(),
            byColumns.get().orElse(null)),
        new Shaping(
            unscaled.get() ? factor.get() : 1,
            sliced.get() ? new Size(cellWidth.get(), cellHeight.get()) : null,
            sliced.get() ? margin.get() : 0,
            sliced.get() ? spacing.get() : 0,
            resized.get() ? new Size(newWidth.get(), newHeight.get()) : null,
            resized.get() && smooth.get()),
        new Coloring(
            rounding.get(),
            transparent.get().strip(),
            colors.get() == Colors.REDUCE ? colorCount.get() : 0,
            colors.get() == Colors.MAP ? mapPalette.get().orElse(null) : null,
            dither.get()));
  }
}
