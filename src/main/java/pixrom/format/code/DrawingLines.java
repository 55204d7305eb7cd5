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
 * The end of a snippet: statements, in a comment, that draw its sprites where their scene has them.
 *
 * <p>They use counts of their own and not the {@link StarterDesign}'s H_START and V_START, which
 * are each one too small. They read the counters through an overloaded function that needs no
 * arithmetic package, so one set of lines serves vectors and integers, under numeric_std or
 * std_logic_unsigned.
 */
final class DrawingLines {
  static final String COUNT_OF = "count_of";

  private static final String RULE = "-".repeat(72);
  private static final String H = COUNT_OF + "(hcount)";
  private static final String V = COUNT_OF + "(vcount)";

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
    CodeWriter.toText(Language.VHDL, this::statements).lines().forEach(code::comment);
    code.comment(RULE);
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
      code.line(constant(placing.left(), picture.x(), placing.placed().x()));
      code.line(constant(placing.top(), picture.y(), placing.placed().y()));
    }
  }

  private static String constant(String name, int start, int offset) {
    String sum = start + (offset < 0 ? " - " : " + ") + Math.abs(offset);
    return "constant " + name + " : integer := " + (start == 0 ? offset : sum) + ";";
  }

  private void writeInstructions(CodeWriter code) {
    if (placings.stream().map(Placing::sprite).map(EnumSprite::name).distinct().count()
        < spriteCount) {
      code.comment("A sprite that has no place in the scene is declared, but not drawn.");
    }
    if (placings.size() < stage.scene().things().size() || stage.moves()) {
      code.comment(
          "Only these sprites are drawn, standing still. pixrom kit makes the whole scene.");
    }
    code.comment(
        "To draw it, uncomment the lines between the two rules and make them the whole body of");
    code.comment("data_output_proc. They work with counters that are vectors or integers.");
  }

  private void statements(CodeWriter code) {
    Rgb444 background = stage.scene().background();
    code.line(assignments(Rgb444.BLACK));
    openWindow(
        code,
        String.valueOf(picture.x()),
        String.valueOf(picture.right()),
        String.valueOf(picture.y()),
        String.valueOf(picture.bottom()));
    if (!background.equals(Rgb444.BLACK)) {
      code.line(assignments(background));
    }
    placings.forEach(placing -> draw(code, placing));
    code.close("end if;");
  }

  private void draw(CodeWriter code, Placing placing) {
    Sprite sprite = placing.sprite().sprite();
    PlacedSprite.Look look = placing.placed().look();
    String pixel =
        placing.sprite().frame(placing.placed().frameAt(sprite, 0))
            + "("
            + index(V + " - " + placing.top(), sprite.height(), look.scale(), look.flipV())
            + ", "
            + index(H + " - " + placing.left(), sprite.width(), look.scale(), look.flipH())
            + ")";
    boolean seeThrough = look.transparent() && placing.sprite().hasClearPixels();
    openWindow(
        code,
        placing.left(),
        placing.left() + " + " + sprite.width() * look.scale(),
        placing.top(),
        placing.top() + " + " + sprite.height() * look.scale());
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

  private static void openWindow(
      CodeWriter code, String left, String right, String top, String bottom) {
    code.line("if " + H + " >= " + left + " and " + H + " < " + right + " and");
    code.open("   " + V + " >= " + top + " and " + V + " < " + bottom + " then");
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
