package pixrom.syntax.lucid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.DeepStack;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/**
 * The parts of a source that can hold a picture, picked out of a whole file, a fragment or a file
 * that is broken elsewhere. Keywords and radix letters may be in either case.
 *
 * @param signals its ports and {@code sig}s
 * @param tables one for each {@code case}
 * @param selections the first expression that indexes each name
 */
public record LucidScraps(
    List<Constant> constants,
    List<LucidItem.Declarator> signals,
    List<Table> tables,
    Map<String, LucidExpression.Select> selections,
    List<LucidFile.Comment> comments) {

  /**
   * A {@code const}, or with no name an array that stands alone. It has a value or an error.
   *
   * @param place where its value starts
   * @param commentsBefore how many of the source's comments come before that
   */
  public record Constant(
      String name,
      Place place,
      int commentsBefore,
      @Nullable LucidExpression value,
      Optional<Refusal> error) {}

  /**
   * The value of an assignment.
   *
   * @param end just past its last character
   * @param statementEnd just past its semicolon, if it has one
   * @param remark the comment that follows on that line
   */
  public record Value(
      LucidExpression expression,
      int start,
      int end,
      int statementEnd,
      LucidFile.@Nullable Comment remark) {}

  /**
   * An arm that is one assignment to a name.
   *
   * @param label null for {@code default}
   */
  public record Entry(
      Place place, @Nullable LucidExpression label, int labelEnd, String target, Value value) {}

  /**
   * The arms of a {@code case}, as far as they are entries.
   *
   * @param targets the names that it is seen to assign, in lower case
   * @param close its closing brace, or the end of entries that stand alone
   * @param error why the entries stop short of that
   */
  public record Table(
      Place place,
      List<Entry> entries,
      Set<String> targets,
      Place close,
      Optional<Refusal> error) {}

  /** Only a comment that never ends is refused. */
  public static LucidScraps parse(HdlText text) {
    return DeepStack.call(() -> new LucidScrapParser(text).scraps());
  }

  /** Entries with no {@code case} round them. They may bring the end of their module along. */
  public static Table parseEntries(HdlText text) {
    return DeepStack.call(() -> new LucidScrapParser(text).bareTable());
  }

  /** One value, perhaps with a semicolon and a comment. */
  public static Value parseValue(HdlText text) {
    return DeepStack.call(() -> new LucidScrapParser(text).bareValue());
  }
}
