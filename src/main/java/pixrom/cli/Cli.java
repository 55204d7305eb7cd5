package pixrom.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;

/** The command line: picks the command, runs it, and turns every failure into a message. */
public final class Cli {
  /** The commands, in the order of the help. */
  static final List<String> COMMANDS =
      List.of(
          "export", "import", "render", "kit", "check", "play", "info", "modes", "boards",
          "formats");

  private Cli() {}

  /** Runs one command line and returns its exit code. */
  public static int run(String[] args, Terminal terminal, EditorOpener editor) {
    int exit;
    try {
      exit = dispatch(args, terminal, editor);
    } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
      return Failures.report(failure, terminal.err());
    }
    if (terminal.out().checkError()) {
      terminal
          .err()
          .println("pixrom: standard output could not be written. Check that its disk has room.");
      return ExitCode.BAD_INPUT;
    }
    return exit;
  }

  /** Reading a command's annotations is much of a short run, so only the one named is built. */
  private static int dispatch(String[] args, Terminal terminal, EditorOpener editor) {
    Optional<PlainExport> plain = PlainExport.parse(args);
    if (plain.isPresent()) {
      plain.get().run(terminal);
      return ExitCode.DONE;
    }
    if (args.length > 0 && COMMANDS.contains(args[0])) {
      return Parser.of("pixrom " + args[0], command(args[0], terminal, editor), terminal)
          .execute(Arrays.copyOfRange(args, 1, args.length));
    }
    if (args.length > 0 && args[0].equals("help")) {
      String[] asked = args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"};
      return dispatch(asked, terminal, editor);
    }
    if (args.length == 0 || args.length == 1 && Files.isRegularFile(Path.of(args[0]))) {
      return editor.open(new EditorOpener.Editing(Arrays.stream(args).findFirst().map(Path::of)));
    }
    if (args[0].startsWith("-")) {
      CommandLine root = Parser.of("pixrom", new RootCommand(editor), terminal);
      COMMANDS.forEach(name -> root.addSubcommand(name, command(name, terminal, editor)));
      return root.execute(args);
    }
    throw RootCommand.notUnderstood(args[0]);
  }

  private static Object command(String name, Terminal terminal, EditorOpener editor) {
    return switch (name) {
      case "export" -> new ExportCommand(terminal);
      case "import" -> new ImportCommand(terminal);
      case "render" -> new RenderCommand(terminal);
      case "kit" -> new KitCommand(terminal);
      case "check" -> new CheckCommand(terminal);
      case "play" -> new PlayCommand(editor);
      case "info" -> new InfoCommand(terminal);
      case "modes" -> new ModesCommand(terminal);
      case "boards" -> new BoardsCommand(terminal);
      case "formats" -> new FormatsCommand(terminal);
      default -> throw new IllegalArgumentException(name);
    };
  }
}
