package pixrom.format.project;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import pixrom.format.json.JsonValue;
import pixrom.model.Grid;

/**
 * A grid as one string a row: a fixed number of hex digits a cell, or as many dots for no colour.
 */
final class Rows {
  private static final int MAX_DIGITS = 4;

  private Rows() {}

  /** Writes rows with enough digits for any cell below {@code limit}. */
  static void write(Grid grid, int limit, JsonWriter json) throws IOException {
    int digits = Integer.toHexString(Math.max(0, limit - 1)).length();
    char[] cells = new char[grid.width()];
    char[] text = new char[cells.length * digits];
    json.beginArray();
    for (int y = 0; y < grid.height(); y++) {
      grid.readRow(y, cells);
      int at = 0;
      for (char cell : cells) {
        for (int shift = 4 * digits - 4; shift >= 0; shift -= 4) {
          text[at++] = cell == Grid.CLEAR ? '.' : "0123456789ABCDEF".charAt(cell >> shift & 0xF);
        }
      }
      json.value(new String(text));
    }
    json.endArray();
  }

  /** Reads rows whose cells are below {@code limit}, or have no colour where that is allowed. */
  static Grid read(JsonValue rows, int width, int height, int limit, boolean mayBeClear) {
    List<JsonValue> lines = rows.list(height, "rows");
    int digits = Math.max(1, Math.min(MAX_DIGITS, lines.get(0).text().length() / width));
    Grid.Editor grid = Grid.clear(width, height).edit();
    char[] cells = new char[width];
    for (int y = 0; y < height; y++) {
      JsonValue line = lines.get(y);
      String text = line.text();
      if (text.length() != width * digits) {
        throw line.error(
            "the row has " + text.length() + " characters where " + width * digits + " belong");
      }
      for (int x = 0; x < width; x++) {
        int cell =
            mayBeClear && text.regionMatches(x * digits, "....", 0, digits)
                ? Grid.CLEAR
                : number(text, x * digits, digits, limit);
        if (cell < 0) {
          throw line.error(
              "column "
                  + x
                  + " holds \""
                  + text.substring(x * digits, (x + 1) * digits)
                  + "\", which is not a hex number below "
                  + Integer.toHexString(limit).toUpperCase(Locale.ROOT));
        }
        cells[x] = (char) cell;
      }
      grid.setRow(y, cells);
    }
    return grid.snapshot();
  }

  /** The hex number at a place in a text, or -1 if it is none or not below {@code limit}. */
  private static int number(String text, int start, int digits, int limit) {
    int number = 0;
    for (int i = start; i < start + digits; i++) {
      if (!HexFormat.isHexDigit(text.charAt(i))) {
        return -1;
      }
      number = number << 4 | HexFormat.fromHexDigit(text.charAt(i));
    }
    return number < limit ? number : -1;
  }
}
