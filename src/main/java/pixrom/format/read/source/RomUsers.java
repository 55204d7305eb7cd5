package pixrom.format.read.source;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pixrom.circuit.Circuit;
import pixrom.format.FileWords;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.read.PixelRun;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.syntax.DeepStack;
import pixrom.syntax.Refusal;

/**
 * Finds a picture's width in the unit that uses its ROM: in the address that an instance is given,
 * such as {@code y * 34 + x}.
 */
public final class RomUsers {
  /** What the wires are called that stand for the addresses of instances. */
  static final String ADDRESS = "pixrom_address_";

  private static final int MOST_USERS = 6;

  private RomUsers() {}

  /** Whether an instance's port may be a memory's address. */
  static boolean isAddress(String port) {
    return Naming.key(port).matches(".*(add?r|address).*|a");
  }

  /** The words with the size that their address shows, if it shows one that fits them. */
  public static FileWords sized(FileWords words, Source source) {
    FileWords judged = words.isPicked() ? words.with(FileWords.Clue.BIT_ROWS) : words;
    for (String unit : units(words, source)) {
      for (Source user : source.neighbours().mentioning(unit).stream().limit(MOST_USERS).toList()) {
        for (TableUse use : uses(user, unit)) {
          Optional<FileWords> sized = WordTables.addressed(judged, use).filter(RomUsers::linesUp);
          if (sized.isPresent()) {
            return sized
                .get()
                .withSize(
                    sized.get().size().orElseThrow(),
                    "the way that " + user.fileName() + " addresses it");
          }
        }
      }
    }
    return words;
  }

  /** A ROM that is used under several names or loaded with several files may not be this one. */
  private static boolean linesUp(FileWords words) {
    Size size = words.size().orElseThrow();
    return words.has(FileWords.Clue.BIT_ROWS)
        || (size.area() < 100 && size.area() == words.image().depth())
        || PixelRun.of(words.image())
            .linesUp(words.has(FileWords.Clue.BY_COLUMNS) ? size.height() : size.width());
  }

  /**
   * The names that the ROM may have: its own, or that of a module or a core that loads its file.
   */
  private static List<String> units(FileWords words, Source source) {
    Stream<String> loaders =
        source.neighbours().mentioning(source.fileName()).stream().map(Source::stem);
    return Stream.concat(Stream.of(words.memory().name(), source.stem()), loaders)
        .distinct()
        .limit(MOST_USERS)
        .toList();
  }

  private static List<TableUse> uses(Source user, String unit) {
    try {
      return DeepStack.call(
          () ->
              user.extension().startsWith("vhd")
                  ? new VhdlReading(user, Feedback.NONE).addressesOf(unit)
                  : user.extension().matches("s?v")
                      ? new VerilogReading(user, Feedback.NONE).addressesOf(unit)
                      : List.of());
    } catch (InputException | Refusal noHelp) {
      return List.of();
    }
  }

  /** The use that each wire for an address shows. */
  static Stream<TableUse> uses(Circuit circuit) {
    Wiring wiring = new Wiring(circuit);
    return circuit.top().signals().stream()
        .filter(signal -> signal.name().startsWith(ADDRESS))
        .map(wire -> wiring.ofRom(wire, wire.read()));
  }
}
