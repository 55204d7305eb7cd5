package pixrom.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import pixrom.format.Content;
import pixrom.format.Export;
import pixrom.format.registry.ExportJob;
import pixrom.model.InputException;
import pixrom.model.Project;

/** A prepared export, and the files that it goes into. */
public record ExportFiles(Export export, Path file) {
  /** Prepares a job for a file. */
  public static ExportFiles of(ExportJob job, Project project, Path file) {
    return new ExportFiles(job.prepare(project, String.valueOf(file.getFileName())), file);
  }

  /** The main file and then each side file, with its content. */
  public Map<Path, Content> contents() {
    Map<Path, Content> contents = new LinkedHashMap<>();
    contents.put(file, export.content());
    for (Export.SideFile side : export.sideFiles()) {
      contents.put(file.resolveSibling(side.name()), side.content());
    }
    return contents;
  }

  /** Refuses to write over the file that the export is made from. */
  public void checkSpares(Path source) {
    for (Path target : contents().keySet()) {
      if (isSameFile(source, target)) {
        throw new InputException(
                "the export would overwrite the file that it is made from", "Choose another name.")
            .inFile(target.toString());
      }
    }
  }

  private static boolean isSameFile(Path source, Path target) {
    try {
      return Files.isRegularFile(target) && Files.isSameFile(source, target);
    } catch (IOException sourceIsGone) {
      return false;
    }
  }

  /** Writes every file, each atomically. The main one is last, so that it is never there alone. */
  public void write() {
    if (Files.isDirectory(file)) {
      throw WriteFailure.isFolder(file);
    }
    for (Export.SideFile side : export.sideFiles()) {
      AtomicFile.write(file.resolveSibling(side.name()), side.content()::writeTo);
    }
    AtomicFile.write(file, export.content()::writeTo);
  }
}
