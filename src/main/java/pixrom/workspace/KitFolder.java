package pixrom.workspace;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import pixrom.board.kit.GameSource;
import pixrom.board.kit.Kit;
import pixrom.format.Content;
import pixrom.format.DecodedText;
import pixrom.format.json.PrettyJson;
import pixrom.hdl.Language;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.syntax.HdlText;

/**
 * A kit about to be written to a folder. The folder keeps a list of what was last written, with
 * checksums, which tells a file that may be replaced from one that the user has worked on.
 */
public final class KitFolder {
  /** What to do with files that hold the user's work. */
  public enum Edits {
    REFUSE,
    KEEP,
    OVERWRITE
  }

  private static final String LIST = ".pixrom-kit.json";
  private static final int VERSION = 1;
  private static final List<Language> LANGUAGES =
      List.of(Language.VHDL, Language.VERILOG, Language.LUCID);
  private static final long MAX_SOURCE_BYTES = 1 << 22;
  private static final long MAX_LIST_BYTES = 1 << 22;

  /** The list may come from anywhere, and must not make us delete outside the kit. */
  private static final Pattern KIT_PATH =
      Pattern.compile("((rtl|sim|vendor|constraints)/)?\\w[\\w.-]*");

  private final Path folder;
  private final Kit kit;
  private final Map<String, String> lastWritten;
  private final SortedMap<String, String> wanted = new TreeMap<>();
  private final List<String> edited = new ArrayList<>();
  private Optional<KitOrder> order = Optional.empty();

  /** Compares a kit with what the folder holds, and changes nothing. */
  public KitFolder(Path folder, Kit kit, Feedback feedback) {
    this.folder = folder;
    this.kit = kit;
    checkList(folder.resolve(LIST));
    lastWritten = readList(folder.resolve(LIST));
    kit.files()
        .forEach(
            (path, content) -> {
              feedback.progress(0.5 * wanted.size() / kit.files().size());
              Path file = folder.resolve(path);
              checkWay(file);
              if (isUsers(path)) {
                return;
              }
              wanted.put(path, checksum(content));
              if (Files.exists(file) && !isOurs(path)) {
                edited.add(path);
              }
            });
  }

  /** Keeps the choices that the kit was made with in its folder's list. */
  public KitFolder orderedAs(KitOrder choices) {
    order = Optional.of(choices);
    return this;
  }

  /** The choices that the kit in a folder was made with, if its list has them. */
  static Optional<KitOrder> orderIn(Path folder) {
    return parseList(folder.resolve(LIST)).get("order") instanceof JsonObject order
        ? KitOrder.fromJson(order)
        : Optional.empty();
  }

  /** What writing the kit would add or change, with the user's edits kept. */
  Map<Path, Content> outdated() {
    Map<Path, Content> files = new TreeMap<>();
    kit.files()
        .forEach(
            (path, content) -> {
              if (!edited.contains(path)
                  && !Objects.equals(wanted.get(path), lastWritten.get(path))) {
                files.put(folder.resolve(path), content);
              }
            });
    return files;
  }

  /** The language of the rules in a folder, if it has some. */
  public static Optional<Language> languageOfGame(Path folder) {
    return LANGUAGES.stream()
        .filter(language -> Files.exists(folder.resolve(GameSource.rulesPath(language))))
        .findFirst();
  }

  /**
   * What a folder holds of a game. Rules in another language than the one asked for are refused.
   */
  public static GameSource gameIn(Path folder, Language language) {
    Path rules = folder.resolve(GameSource.rulesPath(language));
    if (Files.exists(rules)) {
      Path constants = folder.resolve(GameSource.constantsPath(language));
      return new GameSource(
          Optional.of(new HdlText(rules.toString(), text(rules))),
          Files.exists(constants) ? text(constants) : "");
    }
    Optional<Language> other = languageOfGame(folder);
    if (other.isPresent()) {
      throw new InputException(
              "these rules are in another language than the kit would be",
              "Choose their language, or another folder.")
          .inFile(folder.resolve(GameSource.rulesPath(other.get())).toString());
    }
    return GameSource.NEW;
  }

  private static String text(Path file) {
    try {
      if (Files.size(file) > MAX_SOURCE_BYTES) {
        throw new InputException("this is too large to be a game's source", "Keep it under 4 MB.")
            .inFile(file.toString());
      }
      return DecodedText.of(Files.readAllBytes(file)).normalized();
    } catch (IOException e) {
      throw new InputException(
              "this cannot be read", "Check that it is a file, and its permissions.")
          .inFile(file.toString());
    }
  }

  private boolean isUsers(String path) {
    return kit.usersFile().equals(Optional.of(path));
  }

  /** Whether the folder has a game's kit, which this one would leave without its wiring. */
  private boolean wouldUndoGame() {
    return kit.usersFile().isEmpty()
        && LANGUAGES.stream()
            .anyMatch(
                language ->
                    lastWritten.containsKey(GameSource.constantsPath(language))
                        && Files.exists(folder.resolve(GameSource.rulesPath(language))));
  }

  /** Refuses a kit that would overwrite or remove a project, or a file that it is made from. */
  public KitFolder sparing(Collection<Path> sources) {
    wanted.keySet().forEach(path -> Spared.check(folder.resolve(path), sources));
    lastWritten.keySet().forEach(path -> Spared.checkSources(folder.resolve(path), sources));
    return this;
  }

  /** The kit's files that now hold something that pixrom did not write. */
  public List<String> edited() {
    return List.copyOf(edited);
  }

  /**
   * Writes the files that differ, and removes unedited ones that an earlier kit had and this lacks.
   *
   * @return how many files were written
   */
  public int write(Edits edits, Feedback feedback) {
    if (edits == Edits.REFUSE && !edited.isEmpty()) {
      throw new InputException(
              "writing the kit would overwrite your changes in " + String.join(", ", edited),
              "Add "
                  + Parameter.FORCE
                  + " to overwrite them, or "
                  + Parameter.KEEP
                  + " to write only the other files.")
          .inFile(folder.toString());
    }
    if (edits != Edits.OVERWRITE && wouldUndoGame()) {
      throw new InputException(
              "this folder holds a game, and the new kit is not one",
              "Add " + Parameter.GAME + ", or choose another folder.")
          .inFile(folder.toString());
    }
    int written = 0;
    for (Map.Entry<String, Content> entry : kit.files().entrySet()) {
      Path file = folder.resolve(entry.getKey());
      if (edits == Edits.KEEP && edited.contains(entry.getKey())) {
        feedback.warn(file + " was kept as you left it, and may no longer match the other files.");
      } else if (!isUsers(entry.getKey()) || !Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        AtomicFile.createFolders(file.resolveSibling(""));
        written += AtomicFile.writeIfChanged(file, entry.getValue()::writeTo) ? 1 : 0;
      }
    }
    lastWritten.keySet().stream()
        .filter(path -> !wanted.containsKey(path) && Files.exists(folder.resolve(path)))
        .forEach(path -> retire(path, feedback));
    writeList();
    return written;
  }

  private void retire(String path, Feedback feedback) {
    Path file = folder.resolve(path);
    // Where letter case does not count, a file whose name has changed only so is still in use.
    if (wanted.keySet().stream().anyMatch(each -> Spared.isSameFile(folder.resolve(each), file))) {
      return;
    }
    if (!isOurs(path) || !isInside(file) || !file.toFile().delete()) {
      feedback.warn(file + " is no longer part of the kit, but was left: it may hold your work.");
    }
  }

  private boolean isInside(Path file) {
    try {
      return file.toRealPath().startsWith(folder.toRealPath());
    } catch (IOException e) {
      return false;
    }
  }

  private static void checkList(Path list) {
    if (Files.isSymbolicLink(list)) {
      throw new InputException(
              "this is a link, and the kit's list would overwrite what it leads to", "Remove it.")
          .inFile(list.toString());
    }
  }

  /** Refuses now what would otherwise stop the writing half way. */
  private static void checkWay(Path file) {
    if (Files.isDirectory(file)) {
      throw WriteFailure.isFolder(file);
    }
    for (Path parent = file.getParent(); parent != null; parent = parent.getParent()) {
      if (Files.exists(parent) && !Files.isDirectory(parent)) {
        throw new InputException(
                "this is a file, and the kit needs a folder here", "Choose another folder.")
            .inFile(parent.toString());
      }
    }
  }

  private boolean isOurs(String path) {
    Path file = folder.resolve(path);
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      return false;
    }
    String present = checksum(out -> Files.copy(file, out));
    return present.equals(wanted.get(path)) || present.equals(lastWritten.get(path));
  }

  private static String checksum(Content content) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      content.writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private static Map<String, String> readList(Path file) {
    Map<String, String> sums = new TreeMap<>();
    if (parseList(file).get("sha256") instanceof JsonObject files) {
      for (String path : files.keySet()) {
        if (KIT_PATH.matcher(path).matches() && files.get(path) instanceof JsonPrimitive sum) {
          sums.put(path, sum.getAsString());
        }
      }
    }
    return sums;
  }

  /** A list that is missing, damaged or newer counts as empty, so every file is the user's. */
  private static JsonObject parseList(Path file) {
    try {
      return Files.isRegularFile(file)
              && Files.size(file) <= MAX_LIST_BYTES
              && JsonParser.parseString(Files.readString(file)) instanceof JsonObject list
              && new JsonPrimitive(VERSION).equals(list.get("version"))
          ? list
          : new JsonObject();
    } catch (IOException | JsonParseException e) {
      return new JsonObject();
    }
  }

  private void writeList() {
    JsonObject sums = new JsonObject();
    wanted.forEach(sums::addProperty);
    JsonObject list = new JsonObject();
    list.addProperty("format", "pixrom-kit");
    list.addProperty("version", VERSION);
    order.ifPresent(choices -> list.add("order", choices.toJson()));
    list.add("sha256", sums);
    String text = PrettyJson.of(list);
    AtomicFile.writeIfChanged(folder.resolve(LIST), text.getBytes(StandardCharsets.UTF_8));
  }
}
