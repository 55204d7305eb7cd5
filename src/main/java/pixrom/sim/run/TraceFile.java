package pixrom.sim.run;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import pixrom.sim.wiring.Stimulus;
import pixrom.sim.wiring.WireSink;

/**
 * Follows the file that a bench is writing. A file rather than a pipe keeps the pins apart from
 * whatever the design prints, on every system.
 *
 * <p>Of several records in one clock only the last counts, which is what removes glitches. Those
 * from before the reset has taken effect are dropped.
 */
final class TraceFile implements AutoCloseable {
  private static final int RECORD_BYTES = 3 * Integer.BYTES;
  private static final int FIRST_CLOCK = Stimulus.RESET_CLOCKS + 1;

  private final FileChannel channel;
  private final WireSink sink;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private boolean empty = true;
  private long clock;
  private int high;
  private int unknown;

  /** Makes the file, empty, for the bench to open. */
  TraceFile(Path file, WireSink sink) throws IOException {
    this.channel = FileChannel.open(Files.write(file, new byte[0]));
    this.sink = sink;
  }

  /** The last clock that has been read. */
  long clock() {
    return clock;
  }

  /** Whether no record has been read, as when the simulation never began. */
  boolean isEmpty() {
    return empty;
  }

  /** Passes on some of what has been written, and says whether there was anything. */
  boolean read() throws IOException {
    boolean any = channel.read(buffer) > 0;
    buffer.flip();
    while (buffer.remaining() >= RECORD_BYTES && !sink.hasEnough()) {
      long next = buffer.getInt();
      if (next > Math.max(clock, FIRST_CLOCK)) {
        sink.run(next - Math.max(clock, FIRST_CLOCK), high, unknown);
      }
      empty = false;
      clock = next;
      high = buffer.getInt();
      unknown = buffer.getInt();
    }
    buffer.compact();
    return any;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
