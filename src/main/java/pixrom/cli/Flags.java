package pixrom.cli;

import pixrom.model.Mention;
import pixrom.model.Parameter;

/** Words the options that a message speaks of as they are typed in a shell. */
final class Flags {
  private Flags() {}

  static String worded(String message) {
    return Mention.worded(message, Flags::typed);
  }

  private static String typed(Mention mention) {
    String flag = mention.option().equals(Parameter.FORMAT.key()) ? "-f" : "--" + mention.option();
    String value = mention.value();
    if (value.isEmpty()) {
      return flag;
    }
    return flag + " " + (value.matches("[\\w.,=@:-]+") ? value : "'" + value + "'");
  }
}
