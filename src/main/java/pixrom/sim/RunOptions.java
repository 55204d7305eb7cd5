package pixrom.sim;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Parameter;
import pixrom.sim.wiring.ButtonPress;

/**
 * What a user does to a run, beyond plugging the design in.
 *
 * @param skip how many frames to run before those that are checked
 * @param parameters values by {@code NAME} for the top, or by {@code UNIT.NAME} or {@code
 *     INSTANCE.NAME}
 * @param defines Verilog macros
 * @param traced the signals to record for a VCD, if one is wanted; none means the top's ports
 */
public record RunOptions(
    int skip,
    List<ButtonPress> presses,
    Map<String, String> parameters,
    Map<String, String> defines,
    Optional<List<String>> traced) {
  public static final RunOptions NONE =
      new RunOptions(0, List.of(), Map.of(), Map.of(), Optional.empty());

  private static final int MAX_SKIP = 1_000_000;

  public RunOptions {
    Limits.checkRange("the number of frames to skip", skip, 0, MAX_SKIP);
  }

  /** Reads settings such as {@code WIDTH=8}. A macro needs no value. */
  public static Map<String, String> settings(List<String> written, Parameter option) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String setting : written) {
      String[] parts = setting.split("=", 2);
      if (!parts[0].strip().matches("[\\w.\\[\\]()]+")
          || (parts.length < 2 && option != Parameter.DEFINE)) {
        throw new InputException(
            "\"" + setting + "\" is not a setting", "Write it as " + option.with("NAME=5") + ".");
      }
      values.put(parts[0].strip(), parts.length < 2 ? "1" : parts[1].strip());
    }
    return values;
  }

  /** The first option in use that only the built-in simulator has. */
  Optional<Parameter> needsBuiltin() {
    if (!presses.isEmpty()) {
      return Optional.of(Parameter.PRESS);
    } else if (!parameters.isEmpty()) {
      return Optional.of(Parameter.PARAM);
    }
    return traced.map(signals -> Parameter.VCD);
  }
}
