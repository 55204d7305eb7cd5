package pixrom.board.kit;

import java.util.Optional;
import pixrom.hdl.Language;
import pixrom.syntax.HdlText;

/**
 * What a game's kit is built round.
 *
 * @param rules the user's file, if it has been written yet
 * @param earlierConstants the text of the constants that the kit had until now, if any
 */
public record GameSource(Optional<HdlText> rules, String earlierConstants) {
  /** A game with no rules yet. */
  public static final GameSource NEW = new GameSource(Optional.empty(), "");

  /** Where a kit keeps its rules. */
  public static String rulesPath(Language language) {
    return "rtl/" + Dialect.of(language).fileName(Rules.UNIT);
  }

  /** Where a kit keeps its constants. */
  public static String constantsPath(Language language) {
    return "rtl/" + Dialect.of(language).constantsFile();
  }
}
