package pixrom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pixrom.model.Mention;
import pixrom.model.Parameter;

/** Core code says which option it means, and only the command line spells that as a flag. */
class MentionsTest {
  private static final Path SOURCES = Path.of("src/main/java/pixrom");
  private static final Pattern TEXT =
      Pattern.compile(
          "//.*|/\\*(?s:.*?)\\*/|'(?:\\\\.|[^'\\\\])'|\"\"\"(?s:.*?)\"\"\"|\"(?:\\\\.|[^\"\\\\])*+\"");

  /** A flag among words, or dashes that wait for a name: not a program's argument by itself. */
  private static final Pattern FLAG =
      Pattern.compile("[ (](--[a-z]|-[a-z]\\b)|^\"--[a-z-]+[ ,.]|[a-z] --\"$");

  /** A whole command, which reads the same in the window. */
  private static final Pattern COMMAND =
      Pattern.compile("\\b(pixrom [a-z]+|ghdl|iverilog|verilator|quartus_sh|vivado|pacman) .*");

  @Test
  void noMessageOutsideTheCommandLineNamesAFlag() throws IOException {
    List<String> named = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(MentionsTest::isCore).toList()) {
        flagsIn(Files.readString(file)).forEach(text -> named.add(file + ": " + text));
      }
    }
    assertThat(named).as("join a model.Parameter to the message instead").isEmpty();
  }

  @Test
  void theSearchTellsMessagesFromCommands() {
    assertThat(
            flagsIn(
                """
                a("Allow more with --timeout.", "--size is for words", "Add -f with one");
                b("Name it with --" + key, "--" + name + " has no effect");
                c("--std=08", "-o", "Run pixrom boards basys3 --file", "-- a comment"); // "use --top"
                """))
        .hasSize(5);
  }

  @Test
  void everyParameterIsAFlagOfSomeCommand() {
    ByteArrayOutputStream help = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(help, true, StandardCharsets.UTF_8);
    for (String command : Cli.COMMANDS) {
      Cli.run(new String[] {command, "--help"}, new Terminal(out, out), file -> 0);
    }
    for (Parameter parameter : Parameter.values()) {
      assertThat(help.toString(StandardCharsets.UTF_8))
          .containsPattern("(?m)^ +(-\\w, )?--" + parameter.key() + "[= \\r\\n]");
    }
  }

  @Test
  void flagsAreWordedAsTheyAreTyped() {
    assertThat(
            Flags.worded(
                "Use %s, %s, %s, %s or %s for $1."
                    .formatted(
                        Parameter.CLOCK_MHZ,
                        Parameter.FORMAT,
                        Parameter.SIZE.with("WxH"),
                        Parameter.RESET.with("KEY[0]"),
                        Mention.of("nested"))))
        .isEqualTo("Use --clock-mhz, -f, --size WxH, --reset 'KEY[0]' or --nested for $1.");
  }

  private static boolean isCore(Path file) {
    String layer = SOURCES.relativize(file).getName(0).toString();
    return file.toString().endsWith(".java") && !List.of("cli", "app", "ui").contains(layer);
  }

  /** Text blocks are passed over: they are the bodies of generated files. */
  private static List<String> flagsIn(String source) {
    return TEXT.matcher(source)
        .results()
        .filter(found -> found.group().startsWith("\"") && !found.group().startsWith("\"\"\""))
        .filter(
            found ->
                FLAG.matcher(COMMAND.matcher(found.group()).replaceAll("")).find()
                    || (found.group().equals("\"--\"") && source.startsWith(" + ", found.end())))
        .map(found -> found.group())
        .toList();
  }
}
