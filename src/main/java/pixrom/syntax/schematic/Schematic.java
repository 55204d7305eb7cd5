package pixrom.syntax.schematic;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pixrom.syntax.DeepStack;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/**
 * What a block design file draws. The unit takes its name from the file.
 *
 * @param parameters the sheet's own, and its constants
 * @param error why it could not be read; the lists then hold what came before
 */
public record Schematic(
    String name,
    Place place,
    List<Pin> pins,
    List<Symbol> symbols,
    List<Line> lines,
    List<Setting> parameters,
    Optional<Refusal> error) {

  /** Which way a pin or a symbol's port points. */
  public enum Way {
    INPUT,
    OUTPUT,
    BIDIR,
    /** The drawing leaves it to the symbol's unit, and the width of a port with no range too. */
    UNSTATED
  }

  /** A position on the sheet. */
  public record Spot(int x, int y) {}

  /**
   * A port of the sheet.
   *
   * @param name such as {@code red[3..0]}
   * @param restsHigh whether an input is 1 when nothing is connected to it
   */
  public record Pin(String name, Way way, Spot spot, boolean restsHigh, Place place) {}

  /** A gate, or an instance of another unit. */
  public record Symbol(
      String unit,
      String instance,
      List<Terminal> terminals,
      List<Setting> settings,
      Place place) {}

  /** A port of a symbol. */
  public record Terminal(String name, Way way, Spot spot, boolean inverted) {}

  /**
   * A straight piece of a wire or a bus.
   *
   * @param label empty if it has none
   */
  public record Line(Spot from, Spot to, boolean bus, String label, Place place) {}

  /**
   * A parameter's value, as it was typed.
   *
   * @param type such as {@code SIGNED_DEC}; empty if it is to be told from the value
   */
  public record Setting(String name, String value, String type, Place place) {}

  public static Schematic parse(HdlText file) {
    return DeepStack.call(
        () ->
            switch (extensionOf(file)) {
              case "sch" -> new IseSheet(file).parse();
              case "bd" -> new BlockDesign(file).parse();
              default -> new SchematicParser(file).parse();
            });
  }

  /** Fonts and circuit boards have these extensions too, and some drawings are beyond us. */
  public static boolean isReadable(HdlText file) {
    return switch (extensionOf(file)) {
      case "sch" -> IseSheet.isReadable(file);
      case "bd" -> BlockDesign.isReadable(file);
      default -> !file.text().startsWith("STARTFONT");
    };
  }

  private static String extensionOf(HdlText file) {
    return file.name().substring(file.name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  static String nameOf(HdlText file) {
    return file.name().replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
  }
}
