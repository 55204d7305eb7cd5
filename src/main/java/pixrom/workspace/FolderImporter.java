package pixrom.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.format.registry.Importers;
import pixrom.format.registry.Input;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.InputException;

/** Finds every picture in the HDL and the memory files of a project's folder. */
final class FolderImporter implements Importer {

  private static final Pattern HDL = Pattern.compile("(?i).*\\.(s?vh?|vhdl?|luc)");
  private static final Pattern MEMORY = Pattern.compile("(?i).*\\.(coe|mif|mem|hex|mi|dat|data)");

  private final Path folder;

  FolderImporter(Path folder) {
    this.folder = folder;
  }

  @Override
  public String name() {
    return "folder";
  }

  @Override
  public String title() {
    return "Project folder";
  }

  @Override
  public boolean recognizes(Source source) {
    return false;
  }

  @Override
  public List<Imported> read(Source unused, Feedback feedback) {
    List<String> passed = new ArrayList<>();
    List<FolderPicture> pictures = pictures(feedback.warningTo(passed::add));
    pictures.stream()
        .flatMap(each -> each.warnings().stream().map(told -> each.input().label() + ": " + told))
        .distinct()
        .forEach(feedback::warn);
    passed.forEach(feedback::warn);
    return pictures.stream().map(each -> each.input().contents().get(0)).toList();
  }

  List<FolderPicture> pictures(Feedback feedback) {
    FolderFiles files = FolderFiles.under(folder);
    List<Path> all = files.all();
    // A design and the file that it loads have the same words, and the file has the better name.
    List<Path> sources =
        Stream.of(MEMORY, HDL)
            .flatMap(
                kind ->
                    all.stream().filter(file -> kind.matcher(FolderFiles.nameOf(file)).matches()))
            .toList();
    List<FolderPicture> found = new ArrayList<>();
    List<MemoryImage> seen = new ArrayList<>();
    List<String> passed = new ArrayList<>();
    for (int n = 0; n < sources.size(); n++) {
      feedback.progress((double) n / sources.size());
      Path file = sources.get(n);
      String label = folder.relativize(file).toString();
      try {
        for (FolderPicture picture :
            pictures(file, files.source(file, InputFiles.bytes(file)), label)) {
          if (!(picture.input().contents().get(0) instanceof FileWords words)
              || isNew(words.image(), seen)) {
            found.add(picture);
          }
        }
      } catch (InputException problem) {
        if (!problem.problem().contains("without a picture")
            && !problem.problem().startsWith("this ")) {
          passed.add(problem.inFile(label).getMessage());
        }
      }
    }
    if (found.isEmpty()) {
      throw new InputException(
          "no HDL or memory file in this folder holds a picture",
          "Choose the folder that has the design's sources, or name a file in it."
              + (passed.isEmpty() ? "" : " Passed over " + passed.get(0)));
    }
    passed.forEach(problem -> feedback.warn("Passed over " + problem));
    return found;
  }

  /** Most of a design's files hold no picture, and what they report is then of no interest. */
  private static List<FolderPicture> pictures(Path file, Source source, String label) {
    List<String> warnings = new ArrayList<>();
    if (source.head().isEmpty()) {
      // Simulators keep their compiled units in binary files with these endings.
      return List.of();
    }
    Input input = Input.read(label, source, Importers.ANY_MEMORY, warnings::add);
    return input.explained(false, warnings::add).stream()
        .filter(
            content ->
                !(content instanceof FileWords words
                    && words.has(FileWords.Clue.MAY_BE_LOGIC)
                    && !words.has(FileWords.Clue.BIT_ROWS)))
        .map(
            content ->
                new FolderPicture(
                    file,
                    new Input(label, input.format(), List.of(content)),
                    List.copyOf(warnings)))
        .toList();
  }

  private static boolean isNew(MemoryImage words, List<MemoryImage> seen) {
    boolean copy =
        seen.stream()
            .anyMatch(
                old ->
                    old.depth() <= words.depth()
                        && 2 * old.depth() > words.depth()
                        && IntStream.range(0, words.depth())
                            .allMatch(i -> words.word(i) == (i < old.depth() ? old.word(i) : 0)));
    return !copy && seen.add(words);
  }
}
