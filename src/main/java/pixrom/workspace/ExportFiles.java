package pixrom.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import pixrom.format.Content;
import pixrom.format.Export;
import pixrom.model.Feedback;
import pixrom.model.InputException;

/**
 * The files that one export goes into.
 *
 * @param file the one that was named
 * @param contents that one and then each that goes beside it
 */
public record ExportFiles(Path file, Map<Path, Content> contents) {
  public ExportFiles {
    contents = Collections.unmodifiableMap(new LinkedHashMap<>(contents));
  }

  public static ExportFiles of(Export export, Path file) {
    Map<Path, Content> contents = new LinkedHashMap<>();
    contents.put(file, export.content());
    for (Export.SideFile side : export.sideFiles()) {
      contents.put(file.resolveSibling(side.name()), side.content());
    }
    return new ExportFiles(file, contents);
  }

  /** The files that go beside the named one. */
  public List<Path> companions() {
    return contents.keySet().stream().filter(each -> !each.equals(file)).toList();
  }

  /** Refuses now what would lose a source or a project, or stop the writing half way. */
  public void check(Collection<Path> sources) {
    for (Path target : contents.keySet()) {
      if (Files.isDirectory(target)) {
        throw WriteFailure.isFolder(target);
      }
      Spared.check(target, sources);
      if (!target.equals(file) && Spared.isSameFile(target, file)) {
        throw new InputException(
                "this is a link to " + file.getFileName() + ", and the export writes both",
                "Remove the link.")
            .inFile(target.toString());
      }
    }
  }

  /** Writes every file, each atomically. The named one is last, so that it is never there alone. */
  public void write(Collection<Path> sources, OwnFiles own, Feedback feedback) {
    check(sources);
    companions().forEach(companion -> own.write(companion, content(companion), feedback));
    AtomicFile.write(file, content(file)::writeTo);
  }

  /**
   * Writes each file that differs. What the user wrote, in the named one too, is kept beside it.
   */
  public void writeKeeping(Collection<Path> sources, OwnFiles own, Feedback feedback) {
    check(sources);
    companions().forEach(companion -> own.writeIfChanged(companion, content(companion), feedback));
    own.writeIfChanged(file, content(file), feedback);
  }

  private Content content(Path target) {
    return Objects.requireNonNull(contents.get(target));
  }
}
