package pixrom.workspace;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pixrom.model.InputException;

/**
 * The user's preferences and recent files. Nothing here ever fails: what cannot be read takes its
 * default, and what cannot be stored lasts until the editor closes. Each change is applied to the
 * file as it is at that moment, so two running copies keep each other's changes, and entries from a
 * newer version survive.
 */
public final class Settings {
  private static final int VERSION = 1;
  private static final int MAX_RECENT = 10;
  private static final long MAX_BYTES = 1 << 20;
  private static final String VALUES = "values";
  private static final String RECENT = "recentFiles";

  private final Path folder;
  private final Path file;
  private final List<Consumer<JsonObject>> unstored = new ArrayList<>();
  private final Map<String, List<Runnable>> listeners = new ConcurrentHashMap<>();
  private JsonObject root;

  private Settings(Path folder) {
    this.folder = folder;
    this.file = folder.resolve("settings.json");
    this.root = read(file);
  }

  public static Settings load(UserFolders folders) {
    return new Settings(folders.settings());
  }

  public synchronized Optional<String> get(String key) {
    return values(root).get(key) instanceof JsonPrimitive value
        ? Optional.of(value.getAsString())
        : Optional.empty();
  }

  public boolean getBoolean(String key, boolean otherwise) {
    return get(key).filter(v -> v.matches("true|false")).map(Boolean::valueOf).orElse(otherwise);
  }

  public int getInt(String key, int otherwise) {
    return get(key).filter(v -> v.matches("-?\\d{1,9}")).map(Integer::valueOf).orElse(otherwise);
  }

  /** Stores the value's string. */
  public void put(String key, Object value) {
    String text = value.toString();
    if (!get(key).equals(Optional.of(text))) {
      change(json -> values(json).addProperty(key, text));
      listeners.getOrDefault(key, List.of()).forEach(Runnable::run);
    }
  }

  /** Runs a listener, on the thread that called {@link #put}, each time that changes a key. */
  public void onChange(String key, Runnable listener) {
    listeners.computeIfAbsent(key, unused -> new CopyOnWriteArrayList<>()).add(listener);
  }

  /** The recent files that still exist, the latest first. */
  public synchronized List<Path> recentFiles() {
    return recentNames(root).filter(name -> new File(name).isFile()).map(Path::of).toList();
  }

  public synchronized void addRecentFile(Path opened) {
    String name = opened.toAbsolutePath().normalize().toString();
    change(
        json -> {
          JsonArray names = new JsonArray();
          Stream.concat(Stream.of(name), recentNames(json))
              .distinct()
              .limit(MAX_RECENT)
              .forEach(names::add);
          json.add(RECENT, names);
        });
  }

  public synchronized void clearRecentFiles() {
    change(json -> json.remove(RECENT));
  }

  private synchronized void change(Consumer<JsonObject> edit) {
    edit.accept(root);
    unstored.add(edit);
    try {
      AtomicFile.createFolders(folder);
      FileTurn.run(file, this::store);
      unstored.clear();
    } catch (InputException | CancellationException cannotStore) {
      // A preference is not worth an interruption; the next change tries again.
    }
  }

  private void store() {
    root = read(file);
    unstored.forEach(edit -> edit.accept(root));
    String text = new GsonBuilder().setPrettyPrinting().create().toJson(root) + "\n";
    AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  private static JsonObject read(Path file) {
    try {
      if (Files.isRegularFile(file)
          && Files.size(file) <= MAX_BYTES
          && JsonParser.parseString(Files.readString(file)) instanceof JsonObject stored) {
        return stored;
      }
    } catch (IOException | JsonParseException damaged) {
      // Start again from the defaults.
    }
    JsonObject fresh = new JsonObject();
    fresh.addProperty("version", VERSION);
    return fresh;
  }

  private static JsonObject values(JsonObject json) {
    if (!(json.get(VALUES) instanceof JsonObject)) {
      json.add(VALUES, new JsonObject());
    }
    return json.getAsJsonObject(VALUES);
  }

  private static Stream<String> recentNames(JsonObject json) {
    return json.get(RECENT) instanceof JsonArray names
        ? names.asList().stream().filter(JsonElement::isJsonPrimitive).map(JsonElement::getAsString)
        : Stream.empty();
  }
}
