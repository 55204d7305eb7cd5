package pixrom.ui.check;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import pixrom.format.Content;
import pixrom.format.project.ProjectFile;
import pixrom.model.Parameter;
import pixrom.model.Project;
import pixrom.sim.play.PlayRequest;
import pixrom.sim.vcd.Dump;

/** The design's files, and what the user has filled in. An empty text means "find it out". */
final class CheckOptions {
  /** These hold for any design. The others name things in one. */
  private static final List<Parameter> GENERAL =
      List.of(
          Parameter.ITEM,
          Parameter.BOARD,
          Parameter.FRAMES,
          Parameter.TIMEOUT,
          Parameter.SIMULATOR);

  final ObservableList<Path> paths = FXCollections.observableArrayList();

  private final Map<Parameter, StringProperty> texts = new EnumMap<>(Parameter.class);

  /** What a command gave. It may hold spaces, at which typed text is split. */
  private Map<Parameter, List<String>> given = Map.of();

  /** {@link Parameter#ITEM} is the project's item to compare with. */
  StringProperty text(Parameter option) {
    return texts.computeIfAbsent(option, each -> new SimpleStringProperty(""));
  }

  void onEdit(Runnable listener) {
    Stream.of(Parameter.values())
        .forEach(option -> text(option).subscribe((was, now) -> listener.run()));
  }

  /** Starts on another design, to which the names typed for the last one do not apply. */
  void choose(List<Path> chosen) {
    texts.forEach((option, text) -> text.set(GENERAL.contains(option) ? text.get() : ""));
    paths.setAll(chosen);
  }

  /** Takes everything from a command. */
  void take(PlayRequest request) {
    given = request.options();
    given.forEach((option, values) -> text(option).set(String.join(" ", values)));
    paths.setAll(request.files());
  }

  /** Adds a file to the design's other files. A trace stands alone. */
  void add(Path file) {
    if (Stream.concat(paths.stream(), Stream.of(file)).anyMatch(Dump::isDump)) {
      choose(List.of(file));
    } else if (!paths.contains(file)) {
      paths.add(file);
    }
  }

  boolean compares() {
    return !text(Parameter.ITEM).get().isEmpty();
  }

  /** The options as they stand, to be made a request off the UI thread. */
  Filled filled() {
    Map<Parameter, List<String>> options = new EnumMap<>(Parameter.class);
    texts.forEach(
        (option, text) -> {
          if (!text.getValueSafe().isBlank()) {
            options.put(option, values(option, text.get()));
          }
        });
    return new Filled(List.copyOf(paths), options);
  }

  private List<String> values(Parameter option, String text) {
    List<String> original = given.getOrDefault(option, List.of());
    if (String.join(" ", original).equals(text)) {
      return original;
    }
    String tight = text.strip().replaceAll("\\s*=\\s*", "=");
    if (option == Parameter.SET) {
      return List.of(tight.split("[\\s,;]+"));
    }
    boolean several = option == Parameter.PARAM || option == Parameter.DEFINE;
    return several
        ? List.of(tight.split("\\s+"))
        : List.of(option == Parameter.ITEM ? text : text.strip());
  }

  record Filled(List<Path> paths, Map<Parameter, List<String>> options) {
    /** The same, with a board if none was filled in. */
    Filled orOnBoard(String board) {
      Map<Parameter, List<String>> more = new HashMap<>(options);
      more.putIfAbsent(Parameter.BOARD, List.of(board));
      return new Filled(paths, more);
    }

    PlayRequest request(Optional<Project> project) {
      return new PlayRequest(
          paths.stream().map(Path::toString).toList(),
          options,
          project
              .filter(open -> options.containsKey(Parameter.ITEM))
              .<Content>map(open -> out -> ProjectFile.write(open, out))
              .map(Content::toText)
              .orElse(""));
    }
  }
}
