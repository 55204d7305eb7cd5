package pixrom.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import pixrom.workspace.Version;

/** Sets picocli up in the same way for every command. */
final class Parser {
  private Parser() {}

  static CommandLine of(String name, Object annotated, Terminal terminal) {
    CommandLine command = new CommandLine(annotated).setCommandName(name);
    CommandSpec spec = command.getCommandSpec();
    spec.version("pixrom " + Version.current());
    spec.addOption(
        CommandLine.Model.OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .description("Show this help.")
            .build());
    spec.usageMessage()
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .width(100)
        .longOptionsMaxWidth(30);
    return command
        .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((failure, given) -> Failures.report(failure, terminal.err()))
        .setExecutionExceptionHandler(
            (failure, failed, parsed) -> Failures.report(failure, terminal.err()));
  }
}
