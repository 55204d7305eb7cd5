package pixrom.format.convert;

/** Numbers as warnings spell them. */
final class Counts {
  private Counts() {}

  /** "1 pixel", "1,024 pixels". */
  static String of(long count, String noun) {
    return of(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static String of(long count) {
    // String.format would load the locale data, which costs more than a small import does.
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int i = digits.length() - 3; i > 0; i -= 3) {
      digits.insert(i, ',');
    }
    return digits.toString();
  }
}
