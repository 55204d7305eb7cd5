package pixrom.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/**
 * The process's standard output. Java ignores SIGPIPE, so this ends the process as the signal
 * would: {@code pixrom export … | head} stops at once, and without a complaint.
 */
final class StandardOutput extends FileOutputStream {
  private static final int KILLED_BY_SIGPIPE = 141;

  StandardOutput() {
    super(FileDescriptor.out);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      super.write(bytes, offset, length);
    } catch (IOException e) {
      if ("Broken pipe".equals(e.getMessage())) {
        System.exit(KILLED_BY_SIGPIPE);
      }
      throw e;
    }
  }
}
