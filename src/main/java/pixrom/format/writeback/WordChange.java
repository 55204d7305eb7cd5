package pixrom.format.writeback;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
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
  /** As offsets in {@link Source#text}. */
  List<TextEdit> edits() {
    WordEditor editor = old.hints().editor();
    return proven(editor)
        .or(() -> proven(WordEditor.at(() -> editor.candidates().flatMap(this::traced))))
        .orElseThrow(
            () ->
                new InputException(
                    "the words of "
                        + Lines.quote(old.memory().name())
                        + " that you changed are not each written out as a plain number or name",
                    SpriteUpdate.REMEDY));
  }

  private Optional<List<TextEdit>> proven(WordEditor editor) {
    Palette names = old.has(FileWords.Clue.NAMED) ? old.hints().palette() : null;
    return editor
        .changes(old.image(), wanted)
        .flatMap(new Rewording(file.text(), names)::edits)
        .filter(edits -> isAsWanted(reread(edits)));
  }

  private Optional<WordSpans> traced(WordSpans numbers) {
    return Tracing.of(
        numbers,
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

  private boolean isAsWanted(List<Imported> again) {
    return again.size() == input.contents().size()
        && IntStream.range(0, again.size())
            .allMatch(
                n ->
                    !(again.get(n) instanceof FileWords read)
                        || (n == chosen
                            ? holds(read, wanted) || sameColors(read)
                            : input.contents().get(n) instanceof FileWords other
                                && holds(read, other.image())));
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
