package pixrom.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import pixrom.cli.Cli;
import pixrom.cli.ExitCode;
import pixrom.cli.Terminal;
import pixrom.testing.Jvm;
import pixrom.testing.Programs;
import pixrom.testing.Result;

/** Runs every pixrom command in the manual's {@code sh} blocks, page by page, in a real shell. */
@DisabledOnOs(OS.WINDOWS)
class DocumentedCommandsTest {
  private static final Path README = Path.of("./README.md");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```sh\\n(.*?)^ *```");

  @TempDir Path scratch;

  /** The command line, with an editor that closes at once. */
  static final class WithoutWindow {
    private WithoutWindow() {}

    public static void main(String[] args) {
      System.exit(Cli.run(args, new Terminal(System.out, System.err), file -> ExitCode.DONE));
    }
  }

  @TestFactory
  Stream<DynamicNode> theReadme() throws IOException {
    return testsOf(List.of(README));
  }

  @Tag("long")
  @TestFactory
  Stream<DynamicNode> everyOtherPage() throws IOException {
    try (Stream<Path> top = Files.list(Path.of("."));
        Stream<Path> docs = Files.list(Path.of("docs"))) {
      return testsOf(
          Stream.concat(top, docs)
              .filter(f -> f.toString().endsWith(".md") && !f.equals(README))
              .sorted()
              .toList());
    }
  }

  private Stream<DynamicNode> testsOf(List<Path> pages) throws IOException {
    List<DynamicNode> tests = new ArrayList<>();
    for (Path page : pages) {
      Path folder = checkout(page.getFileName().toString());
      tests.add(
          DynamicContainer.dynamicContainer(
              page.toString(),
              commandsIn(Files.readString(page)).stream()
                  .map(line -> DynamicTest.dynamicTest(line, () -> run(page, folder, line)))));
    }
    return tests.stream();
  }

  @Test
  void findsCommandsOnlyInShellBlocks() {
    String page =
        """
        pixrom prose
        ```sh
        mvn verify
        ./pixrom one \\
          --two
        pixrom three > file
        ```
        ```text
        pixrom output
        ```
        """;
    assertThat(commandsIn(page)).containsExactly("./pixrom one   --two", "pixrom three > file");
  }

  @Test
  void aWrongCommandWouldFail() throws IOException {
    Path folder = checkout("wrong");
    assertThatThrownBy(() -> run(folder, folder, "pixrom modes --no-such-option | cat"))
        .hasMessageContaining("unknown option");
  }

  private static List<String> commandsIn(String page) {
    return BLOCK
        .matcher(page)
        .results()
        .flatMap(block -> block.group(1).replace("\\\n", "").lines())
        .map(String::strip)
        .filter(line -> line.matches("(\\./)?pixrom( .*)?"))
        .toList();
  }

  private static void run(Path page, Path folder, String line) {
    Result result =
        Programs.run(folder, "bash", "-o", "pipefail", "-c", "PATH=$PWD:$PATH\n" + line);
    Assumptions.assumeFalse(
        result.exit() == ExitCode.PROGRAM_MISSING && System.getenv("CI") == null, result.err());
    assertThat(result.exit()).as("%s: %s%n%s%s", page, line, result.out(), result.err()).isZero();
  }

  /** A folder that looks like a fresh checkout to those commands. */
  private Path checkout(String name) throws IOException {
    Path folder = Files.createDirectory(scratch.resolve(name));
    Programs.run(Path.of("."), "cp", "-R", "samples", "palettes", folder).ok();
    String java =
        Jvm.command(WithoutWindow.class).stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    Path launcher = folder.resolve("pixrom");
    Files.writeString(launcher, "#!/bin/sh\nexec " + java + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    return folder;
  }
}
