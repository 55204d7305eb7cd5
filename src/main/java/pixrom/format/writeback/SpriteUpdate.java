package pixrom.format.writeback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pixrom.format.DecodedText;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Source;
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
import pixrom.model.Sprite;

/**
 * A user's HDL, C or memory file with a redrawn sprite written into it. Only the words that differ
 * are replaced, each in the style that it had. The new text is then read again, and is refused
 * unless it gives exactly the new words.
 */
public final class SpriteUpdate {
  static final String REMEDY = "Export the sprite to a new file instead.";

  private final DecodedText original;
  private final List<TextEdit> edits;
  private final String summary;

  private SpriteUpdate(DecodedText original, List<TextEdit> edits, String summary) {
    this.summary = summary;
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
      throw notText();
    }
    Input input = Input.read(file.fileName(), file, Importers.ANY_MEMORY, Feedback.NONE);
    List<Imported> contents = input.explained(said.size() != null, Feedback.NONE);
    int chosen = choose(contents, sprite);
    FileWords old = (FileWords) contents.get(chosen);
    MemoryImage words = Redrawing.words(old, sprite, said);
    int changed =
        (int)
            IntStream.range(0, words.depth()).filter(i -> !words.sameWord(i, old.image())).count();
    WordChange.Proof proof =
        changed == 0
            ? WordChange.Proof.NONE
            : new WordChange(file, input, chosen, old, words).find();
    List<TextEdit> edits = proof.edits();
    SpriteUpdate update =
        new SpriteUpdate(
            text, inRaw(edits, file.text(), text.raw()), summary(changed, proof.others()));
    String proven = TextEdit.apply(file.text(), 0, file.text().length(), edits);
    if (!DecodedText.of(update.bytes()).normalized().equals(proven)) {
      throw notText();
    }
    return update;
  }

  private static InputException notText() {
    return new InputException("it is not text that can be changed in place", REMEDY);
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
    return summary;
  }

  private static String summary(int changed, List<String> others) {
    return changed
        + (changed == 1 ? " word changed." : " words changed.")
        + (others.isEmpty()
            ? ""
            : " Built from the same numbers, and changed with them: "
                + String.join(", ", others.stream().map(Lines::quote).toList())
                + ".");
  }
}
