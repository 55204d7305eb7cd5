package pixrom.format.read.image;

import pixrom.model.InputException;

/** The predictions that a PNG row is stored as the difference from. */
final class PngFilter {
  private PngFilter() {}

  /** Restores a row in place. {@code step} is how many bytes back the pixel to the left is. */
  static void undo(int filter, byte[] row, byte[] above, int step) {
    switch (filter) {
      case 0 -> {}
      case 1 -> left(row, step);
      case 2 -> up(row, above, row.length);
      case 3 -> average(row, above, step);
      case 4 -> paeth(row, above, step);
      default -> throw new InputException("a row has the unknown filter " + (filter & 0xFF), "");
    }
  }

  private static void left(byte[] row, int step) {
    for (int i = step; i < row.length; i++) {
      row[i] += row[i - step];
    }
  }

  private static void up(byte[] row, byte[] above, int length) {
    for (int i = 0; i < length; i++) {
      row[i] += above[i];
    }
  }

  private static void average(byte[] row, byte[] above, int step) {
    for (int i = 0; i < row.length; i++) {
      int left = i < step ? 0 : row[i - step] & 0xFF;
      row[i] += (byte) ((left + (above[i] & 0xFF)) >> 1);
    }
  }

  private static void paeth(byte[] row, byte[] above, int step) {
    up(row, above, step);
    for (int i = step; i < row.length; i++) {
      int left = row[i - step] & 0xFF;
      int up = above[i] & 0xFF;
      int corner = above[i - step] & 0xFF;
      int toLeft = magnitude(up - corner);
      int toUp = magnitude(left - corner);
      int toCorner = magnitude(left + up - 2 * corner);
      int other = choose(toCorner - toUp, corner, up);
      row[i] += (byte) choose((toUp - toLeft) | (toCorner - toLeft), other, left);
    }
  }

  // In a photograph no branch here could be predicted, so these two have none.

  private static int magnitude(int value) {
    return (value ^ value >> 31) - (value >> 31);
  }

  private static int choose(int test, int ifNegative, int otherwise) {
    return otherwise ^ ((ifNegative ^ otherwise) & test >> 31);
  }
}
