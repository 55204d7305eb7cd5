package pixrom.hdl;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * One scope of identifiers. It turns any text into a legal identifier that differs from every
 * earlier one by more than letter case, so names are also safe as file names on any system.
 */
public final class Names {
  /** Added to a name that the language will not take as it is. */
  private static final String MARK = "px";

  private static final int MAX_LENGTH = 96;

  private final Language language;
  private final Set<String> reserved = new HashSet<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumber = new HashMap<>();

  public Names(Language language) {
    this.language = language;
  }

  /** Keeps names for the caller's own use, such as its ports. */
  public Names reserve(String... names) {
    for (String name : names) {
      reserved.add(key(name));
    }
    return this;
  }

  /**
   * A name for a unit, signal or (outside Lucid) constant. In Lucid it starts in lower case.
   *
   * @param suffixes endings such as {@code _pkg}; the name with each of them is claimed too
   */
  public String claim(String text, String... suffixes) {
    String name = spell(text);
    return distinct(
        language == Language.LUCID ? name.toLowerCase(Locale.ROOT) : name, MARK, suffixes);
  }

  /** An upper-case name, as Lucid requires of a constant and custom wants of a parameter. */
  public String claimConstant(String text, String... suffixes) {
    return distinct(spell(text).toUpperCase(Locale.ROOT), MARK.toUpperCase(Locale.ROOT), suffixes);
  }

  /** ASCII letters and digits, with single underscores between them, starting with a letter. */
  public static String spell(String text) {
    StringBuilder name = new StringBuilder();
    boolean gap = false;
    for (char c : Ascii.of(text).toCharArray()) {
      if (!Character.isLetterOrDigit(c)) {
        gap = !name.isEmpty();
      } else if (name.length() < MAX_LENGTH) {
        name.append(gap ? "_" : "").append(c);
        gap = false;
      }
    }
    if (name.isEmpty()) {
      return MARK;
    }
    return Character.isDigit(name.charAt(0)) ? MARK + "_" + name : name.toString();
  }

  private String distinct(String wanted, String mark, String... suffixes) {
    String base = isReserved(wanted) ? wanted + "_" + mark : wanted;
    String name = base;
    while (!isFree(name, suffixes)) {
      name = base + "_" + lastNumber.merge(key(base), 2, (last, first) -> last + 1);
      // In Lucid "h" is a name but "h_2" is a number.
      name = isReserved(name) ? name + "_" + mark : name;
    }
    taken.add(key(name));
    for (String suffix : suffixes) {
      taken.add(key(name + suffix));
    }
    return name;
  }

  private boolean isFree(String name, String... suffixes) {
    boolean free = !isReserved(name) && !taken.contains(key(name));
    for (String suffix : suffixes) {
      free &= !isReserved(name + suffix) && !taken.contains(key(name + suffix));
    }
    return free;
  }

  private boolean isReserved(String name) {
    return reserved.contains(key(name)) || Keywords.isReserved(language, name);
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
