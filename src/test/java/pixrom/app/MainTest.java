package pixrom.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.testing.Jvm;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;
import pixrom.testing.Result;

/** What only a real process shows: its streams, and what it loads. */
@EnabledOnOs(OS.LINUX)
class MainTest {
  private static final String LIST_CLASSES = "JAVA_TOOL_OPTIONS=-verbose:class \"$@\"";
  private static final Path BIRD = Path.of("samples/bird.pixrom").toAbsolutePath();

  @TempDir Path folder;

  /** Runs a shell script in which {@code "$@"} is pixrom with these arguments. */
  private Result shell(String script, Object... args) {
    List<String> command = new ArrayList<>(List.of("bash", "-o", "pipefail", "-c", script, "-"));
    command.addAll(Jvm.command(Main.class, args));
    return Programs.run(folder, command.toArray());
  }

  @ParameterizedTest
  @CsvSource({"'', DISPLAY is not set", "no-such-screen, 'no-such-screen'' cannot be opened'"})
  void aMissingDisplayIsNamed(String display, String message) {
    Result result = shell("DISPLAY=" + display + " \"$@\"");
    assertThat(result.exit()).isEqualTo(3);
    assertThat(result.err()).containsAnyOf(message, "needs GTK 3").doesNotContain("\tat ");
  }

  @Test
  void devStdoutKeepsItsPlaceInARedirectedFile() {
    String mem = Pixrom.run("export", BIRD, "-f", "mem").ok();
    String script = "{ echo before; \"$@\"; echo after; } > all; cat all";
    assertThat(shell(script, "export", BIRD, "-f", "mem", "-o", "/dev/stdout").ok())
        .isEqualTo("before\n" + mem + "after\n");
  }

  @Test
  void aFullStandardOutputIsAnError() {
    Result result = shell("\"$@\" > /dev/full", "export", BIRD, "-f", "mem");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1);
  }

  @Test
  void aReaderThatStopsEarlyEndsTheExportQuietly() {
    Pixrom.run("render", BIRD, "-o", folder.resolve("big.png")).ok();
    Result result = shell("\"$@\" | head -n 1", "export", "big.png", "-f", "mem");
    assertThat(result.exit()).isEqualTo(141);
    assertThat(result.err()).isEmpty();
  }

  @Test
  void aCommandNeverLoadsJavaFx() {
    assertThat(shell(LIST_CLASSES, "export", BIRD, "-f", "coe", "--board", "basys3").ok())
        .contains("pixrom.cli.ExportCommand")
        .doesNotContain("javafx.");
  }

  @Test
  void aPlainExportDoesNotEvenLoadTheParser() {
    assertThat(shell(LIST_CLASSES, "export", BIRD, "-f", "coe").ok())
        .contains("pixrom.cli.SingleExport")
        .doesNotContain("javafx.", "pixrom.cli.Parser");
  }

  /** No class-data archive holds a record's equals or hashCode, which take 30 ms to link. */
  @Test
  void aPlainExportLinksNoRecordMethodsAndLoadsNoTextReader() {
    for (String format : List.of("coe", "vhdl-enum")) {
      assertThat(shell(LIST_CLASSES, "export", BIRD, "-f", format).ok())
          .doesNotContain("java.lang.runtime.ObjectMethods", "VerilogImporter");
    }
  }

  @Test
  void theRehearsalsCommandsAllWork() throws IOException {
    Rehearsal.copySamples(folder);
    assertThat(Rehearsal.runCommands(folder)).isEmpty();
  }
}
