package pixrom.ui.monitor;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pixrom.model.Rgb444;
import pixrom.ui.widget.Visibility;
import pixrom.video.Beam;
import pixrom.video.Probe;

/** The numbers of one clock: the one under the pointer or, without a pointer, the beam's. */
final class Readout extends HBox {
  private final MonitorModel model;
  private final Map<Label, Function<Probe, String>> cells = new LinkedHashMap<>();

  private Readout(MonitorModel model) {
    this.model = model;
    getStyleClass().add("readout");
    Visibility.follow(
        this,
        this::update,
        model.shotProperty(),
        model.pointerProperty(),
        model.beam().beamProperty());
  }

  /** The counters and the syncs. */
  static Readout brief(MonitorModel model) {
    Readout readout = new Readout(model);
    readout.addCounters();
    return readout;
  }

  /** Every number that a design has. */
  static Readout full(MonitorModel model) {
    Readout readout = new Readout(model);
    readout.add("frame", 4, probe -> String.valueOf(model.beam().beamProperty().get().frame()));
    readout.addCounters();
    readout.add("x", 4, probe -> probe.visible() ? String.valueOf(probe.x()) : "-");
    readout.add("y", 4, probe -> probe.visible() ? String.valueOf(probe.y()) : "-");
    readout.add("row", 4, probe -> read(probe, Probe.Read::row));
    readout.add("column", 4, probe -> read(probe, Probe.Read::column));
    readout.add("address", 6, probe -> read(probe, Probe.Read::address));
    readout.add("red green blue", 14, probe -> bits(probe.color()));
    readout.add("hex", 3, probe -> probe.color().hex());
    return readout;
  }

  private void addCounters() {
    add("hcount", 4, probe -> String.valueOf(probe.hcount()));
    add("vcount", 4, probe -> String.valueOf(probe.vcount()));
    add("hsync", 1, probe -> probe.hsync() ? "1" : "0");
    add("vsync", 1, probe -> probe.vsync() ? "1" : "0");
  }

  private static String read(Probe probe, ToIntFunction<Probe.Read> part) {
    return probe.read().map(read -> String.valueOf(part.applyAsInt(read))).orElse("-");
  }

  private static String bits(Rgb444 color) {
    return IntStream.of(color.red(), color.green(), color.blue())
        .mapToObj(channel -> Integer.toBinaryString(0x10 | channel).substring(1))
        .collect(Collectors.joining(" "));
  }

  private void add(String name, int digits, Function<Probe, String> text) {
    Label title = new Label(name);
    title.getStyleClass().add("name");
    title.setMinWidth(USE_PREF_SIZE);
    Label value = new Label();
    value.getStyleClass().addAll("value", "monospace", name.replace(' ', '-'));
    // A width of its own keeps the row still while the digits change.
    value.setStyle("-fx-min-width: " + 0.62 * digits + "em;");
    title.setLabelFor(value);
    cells.put(value, text);
    getChildren().add(new VBox(title, value));
  }

  private void update() {
    Optional<Beam> pointer = model.pointerProperty().get();
    pseudoClassStateChanged(PseudoClass.getPseudoClass("pointing"), pointer.isPresent());
    model
        .shotProperty()
        .get()
        .ifPresent(
            shot -> {
              Probe probe = shot.probe(pointer.orElse(model.beam().beamProperty().get()));
              cells.forEach((label, text) -> label.setText(text.apply(probe)));
            });
  }
}
