package pixrom.format.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Option;
import pixrom.format.Options;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.model.CounterOrigin;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.PlacedSprite;
import pixrom.model.Rect;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.Thing;
import pixrom.model.VideoMode;
import pixrom.video.Modes;
import pixrom.video.StagedScene;
import pixrom.video.Staging;

/**
 * The end of a snippet: statements, in a comment, that draw its sprites where their scene has them.
 *
 * <p>They use counts of their own and not the lecture's H_START and V_START, which are each one too
 * small. They read the counters through an overloaded function that needs no arithmetic package, so
 * one set of lines serves vectors and integers, under numeric_std or std_logic_unsigned.
 */
final class DrawingLines {
  static final String COUNT_OF = "count_of";

  private static final Option<Optional<String>> SCENE =
      new Option.Text<>(
          "scene",
          "Scene",
          "The scene that a snippet's drawing lines follow. Default: the first that shows the sprite.",
          "NAME",
          Optional::of);

  private static final Option<Optional<VideoMode>> MODE =
      new Option.Text<>(
          "mode",
          "Mode",
          "The mode of a snippet's drawing lines. Default: the scene's, else 640x480.",
          "MODE",
          List.of("1024x600", "640x480"),
          text -> Optional.of(Modes.named(text)));

  private static final Option<Optional<Staging.Position>> AT =
      new Option.Text<>(
          "at",
          "At",
          "Where a snippet draws a sprite, instead of where a scene has it. Default without a scene: centred.",
          "X,Y",
          text -> Optional.of(Staging.Position.parse(text)));

  static final List<Option<?>> OPTIONS = List.of(SCENE, MODE, AT, ExportOptions.SCALE);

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

  DrawingLines(ExportRequest request, List<EnumSprite> sprites, Names scope, Feedback feedback) {
    Map<String, EnumSprite> byName =
        sprites.stream().collect(Collectors.toMap(each -> each.sprite().name(), each -> each));
    spriteCount = sprites.size();
    stage = stage(request, byName.keySet(), sprites.get(0).sprite(), feedback);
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

  private static StagedScene stage(
      ExportRequest request, Set<String> exported, Sprite first, Feedback feedback) {
    Options options = request.options();
    Optional<Scene> scene =
        request.project().all(Scene.class).stream()
            .filter(each -> options.get(SCENE).map(each.name()::equals).orElse(true))
            .filter(
                each ->
                    each.things().stream()
                        .anyMatch(
                            thing ->
                                thing instanceof PlacedSprite placed
                                    && exported.contains(placed.sprite())))
            .findFirst();
    if (scene.isEmpty() && options.has(SCENE)) {
      throw new InputException(
          "no scene called \""
              + options.get(SCENE).orElseThrow()
              + "\" shows \""
              + first.name()
              + "\"",
          "Name one that does, or leave the scene out.");
    }
    boolean placedByHand = options.has(AT) || options.has(ExportOptions.SCALE);
    return new Staging(
            Optional.of(scene.isEmpty() || placedByHand ? first.name() : scene.get().name()),
            options.get(MODE),
            options.get(AT),
            placedByHand ? OptionalInt.of(options.get(ExportOptions.SCALE)) : OptionalInt.empty())
        .stage(request.project(), scene.map(Scene::mode).orElse(Modes.VGA), feedback);
  }

  void write(CodeWriter code) {
    Scene scene = stage.scene();
    code.line().comment("A counter as an integer, whether it is an integer or a std_logic_vector");
    code.lines(FUNCTIONS).line();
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
      code.line(
          "constant "
              + placing.left()
              + " : integer := "
              + sum(picture.x(), placing.placed().x())
              + ";");
      code.line(
          "constant "
              + placing.top()
              + " : integer := "
              + sum(picture.y(), placing.placed().y())
              + ";");
    }
    code.line();
    if (placings.stream().map(Placing::sprite).map(EnumSprite::name).distinct().count()
        < spriteCount) {
      code.comment("A sprite that has no place in the scene is declared, but not drawn.");
    }
    if (placings.size() < scene.things().size() || stage.moves()) {
      code.comment(
          "Only these sprites are drawn, standing still. pixrom kit makes the whole scene.");
    }
    code.comment(
        "To draw it, uncomment the lines between the two rules and make them the whole body of");
    code.comment("data_output_proc. They work with counters that are vectors or integers.");
    code.comment("-".repeat(72));
    CodeWriter.toText(Language.VHDL, this::statements).lines().forEach(code::comment);
    code.comment("-".repeat(72));
  }

  private static String sum(int start, int offset) {
    return start == 0
        ? String.valueOf(offset)
        : start + (offset < 0 ? " - " : " + ") + Math.abs(offset);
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
