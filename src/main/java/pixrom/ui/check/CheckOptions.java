package pixrom.ui.check;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import pixrom.board.Board;
import pixrom.model.InputException;
import pixrom.model.Project;
import pixrom.sim.Request;
import pixrom.sim.RunOptions;
import pixrom.sim.diagnosis.Expectation;
import pixrom.sim.run.Simulator;
import pixrom.sim.vcd.Dump;
import pixrom.sim.wiring.Overrides;
import pixrom.sim.wiring.Role;
import pixrom.video.Staging;

/** What the user has filled in. An empty text means "find it out". */
final class CheckOptions {
  final ObservableList<Path> paths = FXCollections.observableArrayList();
  final StringProperty top = new SimpleStringProperty("");
  final StringProperty clockMhz = new SimpleStringProperty("");
  final ObjectProperty<Optional<Board>> board = new SimpleObjectProperty<>(Optional.empty());

  /** The name of the project's item to compare with. */
  final ObjectProperty<Optional<String>> expected = new SimpleObjectProperty<>(Optional.empty());

  final IntegerProperty frames = new SimpleIntegerProperty(1);
  final IntegerProperty timeLimit = new SimpleIntegerProperty(Request.USUAL_TIME_LIMIT_SECONDS);
  final ObjectProperty<Optional<Simulator>> simulator =
      new SimpleObjectProperty<>(Optional.empty());
  final StringProperty levels = new SimpleStringProperty("");
  private final Map<Role, StringProperty> ports = new EnumMap<>(Role.class);

  StringProperty port(Role role) {
    return ports.computeIfAbsent(role, each -> new SimpleStringProperty(""));
  }

  /** Starts on another design, to which the names typed for the last one do not apply. */
  void choose(List<Path> chosen) {
    Stream.concat(Stream.of(top, levels), ports.values().stream()).forEach(text -> text.set(""));
    paths.setAll(chosen);
  }

  /** Adds a file to the design's other files. A trace stands alone. */
  void add(Path file) {
    if (Stream.concat(paths.stream(), Stream.of(file)).anyMatch(Dump::isDump)) {
      choose(List.of(file));
    } else if (!paths.contains(file)) {
      paths.add(file);
    }
  }

  Request request(Project project) {
    Map<Role, String> chosen = new EnumMap<>(Role.class);
    ports.forEach((role, text) -> filled(text).ifPresent(port -> chosen.put(role, port)));
    return new Request(
        paths,
        filled(top),
        new Overrides(
            chosen,
            filled(levels)
                .map(text -> List.of(text.replaceAll("\\s*=\\s*", "=").split("[\\s,;]+")))
                .orElse(List.of())),
        filled(clockMhz).stream().mapToDouble(CheckOptions::hertz).findFirst(),
        board.get(),
        new Expectation(
            Optional.empty(),
            expected.get().map(name -> mode -> Staging.of(name).expect(project, mode)),
            Optional.empty()),
        frames.get(),
        simulator.get(),
        Duration.ofSeconds(timeLimit.get()),
        RunOptions.NONE);
  }

  private static Optional<String> filled(StringProperty text) {
    return Optional.of(text.getValueSafe().strip()).filter(typed -> !typed.isEmpty());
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
}
