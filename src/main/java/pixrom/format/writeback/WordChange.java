package pixrom.format.writeback;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Source;
import pixrom.format.WordEditor;
import pixrom.format.WordSpans;
import pixrom.format.read.Lines;
import pixrom.format.registry.Input;
import pixrom.format.text.TextEdit;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Palette;

/**
 * Finds the edits that give one of a file's memories other words, and proves them by reading the
 * edited text.
 *
 * @param chosen which of the input's contents it is
 * @param old that memory, with what the files beside it show
 */
record WordChange(Source file, Input input, int chosen, FileWords old, MemoryImage wanted) {
  private static final Pattern BITS = Pattern.compile("\"[01]++\"");

  /**
   * Edits that give the wanted words.
   *
   * @param edits as offsets in {@link Source#text}
   * @param others the names of the memories that are built from the same numbers, and change too
   */
  record Proof(List<TextEdit> edits, List<String> others) {
    static final Proof NONE = new Proof(List.of(), List.of());
  }

  Proof find() {
    WordEditor editor = old.hints().editor();
    return proven(editor)
        .or(() -> proven(WordEditor.at(() -> editor.candidates().flatMap(this::traced))))
        .orElseThrow(
            () ->
                new InputException(
                    "the words of "
                        + Lines.quote(old.memory().name())
                        + " that you changed are not each written out as a plain number or name",
                    "If they are loaded from a memory file, write to that one. Otherwise export the sprite to a new file."));
  }

  private Optional<Proof> proven(WordEditor editor) {
    Palette names = old.has(FileWords.Clue.NAMED) ? old.hints().palette() : null;
    return editor
        .changes(old.image(), wanted)
        .flatMap(new Rewording(file.text(), names)::edits)
        .flatMap(this::proof);
  }

  private Optional<WordSpans> traced(WordSpans numbers) {
    return Tracing.of(
        old.image().wordBits() == 1 ? digits(numbers) : numbers,
        file.text(),
        ((FileWords) input.contents().get(chosen)).image(),
        edits ->
            reread(edits).stream()
                .filter(FileWords.class::isInstance)
                .map(FileWords.class::cast)
                .filter(words -> words.memory().name().equals(old.memory().name()))
                .map(FileWords::image)
                .findFirst());
  }

  /** A string of 0s and 1s may be a row of single bits. */
  private WordSpans digits(WordSpans numbers) {
    IntStream.Builder starts = IntStream.builder();
    IntStream.Builder ends = IntStream.builder();
    for (int n = 0; n < numbers.count(); n++) {
      boolean row = BITS.matcher(numbers.written(n, file.text())).matches();
      int start = numbers.starts()[n];
      int end = numbers.ends()[n];
      IntStream.range(start + 1, row ? end - 1 : start)
          .forEach(
              at -> {
                starts.add(at);
                ends.add(at + 1);
              });
      if (!row) {
        starts.add(start);
        ends.add(end);
      }
    }
    return new WordSpans(starts.build().toArray(), ends.build().toArray(), numbers.radix());
  }

  private List<Imported> reread(List<TextEdit> edits) {
    String text = TextEdit.apply(file.text(), 0, file.text().length(), edits);
    Source edited =
        new Source(file.fileName(), text.getBytes(StandardCharsets.UTF_8), file.neighbours());
    try {
      return Input.read(file.fileName(), edited, input.format().name(), Feedback.NONE).contents();
    } catch (InputException unreadable) {
      return List.of();
    }
  }

  private Optional<Proof> proof(List<TextEdit> edits) {
    List<Imported> again = reread(edits);
    if (again.size() != input.contents().size()
        || !(again.get(chosen) instanceof FileWords read)
        || !(holds(read, wanted) || sameColors(read))) {
      return Optional.empty();
    }
    List<String> others = new ArrayList<>();
    for (int n = 0; n < again.size(); n++) {
      if (n != chosen
          && input.contents().get(n) instanceof FileWords other
          && !(again.get(n) instanceof FileWords now && holds(now, other.image()))) {
        others.add(other.memory().name());
      }
    }
    return Optional.of(new Proof(edits, others));
  }

  private static boolean holds(FileWords read, MemoryImage words) {
    return read.image().depth() == words.depth()
        && IntStream.range(0, words.depth()).allMatch(i -> words.sameWord(i, read.image()));
  }

  /** Names that no type lists are numbered as they come, so a redrawn picture numbers them anew. */
  private boolean sameColors(FileWords read) {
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
}
