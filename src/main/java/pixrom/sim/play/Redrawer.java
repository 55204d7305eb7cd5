package pixrom.sim.play;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import pixrom.model.InputException;
import pixrom.sim.Request;
import pixrom.sim.live.Rig;
import pixrom.syntax.DeepStack;
import pixrom.syntax.Refusal;

/**
 * Compiles a design again with new art in it, while the old one goes on running. Art may be a
 * memory file, a constant or a case statement, so nothing short of compiling reaches all of it.
 */
final class Redrawer {
  private final Request request;
  private final Outbox<FromDesign> out;
  private final Runnable onReady;
  private final Executor worker = Executors.newSingleThreadExecutor();
  private final AtomicReference<@Nullable Map<String, String>> wanted = new AtomicReference<>();
  private final AtomicReference<@Nullable Rig> ready = new AtomicReference<>();

  /**
   * @param onReady is run on another thread
   */
  Redrawer(Request request, Outbox<FromDesign> out, Runnable onReady) {
    this.request = request;
    this.out = out;
    this.onReady = onReady;
  }

  /** Requests that come while it is busy collapse into the newest. */
  void request(Map<String, String> unsaved) {
    wanted.set(unsaved);
    worker.execute(() -> Optional.ofNullable(wanted.getAndSet(null)).ifPresent(this::compile));
  }

  private void compile(Map<String, String> unsaved) {
    try {
      ready.set(DeepStack.call(() -> request.rig(request.design(unsaved), Rig.Sight.EVERY_SIGNAL)));
      onReady.run();
    } catch (InputException | Refusal refusal) {
      out.send(
          new FromDesign.Remark("The drawing does not fit the design: " + refusal.getMessage()));
    }
  }

  /** The newest version, if one has been compiled since the last call. */
  Optional<Rig> take() {
    return Optional.ofNullable(ready.getAndSet(null));
  }
}
