package pixrom.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pixrom.model.InputException;
import pixrom.workspace.InputFiles;
import pixrom.workspace.RecipeRun;

/** {@code pixrom export PROJECT --all}. */
record RecipeExport(Path projectFile, boolean allowOutside, Terminal terminal) {
  void run() {
    try {
      RecipeRun run =
          RecipeRun.prepare(InputFiles.project(projectFile, terminal), Optional.of(projectFile));
      List<Path> outside = run.needingConsent();
      if (!outside.isEmpty() && !allowOutside) {
        throw new InputException(
            "its recipes write outside the project's folder, or to hidden files: "
                + outside.stream().map(Path::toString).collect(Collectors.joining(", ")),
            "Nothing was written. If you trust the project, add --allow-outside.");
      }
      run.losses().forEach(terminal::warn);
      for (RecipeRun.Outcome outcome : run.write(terminal)) {
        terminal
            .err()
            .println((outcome.written() ? "wrote " : "unchanged ") + shown(outcome.file()));
      }
    } catch (InputException fault) {
      throw fault.inFile(projectFile.toString());
    }
  }

  private static Path shown(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return file.startsWith(here) ? here.relativize(file) : file;
  }
}
