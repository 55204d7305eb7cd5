package pixrom.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import pixrom.model.InputException;

/** The {@code pixrom} command: picks the subcommand, and turns failures into messages. */
@Command(
    name = "pixrom",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    description =
        "Draws sprites and glyphs for VGA designs on FPGAs. With no command, opens the editor.")
public final class Cli implements Callable<Integer> {
  private final EditorOpener editor;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A project, or anything importable.")
  private @Nullable Path file;

  private Cli(EditorOpener editor) {
    this.editor = editor;
  }

  /** Runs one command line and returns its exit code. */
  public static int run(String[] args, Terminal terminal, EditorOpener editor) {
    CommandLine line = new CommandLine(new Cli(editor));
    line.addSubcommand(new ExportCommand(terminal));
    line.addSubcommand(new ImportCommand(terminal));
    line.addSubcommand(new RenderCommand(terminal));
    line.addSubcommand(new KitCommand(terminal));
    line.addSubcommand(new CheckCommand(terminal));
    line.addSubcommand(new InfoCommand(terminal));
    line.addSubcommand(new ModesCommand(terminal));
    line.addSubcommand(new BoardsCommand(terminal));
    line.addSubcommand(new FormatsCommand(terminal));
    return line.setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, terminal))
        .execute(args);
  }

  private static int report(Exception failure, Terminal terminal) throws Exception {
    if (!(failure instanceof InputException)) {
      throw failure;
    }
    terminal.err().println("pixrom: " + failure.getMessage());
    return ExitCode.BAD_INPUT;
  }

  @Override
  public Integer call() {
    return editor.open(Optional.ofNullable(file));
  }
}
