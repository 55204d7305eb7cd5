package pixrom.cli;

import java.util.Collection;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import pixrom.format.Option;
import pixrom.format.Options;

/**
 * Turns declared options into a command's flags, and the flags that were given back into options.
 */
final class OptionFlags {
  /**
   * In help that is not sorted by name: after a command's own flags, before those for its input.
   */
  private static final int HELP_POSITION = 100;

  private OptionFlags() {}

  /** Adds a flag for each option. Of two options with one name, the first describes it. */
  static void addTo(CommandSpec command, Collection<? extends Option<?>> options) {
    for (Option<?> option : options) {
      if (!command.optionsMap().containsKey("--" + option.name())) {
        command.addOption(flag(option));
      }
    }
  }

  /** What was typed for these options, once the command line has been parsed. */
  static Options read(CommandSpec command, Collection<? extends Option<?>> options) {
    Options given = Options.NONE;
    for (Option<?> option : options) {
      Object value = command.findOption("--" + option.name()).getValue();
      if (value != null && !Boolean.FALSE.equals(value)) {
        given = given.with(option, value.toString());
      }
    }
    return given;
  }

  private static OptionSpec flag(Option<?> option) {
    OptionSpec.Builder flag =
        OptionSpec.builder("--" + option.name()).type(String.class).order(HELP_POSITION);
    String help = option.help();
    if (option instanceof Option.Choice<?> choice) {
      flag.paramLabel("WORD");
      help +=
          " One of "
              + String.join(", ", choice.choices().keySet())
              + ". Default: "
              + choice.defaultWord()
              + ".";
    } else if (option instanceof Option.Whole whole) {
      flag.paramLabel("N");
      help += " Default: " + whole.defaultValue() + ".";
    } else if (option instanceof Option.Text<?> text) {
      flag.paramLabel(text.placeholder());
    } else {
      flag.type(boolean.class);
    }
    // picocli treats a description as a format string with variables.
    return flag.description(help.replace("%", "%%").replace("${", "$${")).build();
  }
}
