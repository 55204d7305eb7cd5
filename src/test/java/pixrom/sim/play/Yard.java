package pixrom.sim.play;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** A tiny game to play in tests. Its picture is 64x32, with a red square from (10, 0). */
public final class Yard {
  private Yard() {}

  /** Writes its source, changed in some way, and its memory file if there is none. */
  public static Path writeTo(Path folder, UnaryOperator<String> change) {
    try (InputStream in = Yard.class.getResourceAsStream("yard.sv")) {
      Files.createDirectories(folder);
      if (Files.notExists(folder.resolve("art.mem"))) {
        Files.writeString(folder.resolve("art.mem"), "F00\n".repeat(16));
      }
      Files.writeString(
          folder.resolve("yard.sv"),
          change.apply(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
