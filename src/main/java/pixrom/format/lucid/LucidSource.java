package pixrom.format.lucid;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.lucid.LucidConstants;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.syntax.DeepStack;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.lucid.LucidExpression;
import pixrom.syntax.lucid.LucidFile;
import pixrom.syntax.lucid.LucidItem;
import pixrom.syntax.lucid.LucidScraps;

/** Lucid source, whole or a fragment, with its constants and its signals' sizes worked out. */
final class LucidSource {
  /** The most vectors in one array or table. */
  static final int MAX_WORDS = 1 << 20;

  /** The most bits in one of them. */
  static final int MAX_WIDTH = 4096;

  private static final long MAX_BITS = 32L * MAX_WORDS;
  private static final int MAX_CHARACTERS = 16 << 20;

  private final HdlText text;
  private final LucidScraps scraps;
  private final LucidConstants values = new LucidConstants();
  private final Map<String, List<Integer>> sizes = new HashMap<>();
  private final List<Declaration> constants = new ArrayList<>();
  private final Map<String, Declaration> known = new HashMap<>();

  /** A {@code const}, with a value or an error. The error matters only if the value is wanted. */
  record Declaration(
      LucidScraps.Constant written, LucidConstants.@Nullable Value known, Optional<Refusal> error) {
    String name() {
      return written.name();
    }

    LucidConstants.Value value() {
      if (known == null) {
        throw error.orElseThrow();
      }
      return known;
    }

    /** Whether its value is an array, or starts as one if it cannot be worked out. */
    boolean isArray() {
      return known != null
          ? known.isArray()
          : startsWith("{") || startsWith("c{") || startsWith("$reverse");
    }

    boolean startsWith(String prefix) {
      Place place = written.place();
      return place.file().text().regionMatches(true, place.offset(), prefix, 0, prefix.length());
    }
  }

  /** Like all that is done with a source, it is for use inside {@link #reading}. */
  LucidSource(String source) {
    Limits.checkRange(
        "the number of characters in a Lucid file", source.length(), 0, MAX_CHARACTERS);
    text = new HdlText("", source);
    scraps = LucidScraps.parse(text);
    for (LucidScraps.Constant written : scraps.constants()) {
      Declaration declared = define(written);
      constants.add(declared);
      if (declared.known() != null) {
        known.put(declared.name(), declared);
      }
    }
    for (LucidItem.Declarator signal : scraps.signals()) {
      try {
        sizes.put(signal.name(), counts(signal.sizes()));
      } catch (Refusal unknown) {
        // A size that depends on a parameter counts as not stated.
        sizes.remove(signal.name());
      }
    }
  }

  /** Does work that uses the front end, and words its refusals for the user. */
  static <T> T reading(Supplier<T> work) {
    try {
      return DeepStack.call(work);
    } catch (Refusal refusal) {
      throw refusal.forUser();
    }
  }

  private Declaration define(LucidScraps.Constant written) {
    LucidExpression value = written.value();
    if (value == null) {
      values.forget(written.name());
      return new Declaration(written, null, written.error());
    }
    try {
      return new Declaration(written, values.define(written.name(), value), Optional.empty());
    } catch (Refusal refusal) {
      return new Declaration(written, null, Optional.of(refusal));
    }
  }

  /** The values of sizes or indices. */
  List<Integer> counts(List<LucidExpression> written) {
    List<Integer> counts = new ArrayList<>();
    for (LucidExpression each : written) {
      counts.add(count(values.of(each), "an index", MAX_WIDTH, each.place()));
    }
    return counts;
  }

  /** The value of something that counts or indexes, such as a label. */
  static int count(LucidConstants.Value value, String what, int max, Place place) {
    BigInteger number = value.number();
    if (number.signum() < 0 || number.compareTo(BigInteger.valueOf(max)) > 0) {
      throw place.mistake(what + " is out of range", "Keep it between 0 and " + max + ".");
    }
    return number.intValue();
  }

  /** Refuses an array or a table that is empty or too large. */
  static void checkSize(long words, int width, Place place) {
    try {
      Limits.checkRange("a number's width in bits", width, 1, MAX_WIDTH);
      Limits.checkRange("the number of words in a Lucid array", words, 1, MAX_WORDS);
      Limits.checkRange("the number of bits in a Lucid array", words * width, 1, MAX_BITS);
    } catch (InputException e) {
      throw e.atLine(place.line());
    }
  }

  /** A comment's text without its marks; empty for none. */
  static String body(String source, LucidFile.@Nullable Comment comment) {
    if (comment == null) {
      return "";
    }
    int marks = source.startsWith("/*", comment.start()) ? 2 : 0;
    return source.substring(comment.start() + 2, comment.end() - marks).strip();
  }

  HdlText text() {
    return text;
  }

  LucidScraps scraps() {
    return scraps;
  }

  /** It knows the source's constants. */
  LucidConstants values() {
    return values;
  }

  /** A signal's declared dimensions; none if they are not stated. */
  List<Integer> sizes(String name) {
    return sizes.getOrDefault(name, List.of());
  }

  /** Where a signal is first indexed. */
  Optional<LucidExpression.Select> firstIndexing(String name) {
    return Optional.ofNullable(scraps.selections().get(name));
  }

  List<Declaration> constants() {
    return constants;
  }

  /** The last constant of a name that could be worked out. */
  Optional<Declaration> known(String name) {
    return Optional.ofNullable(known.get(name));
  }

  List<String> comments() {
    return scraps.comments().stream().map(comment -> body(text.text(), comment)).toList();
  }
}
