package pixrom.sim.play;

import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pixrom.board.Boards;
import pixrom.format.project.ProjectFile;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.model.Project;
import pixrom.sim.Request;
import pixrom.sim.RunOptions;
import pixrom.sim.diagnosis.Expectation;
import pixrom.sim.run.Simulator;
import pixrom.sim.wiring.ButtonPress;
import pixrom.sim.wiring.Overrides;
import pixrom.sim.wiring.Role;
import pixrom.video.Staging;

/**
 * What to play, as the text that a user gave, so that it can pass to another process.
 *
 * @param options the values of each option that was given
 * @param project the text of a project whose {@link Parameter#ITEM} to compare with; or empty
 */
public record PlayRequest(List<String> paths, Map<Parameter, List<String>> options, String project)
    implements Serializable {
  /** The options that decide what a design does, and so belong to a saved run. */
  private static final List<Parameter> SHAPING =
      Stream.concat(
              Stream.of(
                  Parameter.TOP,
                  Parameter.BOARD,
                  Parameter.CLOCK_MHZ,
                  Parameter.PARAM,
                  Parameter.DEFINE,
                  Parameter.SET),
              Stream.of(Role.values()).map(Role::parameter))
          .toList();

  public PlayRequest {
    paths = List.copyOf(paths);
    options = Map.copyOf(options);
  }

  public List<String> all(Parameter option) {
    return options.getOrDefault(option, List.of());
  }

  private Optional<String> one(Parameter option) {
    return all(option).stream().findFirst();
  }

  public List<Path> files() {
    return paths.stream().map(Path::of).toList();
  }

  /** What is pressed by a script, beside what the user presses. */
  List<ButtonPress> presses() {
    return all(Parameter.PRESS).stream().map(ButtonPress::parse).toList();
  }

  /** Refuses options that cannot be read. */
  public void validate() {
    presses();
    check();
  }

  /** The check with which playing begins. */
  public Request check() {
    Map<Role, String> ports = new EnumMap<>(Role.class);
    for (Role role : Role.values()) {
      one(role.parameter()).ifPresent(port -> ports.put(role, port));
    }
    return new Request(
        files(),
        one(Parameter.TOP),
        new Overrides(ports, all(Parameter.SET)),
        one(Parameter.CLOCK_MHZ).stream().mapToDouble(PlayRequest::hertz).findFirst(),
        one(Parameter.BOARD).map(Boards::find),
        one(Parameter.ITEM).map(this::expectation).orElse(Expectation.NONE),
        one(Parameter.FRAMES).map(Integer::parseInt).orElse(1),
        one(Parameter.SIMULATOR).map(Simulator::valueOf),
        Duration.ofSeconds(
            one(Parameter.TIMEOUT).map(Integer::parseInt).orElse(Request.USUAL_TIME_LIMIT_SECONDS)),
        new RunOptions(
            0,
            List.of(),
            RunOptions.settings(all(Parameter.PARAM), Parameter.PARAM),
            RunOptions.settings(all(Parameter.DEFINE), Parameter.DEFINE),
            Optional.empty()));
  }

  private Expectation expectation(String item) {
    Project read = ProjectFile.read(project);
    return new Expectation(
        Optional.empty(),
        Optional.of(mode -> Staging.of(item).expect(read, mode)),
        Optional.empty());
  }

  private static double hertz(String megahertz) {
    String number = megahertz.replaceFirst("(?i)\\s*mhz$", "").replace(',', '.');
    if (!number.matches("\\d+(\\.\\d+)?")) {
      throw new InputException(
          "the clock cannot be \"" + megahertz + "\"",
          "Give its rate in megahertz, such as 100 or 25.175.");
    }
    return Double.parseDouble(number) * 1e6;
  }

  /**
   * The options with which {@code check} repeats a run.
   *
   * @param run the run's own options, which go after those given or in their place
   */
  Map<Parameter, List<String>> toRepeat(Map<Parameter, List<String>> run) {
    Map<Parameter, List<String>> all = new EnumMap<>(Parameter.class);
    SHAPING.forEach(option -> all.put(option, all(option)));
    all.replaceAll(
        (option, values) ->
            option == Parameter.CLOCK_MHZ
                ? values.stream().map(rate -> String.valueOf(hertz(rate) / 1e6)).toList()
                : values);
    all.putAll(run);
    return all;
  }
}
