package pixrom.app;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pixrom.cli.ExitCode;
import pixrom.sim.run.Folders;
import pixrom.ui.EditorRehearsal;
import pixrom.workspace.UserFolders;

/**
 * Does what users do, in a scratch folder, so that the JVM can list the classes worth putting in a
 * class-data archive. The launcher and the installer's build run it.
 */
public final class Rehearsal {
  private static final List<String> COMMANDS =
      List.of(
          "--help",
          "render @bird.pixrom -o @screen.png",
          "export @screen.png -f coe -o @screen.coe",
          "export @screen.png -f coe -o @screen.coe --colors 4",
          "export @bird.pixrom -f vhdl-enum",
          "export @text-game.pixrom -f lucid-font",
          "export @bird.pixrom -o @bird.mif",
          "export @bird.pixrom -o @bird.png",
          "export @bird.png -f mem",
          "import @bird.png -o @copy.pixrom",
          "info @bird.pixrom --json",
          "kit @bird.pixrom --board zedboard -o @kit",
          "check @kit -o @checked.png",
          "modes");

  private Rehearsal() {}

  /** The arguments say what to rehearse: {@code cli}, {@code editor} or both. */
  public static void main(String[] args) throws IOException {
    // JavaFX's threads would keep a failed rehearsal alive.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              failure.printStackTrace(System.err);
              System.exit(ExitCode.INTERNAL_ERROR);
            });
    Main.run(
        new String[] {"--version"},
        ConsoleText.around(new StandardOutput(), "stdout", System.getProperties()),
        System.err);
    Path folder = Files.createTempDirectory("pixrom-rehearsal");
    System.setProperty("pixrom.home", folder.toString());
    try {
      copySamples(folder);
      if (List.of(args).contains("cli")) {
        runCommands(folder);
      }
      if (List.of(args).contains("editor")) {
        EditorRehearsal.run(UserFolders.under(folder), folder.resolve("bird.pixrom"));
      }
    } finally {
      Folders.delete(folder);
    }
    System.exit(ExitCode.DONE);
  }

  static void copySamples(Path folder) throws IOException {
    for (String name : List.of("bird.pixrom", "text-game.pixrom")) {
      try (InputStream sample = Rehearsal.class.getResourceAsStream("/pixrom/samples/" + name)) {
        Files.copy(sample, folder.resolve(name));
      }
    }
  }

  /** Runs each command, with {@code @} standing for the folder, and returns those that failed. */
  static List<String> runCommands(Path folder) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    List<String> failed = new ArrayList<>();
    for (String command : COMMANDS) {
      String[] args =
          Arrays.stream(command.split(" "))
              .map(word -> word.replace("@", folder + File.separator))
              .toArray(String[]::new);
      if (Main.run(args, nowhere, nowhere) != ExitCode.DONE) {
        failed.add(command);
      }
    }
    return failed;
  }
}
