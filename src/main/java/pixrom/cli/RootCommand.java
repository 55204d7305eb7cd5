package pixrom.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pixrom.model.InputException;

/** {@code pixrom} with no command: the editor, the version and the list of commands. */
@Command(
    name = "pixrom",
    customSynopsis = {"pixrom [FILE]", "       pixrom COMMAND [OPTIONS]"},
    description = {
      "Draws sprites and glyphs for VGA designs on FPGAs, and exports them as HDL or memory files.",
      "With no command, opens the editor.%n"
    },
    commandListHeading = "%nCommands:%n",
    footer = {
      "%nExamples:",
      "  pixrom bird.pixrom",
      "  pixrom export bird.pixrom -f vhdl-enum -o bird_pkg.vhd",
      "  pixrom export photo.png -o photo.coe",
      "%n'pixrom COMMAND --help' lists a command's options.",
      "Exit codes: 0 done, 1 check found a fault, 2 bad usage or input, 3 a program is missing."
    })
final class RootCommand implements Callable<Integer> {
  private static final int MAX_TYPOS = 2;

  private final EditorOpener editor;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A project, or anything importable, to open in the editor.")
  private @Nullable Path file;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  private boolean version;

  RootCommand(EditorOpener editor) {
    this.editor = editor;
  }

  @Override
  public Integer call() {
    if (file != null && !Files.isRegularFile(file)) {
      throw notUnderstood(file.toString());
    }
    return editor.open(new EditorOpener.Editing(Optional.ofNullable(file)));
  }

  /** Explains a first argument that is neither a command nor a lone file. */
  static InputException notUnderstood(String word) {
    String commands = "The commands are " + String.join(", ", Cli.COMMANDS) + ".";
    if (Files.isRegularFile(Path.of(word))) {
      return new InputException(
              "the editor opens one file and takes no options", "Put a command first. " + commands)
          .inFile(word);
    }
    if (Files.exists(Path.of(word))) {
      return new InputException(
              "this is not a file",
              "Name a project or an image. 'pixrom play' runs a folder of HDL.")
          .inFile(word);
    }
    if (!word.matches("[\\w-]*")) {
      return new InputException("there is no such file", "Check its name and folder.").inFile(word);
    }
    String remedy =
        Cli.COMMANDS.stream()
            .filter(command -> typos(command, word) <= MAX_TYPOS)
            .min(Comparator.comparingInt(command -> typos(command, word)))
            .map(command -> "Did you mean 'pixrom " + command + "'?")
            .orElse(commands);
    return new InputException("there is no command or file '" + word + "'", remedy);
  }

  /** How many letters one word has and the other lacks, in any order. */
  private static int typos(String command, String word) {
    StringBuilder unused = new StringBuilder(command);
    int extra = 0;
    for (String letter : word.toLowerCase(Locale.ROOT).split("")) {
      int at = unused.indexOf(letter);
      if (at < 0) {
        extra++;
      } else {
        unused.deleteCharAt(at);
      }
    }
    return extra + unused.length();
  }
}
