package pixrom.board;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import pixrom.model.InputException;

/** The boards that pixrom knows, and the way to a user's own. */
public final class Boards {
  /** Each has a file of its name among the resources. */
  public static final List<String> NAMES =
      List.of(
          "zedboard",
          "basys3",
          "nexys-a7",
          "de2-115",
          "de10-lite",
          "de1-soc",
          "icebreaker",
          "alchitry-au");

  private Boards() {}

  public static List<Board> all() {
    return NAMES.stream().map(Boards::find).toList();
  }

  /** The built-in board of this name, in any letter case, or else the board file at this path. */
  public static Board find(String nameOrPath) {
    byte[] bytes = fileOf(nameOrPath);
    try {
      return BoardFile.read(bytes);
    } catch (InputException e) {
      throw e.inFile(nameOrPath);
    }
  }

  /** The board file that {@link #find} reads: a start for writing one's own. */
  public static byte[] fileOf(String nameOrPath) {
    String name = nameOrPath.toLowerCase(Locale.ROOT);
    try (InputStream in =
        NAMES.contains(name)
            ? Objects.requireNonNull(Boards.class.getResourceAsStream(name + ".json"))
            : Files.newInputStream(Path.of(nameOrPath))) {
      return in.readNBytes(BoardFile.MAX_BYTES + 1);
    } catch (NoSuchFileException | InvalidPathException e) {
      throw new InputException(
          "there is no board or board file called \"" + nameOrPath + "\"",
          "Choose one of " + String.join(", ", NAMES) + ", or give the path of a board file.");
    } catch (IOException e) {
      throw new InputException(
              "the board file cannot be read", "Check that it is a file and that you may read it.")
          .inFile(nameOrPath);
    }
  }
}
