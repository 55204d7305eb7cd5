package pixrom.workspace;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import pixrom.format.project.ProjectFile;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Project;

/**
 * The stored form of unsaved work: one line of JSON about its file, then the project as in any
 * project file. Being one file, its two parts always agree.
 */
final class SnapshotFile {
  private static final int VERSION = 1;

  /** What the first line says. */
  record Heading(String title, Optional<Path> file, Optional<FileStamp> stamp) {}

  private SnapshotFile() {}

  static void write(Path snapshot, UnsavedWork work) {
    JsonObject heading = new JsonObject();
    heading.addProperty("version", VERSION);
    heading.addProperty(
        "title",
        work.file()
            .map(file -> file.getFileName().toString())
            .or(() -> work.project().items().stream().map(Item::name).findFirst())
            .orElse("Untitled"));
    work.file().ifPresent(file -> heading.addProperty("file", file.toString()));
    work.stamp()
        .ifPresent(
            stamp -> {
              heading.addProperty("length", stamp.length());
              heading.addProperty("checksum", stamp.checksum());
            });
    AtomicFile.write(
        snapshot,
        out -> {
          out.write((heading + "\n").getBytes(StandardCharsets.UTF_8));
          ProjectFile.write(work.project(), out);
        });
  }

  /** A heading that cannot be read only loses the link to the file; the project may be whole. */
  static Heading readHeading(Path snapshot) {
    try (BufferedReader in = Files.newBufferedReader(snapshot)) {
      if (JsonParser.parseString(Objects.toString(in.readLine(), "")) instanceof JsonObject json) {
        Optional<Long> length = text(json, "length").map(Long::valueOf);
        Optional<Long> checksum = text(json, "checksum").map(Long::valueOf);
        return new Heading(
            text(json, "title").orElse("Untitled"),
            text(json, "file").map(Path::of),
            length.flatMap(bytes -> checksum.map(sum -> new FileStamp(bytes, sum))));
      }
    } catch (IOException | JsonParseException | IllegalArgumentException damaged) {
      // Offered without a name, below.
    }
    return new Heading("Untitled", Optional.empty(), Optional.empty());
  }

  static Project readProject(Path snapshot) {
    try {
      String text = new String(Files.readAllBytes(snapshot), StandardCharsets.UTF_8);
      return ProjectFile.read(text.substring(text.indexOf('\n') + 1));
    } catch (IOException e) {
      throw new InputException("it cannot be read", "Check its permissions.")
          .inFile(snapshot.toString());
    } catch (InputException e) {
      throw e.inFile(snapshot.toString());
    }
  }

  private static Optional<String> text(JsonObject json, String key) {
    return json.get(key) instanceof JsonPrimitive value
        ? Optional.of(value.getAsString())
        : Optional.empty();
  }
}
