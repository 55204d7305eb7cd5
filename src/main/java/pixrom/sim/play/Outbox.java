package pixrom.sim.play;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Writes messages to a pipe on a thread of its own, so that a slow reader holds nobody up. */
final class Outbox<T extends Serializable> implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final BlockingQueue<T> waiting = new LinkedBlockingQueue<>();
  private final Thread writer;

  Outbox(OutputStream pipe) {
    writer = new Thread(() -> write(pipe), "play messages out");
    writer.setDaemon(true);
    writer.start();
  }

  void send(T message) {
    if (writer.isAlive()) {
      waiting.add(message);
    }
  }

  /** Sends a message in place of any of its kind that still waits. */
  void sendNewest(T message) {
    waiting.removeIf(message.getClass()::isInstance);
    send(message);
  }

  private void write(OutputStream pipe) {
    try (ObjectOutputStream out =
        new ObjectOutputStream(new BufferedOutputStream(pipe, BUFFER_BYTES))) {
      while (true) {
        out.flush();
        out.writeObject(waiting.take());
        // Both ends would otherwise remember every object that was ever sent.
        out.reset();
      }
    } catch (IOException | InterruptedException otherEndHasGone) {
      waiting.clear();
    }
  }

  @Override
  public void close() {
    writer.interrupt();
  }
}
