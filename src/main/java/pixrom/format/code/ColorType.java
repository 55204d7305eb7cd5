package pixrom.format.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Names;
import pixrom.model.ColorNames;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Swatch;

/** The enumeration {@code colors} for some sprites or palettes, and its function {@code to_rgb}. */
final class ColorType {
  static final String TRANSPARENT = "C_Transparent";

  private static final String SIGNATURE = "function to_rgb(c : colors) return std_logic_vector";
  private static final int LITERALS_A_LINE = 6;

  private final Map<String, Rgb444> colors = new LinkedHashMap<>();

  /**
   * By name and colour, as text: linking a record's hash would add a quarter to an export's time.
   */
  private final Map<String, String> shared = new HashMap<>();

  private final Names scope;
  private boolean transparent;

  ColorType(Names scope) {
    this.scope = scope;
  }

  /**
   * Gives each entry a literal, in order. It reuses the literal of an earlier palette's entry that
   * has the same name and colour.
   */
  List<String> add(Palette palette) {
    Set<String> seen = new HashSet<>();
    List<String> literals = new ArrayList<>();
    for (Swatch swatch : palette.swatches()) {
      if (swatch.transparent()) {
        literals.add(TRANSPARENT);
      } else {
        Swatch entry = new Swatch(spell(swatch), swatch.color());
        String key = entry.name() + " " + entry.color().hex();
        literals.add(
            seen.add(key)
                ? shared.computeIfAbsent(key, unused -> newLiteral(entry))
                : newLiteral(entry));
      }
    }
    return literals;
  }

  private static String spell(Swatch swatch) {
    String name = swatch.name().strip();
    String literal =
        Names.spell("C_" + (name.regionMatches(true, 0, "C_", 0, 2) ? name.substring(2) : name));
    return literal.length() > 1 ? literal : "C_" + ColorNames.nearest(swatch.color());
  }

  private String newLiteral(Swatch entry) {
    String literal = scope.claim(entry.name());
    colors.put(literal, entry.color());
    return literal;
  }

  /** Adds the last literal, for pixels with no colour. */
  void addTransparent() {
    transparent = true;
  }

  private Map<String, Rgb444> literals() {
    Map<String, Rgb444> all = new LinkedHashMap<>(colors);
    if (transparent || colors.isEmpty()) {
      all.put(TRANSPARENT, Rgb444.BLACK);
    }
    return all;
  }

  void writeType(CodeWriter code) {
    List<String> literals = List.copyOf(literals().keySet());
    code.text("type colors is (").indent();
    code.list(literals.size(), i -> i % LITERALS_A_LINE == 0, i -> code.text(literals.get(i)));
    code.line(");").outdent();
  }

  static void writeSignature(CodeWriter code) {
    code.line(SIGNATURE + ";");
  }

  void writeFunction(CodeWriter code) {
    Map<String, Rgb444> literals = literals();
    int widest = literals.keySet().stream().mapToInt(String::length).max().orElseThrow();
    code.open(SIGNATURE + " is");
    // Returning a literal would give the result an ascending range, which cannot be sliced downto.
    code.line("variable rgb : " + VhdlAggregate.vector(12) + ";");
    code.outdent().open("begin").open("case c is");
    literals.forEach(
        (literal, color) ->
            code.line(
                "when "
                    + literal
                    + " ".repeat(widest - literal.length())
                    + " => rgb := x\""
                    + color.hex()
                    + "\";"));
    code.close("end case;").line("return rgb;").close("end function to_rgb;");
  }
}
