package pixrom.format.writeback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pixrom.format.DecodedText;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Source;
import pixrom.format.WordSpans;
import pixrom.format.convert.Redrawing;
import pixrom.format.convert.WordReading;
import pixrom.format.read.Lines;
import pixrom.format.registry.Importers;
import pixrom.format.registry.Input;
import pixrom.format.text.TextEdit;
import pixrom.format.text.UnifiedDiff;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Palette;
import pixrom.model.Sprite;

/**
 * A user's HDL, C or memory file with a redrawn sprite written into it. Only the words that differ
 * are replaced, each in the style that it had. The new text is then read again, and is refused
 * unless it gives exactly the new words and leaves the file's other pictures as they were.
 */
public final class SpriteUpdate {
  private static final String REMEDY = "Export the sprite to a new file instead.";

  private final DecodedText original;
  private final List<TextEdit> edits;

  private SpriteUpdate(DecodedText original, List<TextEdit> edits) {
    this.original = original;
    this.edits = edits;
  }

  /**
   * Works out an update.
   *
   * @param said how the file's words are read; without a size, they have the sprite's
   */
  public static SpriteUpdate of(Source file, Sprite sprite, WordReading said) {
    DecodedText text = DecodedText.of(file.bytes());
    if (file.head().isEmpty() || !Arrays.equals(text.encode(text.raw()), file.bytes())) {
      throw new InputException("it is not text that can be changed in place", REMEDY);
    }
    Input input = Input.read(file.fileName(), file, Importers.ANY_MEMORY, Feedback.NONE);
    List<Imported> contents = input.explained(true, Feedback.NONE);
    int chosen = choose(contents, sprite);
    FileWords old = (FileWords) contents.get(chosen);
    MemoryImage words = Redrawing.words(old, sprite, said);
    SpriteUpdate update =
        new SpriteUpdate(text, inRaw(edits(old, words, file.text()), file.text(), text.raw()));
    Source written = new Source(file.fileName(), update.bytes(), file.neighbours());
    List<Imported> again = update.changesAnything() ? reread(written, input) : input.contents();
    boolean same =
        again.size() == contents.size()
            && IntStream.range(0, again.size())
                .allMatch(
                    n ->
                        !(again.get(n) instanceof FileWords read)
                            || holds(
                                read.image(),
                                n == chosen ? words : ((FileWords) input.contents().get(n)).image())
                            || (n == chosen && sameColors(read, old, words)));
    if (!same) {
      throw notOneByOne(old);
    }
    return update;
  }

  private static List<Imported> reread(Source written, Input before) {
    try {
      return Input.read(written.fileName(), written, before.format().name(), Feedback.NONE)
          .contents();
    } catch (InputException unreadable) {
      return List.of();
    }
  }

  private static boolean holds(MemoryImage read, MemoryImage wanted) {
    return read.depth() == wanted.depth()
        && IntStream.range(0, read.depth())
            .allMatch(
                i ->
                    read.wordBits() > Long.SIZE
                        ? read.bigWord(i).equals(wanted.bigWord(i))
                        : read.word(i) == wanted.word(i));
  }

  /** Names that no type lists are numbered as they come, so a redrawn picture numbers them anew. */
  private static boolean sameColors(FileWords read, FileWords old, MemoryImage wanted) {
    Palette now = read.hints().palette();
    Palette before = old.hints().palette();
    return now != null
        && before != null
        && read.has(FileWords.Clue.NAMED)
        && read.image().depth() == wanted.depth()
        && IntStream.range(0, wanted.depth())
            .allMatch(
                i ->
                    now.get((int) read.image().word(i))
                        .name()
                        .equalsIgnoreCase(before.get((int) wanted.word(i)).name()));
  }

  /** The file's only memory, or else the one that has the sprite's name. */
  private static int choose(List<Imported> contents, Sprite sprite) {
    Map<String, Integer> memories = new LinkedHashMap<>();
    for (int n = 0; n < contents.size(); n++) {
      if (contents.get(n) instanceof FileWords words) {
        memories.putIfAbsent(words.memory().name(), n);
      }
    }
    Integer chosen =
        memories.size() == 1 ? memories.values().iterator().next() : memories.get(sprite.name());
    if (chosen == null) {
      throw memories.isEmpty()
          ? new InputException("it holds no array, ROM or memory", REMEDY)
          : new InputException(
              "none of its pictures is called " + Lines.quote(sprite.name()),
              "Give the sprite one of these names: " + String.join(", ", memories.keySet()) + ".");
    }
    return chosen;
  }

  private static InputException notOneByOne(FileWords words) {
    return new InputException(
        "the words of "
            + Lines.quote(words.memory().name())
            + " are not each written out by themselves, in the order of their addresses",
        REMEDY);
  }

  private static List<TextEdit> edits(FileWords old, MemoryImage words, String text) {
    int[] changed =
        IntStream.range(0, words.depth())
            .filter(i -> !words.bigWord(i).equals(old.image().bigWord(i)))
            .toArray();
    if (changed.length == 0) {
      return List.of();
    }
    WordSpans spans = old.hints().spans().find().orElseThrow(() -> notOneByOne(old));
    IntFunction<String> written =
        i -> spans.starts()[i] < 0 ? "" : text.substring(spans.starts()[i], spans.ends()[i]);
    boolean lowerCase =
        IntStream.range(0, words.depth())
            .mapToObj(written)
            .map(word -> word.replaceFirst("^\\d*\\s*'s?[bd]|^\\d*[bd](?=\")", ""))
            .filter(word -> spans.radix() == 16 || word.matches("(?i).*[hx#].*"))
            .flatMapToInt(String::chars)
            .filter(c -> c > '9' && HexFormat.isHexDigit(c))
            .limit(1)
            .anyMatch(Character::isLowerCase);
    Respelling numbers = new Respelling(spans.radix(), lowerCase);
    Palette names = old.has(FileWords.Clue.NAMED) ? old.hints().palette() : null;
    List<TextEdit> edits = new ArrayList<>();
    for (int i : changed) {
      Optional<String> word =
          names != null && spans.starts()[i] >= 0
              ? Optional.of(names.get((int) words.word(i)).name())
              : numbers.of(written.apply(i), words.bigWord(i));
      edits.add(
          new TextEdit(
              spans.starts()[i], spans.ends()[i], word.orElseThrow(() -> notOneByOne(old))));
    }
    edits.sort(Comparator.comparingInt(TextEdit::start));
    return edits;
  }

  /** Readers see a text whose line ends are all LF. No word holds a line end. */
  private static List<TextEdit> inRaw(List<TextEdit> edits, String plain, String raw) {
    List<TextEdit> moved = new ArrayList<>();
    int seen = 0;
    int at = 0;
    for (TextEdit edit : edits) {
      for (; seen < Math.min(edit.start(), plain.length()); seen++) {
        at += raw.startsWith("\r\r\n", at) ? 3 : raw.startsWith("\r\n", at) ? 2 : 1;
      }
      moved.add(
          new TextEdit(at, Math.min(raw.length(), at + edit.end() - edit.start()), edit.text()));
    }
    return moved;
  }

  /** The whole new file. */
  public byte[] bytes() {
    return original.encode(TextEdit.apply(original.raw(), 0, original.raw().length(), edits));
  }

  public boolean changesAnything() {
    return !edits.isEmpty();
  }

  /** The difference, as the hunks of a unified diff. */
  public List<String> diff() {
    return UnifiedDiff.of(original.raw(), edits);
  }

  /** Such as "3 words changed." */
  public String summary() {
    return edits.size() + (edits.size() == 1 ? " word changed." : " words changed.");
  }
}
