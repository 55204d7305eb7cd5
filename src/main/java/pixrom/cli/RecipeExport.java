package pixrom.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pixrom.format.convert.ImportSettings;
import pixrom.format.registry.Input;
import pixrom.model.InputException;
import pixrom.model.Project;
import pixrom.workspace.InputFiles;
import pixrom.workspace.OwnFiles;
import pixrom.workspace.RecipeRun;
import pixrom.workspace.UserFolders;

/** {@code pixrom export PROJECT --all}. */
record RecipeExport(Path projectFile, boolean allowOutside, boolean dryRun, Terminal terminal) {
  void run() {
    try {
      RecipeRun run = RecipeRun.prepare(project(), Optional.of(projectFile));
      checkConsent(run.needingConsent());
      run.losses().forEach(terminal::warn);
      OwnFiles own = new OwnFiles(UserFolders.standard());
      if (dryRun) {
        for (Path file : run.occupied(own)) {
          terminal.warn(
              shown(file)
                  + " holds something that its recipe did not write, which would be kept beside it.");
        }
        run.files().forEach(file -> terminal.out().println(shown(file)));
        return;
      }
      for (RecipeRun.Outcome outcome : run.write(own, terminal)) {
        terminal
            .err()
            .println((outcome.written() ? "wrote " : "unchanged ") + shown(outcome.file()));
      }
    } catch (InputException fault) {
      throw fault.inFile(projectFile.toString());
    }
  }

  private Project project() {
    Input input = InputFiles.read(projectFile, "", terminal);
    if (!input.isProject()) {
      throw new InputException(
          "only a project has recipes",
          "Export this file with -f or -o, or make a project with pixrom import.");
    }
    return input.project(ImportSettings.DEFAULT, terminal);
  }

  private void checkConsent(List<Path> outside) {
    if (!outside.isEmpty() && !allowOutside) {
      throw new InputException(
          "its recipes write outside the project's folder, or to hidden files: "
              + outside.stream().map(Path::toString).collect(Collectors.joining(", ")),
          "Nothing was written. If you trust the project, add --allow-outside.");
    }
  }

  private static Path shown(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return file.startsWith(here) ? here.relativize(file) : file;
  }
}
