package pixrom.format.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.model.CounterOrigin;
import pixrom.model.PlacedSprite;
import pixrom.model.Rect;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.Thing;
import pixrom.model.VideoMode;
import pixrom.video.StagedScene;

/**
 * Statements that draw sprites where their scene has them.
 *
 * <p>At the end of a snippet they are a comment, for a design that the user wrote. There they use
 * counts of their own and not the {@link StarterDesign}'s H_START and V_START, which are each one
 * too small. They read the counters through an overloaded function that needs no arithmetic
 * package, so one set of lines serves vectors and integers, under numeric_std or
 * std_logic_unsigned.
 */
final class DrawingLines {
  static final String COUNT_OF = "count_of";

  private static final String RULE = "-".repeat(72);

  private static final String FUNCTIONS =
      """
      function count_of(counter : integer) return integer is
      begin
        return counter;
      end function count_of;

      function count_of(counter : std_logic_vector) return integer is
        variable number : integer := 0;
      begin
        for i in counter'range loop
          number := number * 2;
          if counter(i) = '1' then
            number := number + 1;
          end if;
        end loop;
        return number;
      end function count_of;
      """;

  /** The expressions for a design's two counters. */
  private record Counts(String h, String v) {}

  /** The expressions for a rectangle's first counts, and for the first that are past it. */
  private record Edges(String left, String right, String top, String bottom) {}

  /** One placing of a sprite, with the constants that hold the counts at its top-left corner. */
  private record Placing(EnumSprite sprite, PlacedSprite placed, String left, String top) {}

  private final StagedScene stage;
  private final List<Placing> placings = new ArrayList<>();
  private final Rect picture;
  private final int spriteCount;

  DrawingLines(StagedScene stage, List<EnumSprite> sprites, Names scope) {
    Map<String, EnumSprite> byName =
        sprites.stream().collect(Collectors.toMap(each -> each.sprite().name(), each -> each));
    spriteCount = sprites.size();
    this.stage = stage;
    Scene scene = stage.scene();
    VideoMode mode = scene.mode();
    picture =
        new Rect(
            scene.origin().pictureStart(mode.h()),
            scene.origin().pictureStart(mode.v()),
            mode.width(),
            mode.height());
    for (Thing thing : scene.things()) {
      if (thing instanceof PlacedSprite placed && byName.containsKey(placed.sprite())) {
        EnumSprite sprite = byName.get(placed.sprite());
        placings.add(
            new Placing(
                sprite,
                placed,
                scope.claimConstant(sprite.name() + "_LEFT"),
                scope.claimConstant(sprite.name() + "_TOP")));
      }
    }
  }

  void write(CodeWriter code) {
    code.line().comment("A counter as an integer, whether it is an integer or a std_logic_vector");
    code.lines(FUNCTIONS).line();
    writeCorners(code);
    writeInstructions(code.line());
    code.comment(RULE);
    Counts counts = new Counts(COUNT_OF + "(hcount)", COUNT_OF + "(vcount)");
    Edges edges =
        new Edges(
            String.valueOf(picture.x()),
            String.valueOf(picture.right()),
            String.valueOf(picture.y()),
            String.valueOf(picture.bottom()));
    CodeWriter.toText(Language.VHDL, lines -> statements(lines, counts, edges))
        .lines()
        .forEach(code::comment);
    code.comment(RULE);
  }

  /** The corners, for a design that {@link StarterDesign} writes. */
  void writeOwnCorners(CodeWriter code) {
    code.comment("The counts at the top-left pixel");
    for (Placing placing : placings) {
      code.line(constant(placing.left(), "H_START", placing.placed().x()));
      code.line(constant(placing.top(), "V_START", placing.placed().y()));
    }
  }

  /** The statements, for a design that {@link StarterDesign} writes. */
  void writeOwnStatements(CodeWriter code) {
    statements(
        code, new Counts("hcount", "vcount"), new Edges("H_START", "H_END", "V_START", "V_END"));
  }

  /** What the lines leave out of the scene, as sentences. */
  List<String> omissions() {
    List<String> omissions = new ArrayList<>();
    if (placings.stream().map(Placing::sprite).map(EnumSprite::name).distinct().count()
        < spriteCount) {
      omissions.add("A sprite that has no place in the scene is declared, but not drawn.");
    }
    if (placings.size() < stage.scene().things().size() || stage.moves()) {
      omissions.add(
          "Only these sprites are drawn, standing still. pixrom kit makes the whole scene.");
    }
    return omissions;
  }

  private void writeCorners(CodeWriter code) {
    Scene scene = stage.scene();
    code.comment(
        "The counts at the top-left pixel. In "
            + scene.mode().name()
            + ", counted from the "
            + (scene.origin() == CounterOrigin.SYNC ? "sync pulse" : "picture")
            + ", the picture");
    code.comment("starts at hcount " + picture.x() + " and vcount " + picture.y() + ".");
    if (scene.origin() == CounterOrigin.SYNC) {
      code.comment("The lecture's H_START and V_START are each 1 less, so they are not used here.");
    }
    for (Placing placing : placings) {
      code.line(constant(placing.left(), String.valueOf(picture.x()), placing.placed().x()));
      code.line(constant(placing.top(), String.valueOf(picture.y()), placing.placed().y()));
    }
  }

  private static String constant(String name, String start, int offset) {
    String sum = start + (offset < 0 ? " - " : " + ") + Math.abs(offset);
    return "constant " + name + " : integer := " + (start.equals("0") ? offset : sum) + ";";
  }

  private void writeInstructions(CodeWriter code) {
    omissions().forEach(code::comment);
    code.comment(
        "To draw it, uncomment the lines between the two rules and make them the whole body of");
    code.comment("data_output_proc. They work with counters that are vectors or integers.");
  }

  private void statements(CodeWriter code, Counts counts, Edges edges) {
    Rgb444 background = stage.scene().background();
    code.line(assignments(Rgb444.BLACK));
    openWindow(code, counts, edges);
    if (!background.equals(Rgb444.BLACK)) {
      code.line(assignments(background));
    }
    placings.forEach(placing -> draw(code, counts, placing));
    code.close("end if;");
  }

  private void draw(CodeWriter code, Counts counts, Placing placing) {
    Sprite sprite = placing.sprite().sprite();
    PlacedSprite.Look look = placing.placed().look();
    String pixel =
        placing.sprite().frame(placing.placed().frameAt(sprite, 0))
            + "("
            + index(counts.v() + " - " + placing.top(), sprite.height(), look.scale(), look.flipV())
            + ", "
            + index(counts.h() + " - " + placing.left(), sprite.width(), look.scale(), look.flipH())
            + ")";
    boolean seeThrough = look.transparent() && placing.sprite().hasClearPixels();
    openWindow(
        code,
        counts,
        new Edges(
            placing.left(),
            placing.left() + " + " + sprite.width() * look.scale(),
            placing.top(),
            placing.top() + " + " + sprite.height() * look.scale()));
    if (seeThrough) {
      code.open("if " + pixel + " /= " + ColorType.TRANSPARENT + " then");
    }
    code.line("red   <= to_rgb(" + pixel + ")(11 downto 8);");
    code.line("green <= to_rgb(" + pixel + ")(7 downto 4);");
    code.line("blue  <= to_rgb(" + pixel + ")(3 downto 0);");
    if (seeThrough) {
      code.close("end if;");
    }
    code.close("end if;");
  }

  private static void openWindow(CodeWriter code, Counts counts, Edges edges) {
    String within = "%1$s >= %2$s and %1$s < %3$s";
    code.line("if " + within.formatted(counts.h(), edges.left(), edges.right()) + " and");
    code.open("   " + within.formatted(counts.v(), edges.top(), edges.bottom()) + " then");
  }

  private static String index(String offset, int size, int scale, boolean flipped) {
    String index =
        scale == 1 && !flipped ? offset : "(" + offset + ")" + (scale == 1 ? "" : " / " + scale);
    return flipped ? (size - 1) + " - " + index : index;
  }

  private static String assignments(Rgb444 color) {
    return "red <= "
        + channel(color.red())
        + "; green <= "
        + channel(color.green())
        + "; blue <= "
        + channel(color.blue())
        + ";";
  }

  private static String channel(int value) {
    return '"' + Integer.toBinaryString(16 + value).substring(1) + '"';
  }
}
