package pixrom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;

class CliTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int run(OutputStream out, EditorOpener editor, String... args) {
    return Cli.run(args, new Terminal(new PrintStream(out), new PrintStream(err)), editor);
  }

  @Test
  void helpListsEveryCommandAndEachHasItsOwn() {
    String help = Pixrom.run("--help").ok();
    assertThat(Pixrom.run("help").ok()).isEqualTo(help);
    for (String command : Cli.COMMANDS) {
      assertThat(help).contains("\n  " + command);
      assertThat(Pixrom.run(command, "--help").ok())
          .contains("Usage: pixrom " + command)
          .isEqualTo(Pixrom.run("help", command).ok());
    }
  }

  @Test
  void versionIsOneLine() {
    assertThat(Pixrom.run("--version").ok()).matches("pixrom \\S+\\R");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "exprot a.png -f coe | no command or file 'exprot'. Did you mean 'pixrom export'?",
        "frobnicate | no command or file 'frobnicate'. The commands are export, import,",
        "gone.pixrom | gone.pixrom: there is no such file.",
        "src | src: this is not a file.",
        "pom.xml -f coe | Put a command first.",
        "--frob | unknown option: '--frob'. See 'pixrom --help'.",
        "modes --hlep | unknown option: '--hlep'.",
        "modes extra more | See 'pixrom modes --help'.",
      })
  void badUsageIsOneLineAndExit2(String line, String message) {
    Result result = Pixrom.run((Object[]) line.split(" "));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).startsWith("pixrom: ").contains(message).hasLineCount(1);
  }

  @Test
  void noCommandOpensTheEditor() throws IOException {
    Path file = Files.createFile(folder.resolve("my bird.png"));
    List<Optional<Path>> opened = new ArrayList<>();
    EditorOpener editor = asked -> opened.add(((EditorOpener.Editing) asked).file()) ? 0 : 1;
    run(OutputStream.nullOutputStream(), editor);
    run(OutputStream.nullOutputStream(), editor, file.toString());
    run(OutputStream.nullOutputStream(), editor, "--", file.toString());
    assertThat(opened).containsExactly(Optional.empty(), Optional.of(file), Optional.of(file));
  }

  @Test
  void anInternalErrorIsOneLineWithItsOwnExitCode() {
    EditorOpener broken =
        file -> {
          throw new IllegalStateException("no tile\nat all");
        };
    assertThat(run(OutputStream.nullOutputStream(), broken)).isEqualTo(70);
    assertThat(err.toString())
        .contains("internal error in CliTest.java", "no tile")
        .hasLineCount(1);
  }

  @Test
  void runningOutOfMemoryIsExplained() {
    EditorOpener greedy = file -> new long[Integer.MAX_VALUE].length;
    assertThat(run(OutputStream.nullOutputStream(), greedy)).isEqualTo(2);
    assertThat(err.toString()).contains("not enough memory").hasLineCount(1);
  }

  @Test
  void aFailedWriteToStandardOutputIsAnError() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThat(run(closed, file -> 0, "--help")).isEqualTo(2);
    assertThat(err.toString()).contains("standard output could not be written");
  }
}
