package pixrom.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import pixrom.hdl.CodeWriter;

/** Bytes that are made as they are written, so that a large export is never held whole. */
@FunctionalInterface
public interface Content {
  void writeTo(OutputStream out) throws IOException;

  static Content of(String text) {
    return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Text written through a {@link CodeWriter}. */
  static Content of(Syntax syntax, Consumer<CodeWriter> body) {
    return out -> {
      try {
        CodeWriter code = new CodeWriter(out, syntax.commentMark());
        body.accept(code);
        code.flush();
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    };
  }

  default byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      writeTo(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  default String toText() {
    return new String(toBytes(), StandardCharsets.UTF_8);
  }
}
