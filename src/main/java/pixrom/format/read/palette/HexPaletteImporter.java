package pixrom.format.read.palette;

import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.PaletteEntry;
import pixrom.format.Source;
import pixrom.format.read.Lines;
import pixrom.model.Feedback;

/** Reads a hex colour a line: Lospec's RRGGBB, and Paint.NET's AARRGGBB. */
public final class HexPaletteImporter implements Importer {
  private static final int MOST_BARE_COLORS = 256;

  @Override
  public String name() {
    return "hex-palette";
  }

  @Override
  public String title() {
    return "Lospec or Paint.NET palette";
  }

  /** Bare hex could be memory words too. Those repeat, and a palette's colours seldom do. */
  @Override
  public boolean recognizes(Source source) {
    Lines lines = new Lines(source.head(), ";");
    Set<String> distinct = new HashSet<>();
    int count = 0;
    boolean opaque = true;
    while (lines.advance() && !digits(lines).isEmpty()) {
      count++;
      distinct.add(digits(lines));
      opaque &= digits(lines).length() == 6 || digits(lines).startsWith("FF");
    }
    if (source.head().startsWith(";") || source.head().startsWith("#")) {
      return count > 0;
    }
    return lines.line().isEmpty()
        && opaque
        && count <= MOST_BARE_COLORS
        && 4 * distinct.size() > 3 * count
        && !source.extension().matches("mem.?|mif|dat|bin")
        && !distinct.stream().allMatch(color -> color.matches("[01]+"));
  }

  /** The line's six or eight digits, or nothing if it is not a colour. */
  private static String digits(Lines lines) {
    String digits =
        lines.line().split("[ \t;]", 2)[0].replaceFirst("^(#|0[xX])", "").toUpperCase(Locale.ROOT);
    boolean alone = lines.words(2).length == 1 || lines.words(2)[1].startsWith(";");
    return alone && digits.matches("\\p{XDigit}{6}|\\p{XDigit}{8}") ? digits : "";
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    Lines lines = new Lines(source.text(), ";");
    PaletteLines colors = new PaletteLines(lines);
    while (lines.advance()) {
      String digits = digits(lines);
      if (digits.isEmpty()) {
        throw lines.error(
            Lines.quote(lines.line()) + " is not a colour", "Write RRGGBB or AARRGGBB in hex.");
      }
      colors.add(
          new PaletteEntry(
              "", HexFormat.fromHexDigits(digits.length() == 6 ? "FF" + digits : digits)));
    }
    return colors.finish(source.stem());
  }
}
