package pixrom.ui.check;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import pixrom.format.Content;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Parameter;
import pixrom.model.Rect;
import pixrom.sim.PictureFiles;
import pixrom.sim.play.FromDesign;
import pixrom.sim.play.ToDesign;
import pixrom.ui.shell.FilePicker;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.Widgets;
import pixrom.video.PackedFrame;
import pixrom.video.ScreenImage;
import pixrom.workspace.ExportFiles;
import pixrom.workspace.OwnFiles;

/** Saves what is played: a screenshot, a GIF, or the options that repeat the run. */
final class Keepsakes {
  /** A GIF holds every second frame, since it cannot go faster. */
  private static final int FRAMES_A_PICTURE = 2;

  /** A recording of a busy picture ends sooner, to stay within about 200 MB. */
  private static final long MAX_RUNS = 8_000_000;

  final BooleanProperty recording = new SimpleBooleanProperty();

  private final CheckModel model;
  private final FilePicker picker;
  private final OwnFiles own;
  private final Supplier<Rect> area;
  private final List<PackedFrame> film = new ArrayList<>();
  private long lastNumber;
  private long runs;

  /**
   * @param area the part of a frame that is the picture
   */
  Keepsakes(CheckModel model, FilePicker picker, OwnFiles own, Supplier<Rect> area) {
    this.model = model;
    this.picker = picker;
    this.own = own;
    this.area = area;
    model.on(FromDesign.Shown.class, this::film);
    model.on(
        FromDesign.Replay.class,
        replay -> Platform.runLater(() -> saveRun(typed(replay.options()))));
  }

  void screenshot(Picture picture) {
    ScreenImage image = ScreenImage.of(picture.width(), picture.height(), picture.argb());
    save(
        "Save a screenshot",
        "screenshot.png",
        "",
        (file, feedback) -> PictureFiles.of(List.of(image), file, feedback));
  }

  /** Starts to record, or stops and saves. */
  void toggleRecording() {
    recording.set(!recording.get());
    List<PackedFrame> frames = List.copyOf(film);
    film.clear();
    runs = 0;
    model.remark.set(recording.get() ? "Recording a GIF" : "");
    if (!frames.isEmpty()) {
      List<ScreenImage> pictures = developed(frames, area.get());
      save(
          "Save the recording",
          "recording.gif",
          "",
          (file, feedback) -> PictureFiles.of(pictures, file, feedback));
    }
  }

  /** A frame that the window was too late for is filled by the next, so that time stays true. */
  private void film(FromDesign.Shown shown) {
    PackedFrame frame = shown.frame();
    if (!recording.get() || frame == null || isFull()) {
      return;
    }
    long number = shown.number() / FRAMES_A_PICTURE;
    long due = film.isEmpty() || number < lastNumber ? 1 : number - lastNumber;
    lastNumber = number;
    for (; due > 0 && !isFull(); due--) {
      film.add(frame);
      runs += frame.pins().size();
    }
    model.remark.set("Recording a GIF: " + film.size() * FRAMES_A_PICTURE + " frames");
    if (isFull()) {
      Platform.runLater(this::toggleRecording);
    }
  }

  private boolean isFull() {
    long cells = Limits.cells(area.get().width(), area.get().height(), film.size() + 1L, 1);
    return film.size() >= Limits.MAX_FRAMES || cells > Limits.MAX_CELLS || runs > MAX_RUNS;
  }

  /** Each picture is made as it is asked for. All at once would take hundreds of megabytes. */
  private static List<ScreenImage> developed(List<PackedFrame> frames, Rect area) {
    return new AbstractList<>() {
      @Override
      public ScreenImage get(int index) {
        return area.isEmpty()
            ? frames.get(index).unpack(List.of()).picture()
            : frames.get(index).unpack(List.of()).picture(area);
      }

      @Override
      public int size() {
        return frames.size();
      }
    };
  }

  /** Pauses, so that the picture stays the one that the options lead to. */
  void askForRun() {
    model.pause(true);
    model.send(ToDesign.Ask.REPLAY);
  }

  /** Options as they are typed in a shell, or read by xargs. */
  static String typed(Map<Parameter, List<String>> options) {
    List<String> words = new ArrayList<>();
    options.forEach(
        (option, values) ->
            values.forEach(value -> words.add("--" + option.key() + " " + quoted(value))));
    return String.join(" ", words);
  }

  private static String quoted(String value) {
    return value.matches("[\\w@:,.=+/-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
  }

  private void saveRun(String options) {
    Widgets.copy(options);
    model.remark.set("The options that repeat this run are on the clipboard.");
    save(
        "Save this run as options for check",
        "run.txt",
        " The same options are on the clipboard.",
        (file, feedback) -> Map.of(file, Content.of(options + "\n")));
  }

  private void save(
      String question,
      String name,
      String more,
      BiFunction<Path, Feedback, Map<Path, Content>> contents) {
    Optional<Path> chosen = picker.save(question, name);
    List<Path> sources = List.copyOf(model.options.paths);
    chosen.ifPresent(
        file -> {
          model.remark.set("Saving " + file + "…");
          new Thread(() -> write(file, sources, more, contents), "Saving " + name).start();
        });
  }

  private void write(
      Path file,
      List<Path> sources,
      String more,
      BiFunction<Path, Feedback, Map<Path, Content>> contents) {
    String outcome;
    try {
      new ExportFiles(file, contents.apply(file, Feedback.NONE)).write(sources, own, Feedback.NONE);
      outcome = "Saved " + file + (more.isEmpty() ? "" : "." + more);
    } catch (InputException refusal) {
      outcome = "Not saved: " + refusal.getMessage();
    }
    String said = outcome;
    Platform.runLater(() -> model.remark.set(said));
  }
}
