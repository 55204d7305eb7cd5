package pixrom.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.format.Export;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.ExportFiles;
import pixrom.workspace.OwnFiles;

/**
 * Where one export goes.
 *
 * @param output what {@code -o} names; nothing or a dash is standard output
 */
record Destination(@Nullable Path output, Terminal terminal) {
  private static final Set<Path> DEVICE_FOLDERS =
      Set.of(Path.of("/dev"), Path.of("/dev/fd"), Path.of("/proc/self/fd"));

  /** Whether this is standard output only because no other was named. */
  boolean isDefault() {
    return output == null;
  }

  private Optional<Path> path() {
    return Optional.ofNullable(output).filter(path -> !path.toString().equals("-"));
  }

  /** The path, unless it is a device such as /dev/stdout, beside which no other file belongs. */
  Optional<Path> file() {
    return path()
        .filter(each -> each.getParent() == null || !DEVICE_FOLDERS.contains(each.getParent()));
  }

  String fileName() {
    return file().map(Path::getFileName).map(Path::toString).orElse("");
  }

  /** Writes an export that was made from these files. */
  void write(Export export, List<Path> sources, OwnFiles own) {
    Optional<Path> file = file();
    if (file.isPresent()) {
      ExportFiles files = ExportFiles.of(export, file.get());
      files.write(sources, own, terminal);
      files.companions().forEach(companion -> terminal.err().println("also wrote " + companion));
      return;
    }
    for (Export.SideFile side : export.sideFiles()) {
      terminal.warn(side.name() + " was not written. Name a file with -o to get it too.");
    }
    if (path().isPresent()) {
      AtomicFile.write(path().get(), export.content()::writeTo);
      return;
    }
    try {
      export.content().writeTo(terminal.out());
      terminal.out().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
