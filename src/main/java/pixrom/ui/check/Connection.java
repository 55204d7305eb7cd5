package pixrom.ui.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import pixrom.model.VideoMode;
import pixrom.sim.play.DesignProcess;
import pixrom.sim.play.FromDesign;
import pixrom.sim.play.PlayRequest;
import pixrom.sim.play.ToDesign;
import pixrom.video.VideoFrame;

/**
 * Brings a design's messages to the UI thread, in order, without the frames that it is late for.
 */
final class Connection implements AutoCloseable {
  /** A message, with its frame unpacked if it has one. */
  record Heard(FromDesign message, Optional<VideoFrame> frame) {}

  private final PlayRequest request;
  private final Queue<Heard> waiting = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean scheduled = new AtomicBoolean();
  private final DesignProcess process;
  private @Nullable List<VideoMode> modes;
  private @Nullable Consumer<Heard> listener;

  /** Starts the design's process, on any thread. Its messages wait for {@link #listen}. */
  Connection(PlayRequest request, Map<String, String> unsaved) {
    this.request = request;
    process = new DesignProcess(request, unsaved, this::receive);
  }

  private void receive(FromDesign message) {
    Optional<VideoFrame> frame = Optional.empty();
    if (message instanceof FromDesign.Shown shown && shown.frame() != null) {
      modes = modes == null ? request.check().expectation().modes() : modes;
      frame = Optional.of(shown.frame().unpack(modes));
      waiting.removeIf(heard -> heard.frame().isPresent());
    }
    waiting.add(new Heard(message, frame));
    if (!scheduled.getAndSet(true)) {
      Platform.runLater(this::deliver);
    }
  }

  private void deliver() {
    scheduled.set(false);
    while (listener != null && !waiting.isEmpty()) {
      Optional.ofNullable(waiting.poll()).ifPresent(listener);
    }
  }

  void listen(Consumer<Heard> newListener) {
    listener = newListener;
    deliver();
  }

  void send(ToDesign message) {
    process.send(message);
  }

  @Override
  public void close() {
    listener = null;
    process.close();
  }
}
