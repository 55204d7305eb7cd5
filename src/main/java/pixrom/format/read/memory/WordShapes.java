package pixrom.format.read.memory;

import pixrom.model.InputException;

/** Watches how a file's words are written, for what that says about them. */
final class WordShapes {
  /** Longer words are all counted as this long. */
  private static final int LONG_WORD = 64;

  private final int[] lengths = new int[LONG_WORD + 1];
  private int count;
  private boolean zeroPadded;
  private int longest;
  private int longestLine;
  private int last;
  private int line;
  private int onLine;
  private int perLine = -1;

  void see(int digits, boolean leadingZero, int wordLine) {
    count++;
    lengths[Math.min(digits, LONG_WORD)]++;
    zeroPadded |= leadingZero && digits > 1;
    last = digits;
    if (digits > longest) {
      longest = digits;
      longestLine = wordLine;
    }
    if (wordLine != line && onLine > 0) {
      perLine = perLine < 0 || perLine == onLine ? onLine : 0;
      onLine = 0;
    }
    line = wordLine;
    onLine++;
  }

  int longest() {
    return longest;
  }

  /** The number of words on every line, or 0 if it varies or there is only one line. */
  int perLine() {
    return perLine == onLine ? perLine : 0;
  }

  /**
   * Where no width is stated, refuses the odd word in a file that gives all others the same digits:
   * a lost separator would otherwise change how every word is read.
   */
  void checkEven(boolean terminated) {
    int usual = 0;
    for (int digits = 2; digits < LONG_WORD; digits++) {
      usual = lengths[digits] > lengths[usual] ? digits : usual;
    }
    int odd = count - lengths[usual];
    if (count < 4 || odd == 0 || odd > 1 + count / 1000 || !(zeroPadded || usual % 3 == 0)) {
      return;
    }
    if (longest > usual && lengths[Math.min(longest, LONG_WORD)] == odd) {
      throw new InputException(
              "a word is too wide: it has " + longest + " digits, and the others have " + usual,
              "Correct it, or put back the separator that it lost.")
          .atLine(longestLine);
    }
    if (!terminated && zeroPadded && odd == 1 && last < usual) {
      throw new InputException(
              "the file is cut off: its last word has " + last + " of " + usual + " digits",
              "Get the whole file, or complete the word.")
          .atLine(line);
    }
  }
}
