package pixrom.board.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pixrom.hdl.Names;
import pixrom.model.Font;
import pixrom.model.PlacedBox;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.Thing;
import pixrom.model.VideoMode;
import pixrom.video.StagedScene;

/**
 * Builds {@code vga_scene}, the drawing module: a chain from the background to the front thing, in
 * which each link draws over the colour of the one before.
 */
final class SceneUnit {
  static final String NAME = "vga_scene";

  /** The endings of the signals and labels that are named after a thing. */
  private static final String[] SUFFIXES = {
    "_x",
    "_y",
    "_frame",
    "_addr",
    "_word",
    "_entry",
    "_color",
    "_draw",
    "_rom",
    "_palette",
    "_font",
    "_font_addr",
    "_font_word",
    "_move_x",
    "_move_y",
    "_animate"
  };

  /**
   * The ports through which a sprite is moved.
   *
   * @param frame absent if the sprite has only one
   */
  record Actor(
      String name, PlacedSprite placed, Actual.Net x, Actual.Net y, Optional<Actual.Net> frame) {
    List<Actual.Net> nets() {
      return Stream.concat(Stream.of(x, y), frame.stream()).toList();
    }
  }

  private final Project project;
  private final Storage storage;
  private final Dialect dialect;
  private final Names names;
  private final WiringUnit unit;
  private final DrawingChain chain;
  private final List<Actor> actors = new ArrayList<>();

  SceneUnit(StagedScene stage, Storage storage, Dialect dialect) {
    this.project = stage.project();
    this.storage = storage;
    this.dialect = dialect;
    names = new Names(dialect.language()).reserve(KitCatalogue.BLOCK_ROM.name());
    unit =
        new WiringUnit(
            NAME,
            "Draws \"" + stage.scene().name() + "\", from back to front.",
            "Each sprite's position is a port: drive it from your game's logic.");
    unit.input(Nets.CLK, "");
    unit.input(Nets.TICK, "high once a pixel");
    unit.input(Nets.X, "the beam; the picture starts at (0, 0)");
    unit.input(Nets.Y, "");
    Actual background = Actual.color(stage.scene().background());
    chain = new DrawingChain(unit, background, name -> names.claim(name, SUFFIXES));
    thingsOf(stage.scene()).forEach(this::add);
    chain.finish();
  }

  /**
   * An empty scene is drawn as one rectangle. Otherwise the unit would read none of its inputs, and
   * a simulator never runs a Lucid {@code always} block that reads nothing.
   */
  private static List<Thing> thingsOf(Scene scene) {
    VideoMode mode = scene.mode();
    return scene.things().isEmpty()
        ? List.of(new PlacedBox(0, 0, mode.width(), mode.height(), scene.background()))
        : scene.things();
  }

  WiringUnit unit() {
    return unit;
  }

  /** Pixels from a beam position to its colour. */
  int latency() {
    return chain.latency();
  }

  List<Actor> actors() {
    return actors;
  }

  private void add(Thing thing) {
    thing.handle(
        sprite -> addSprite(sprite, project.get(Sprite.class, sprite.sprite())),
        screen -> addText(screen, project.get(TextScreen.class, screen.screen())),
        this::addBox,
        map -> {
          throw new IllegalStateException("storage refuses a map");
        });
  }

  private void addSprite(PlacedSprite placed, Sprite sprite) {
    chain.prepareFor(KitCatalogue.DRAW_SPRITE);
    String name = names.claim(sprite.name(), SUFFIXES);
    Actor actor = addActor(name, placed, sprite);
    Storage.SpriteRoms roms = storage.roms(placed);
    unit.remark("The sprite \"" + sprite.name() + "\".");
    Actual.Net addr = unit.signal(name + "_addr", Type.vector(roms.pixels().addressBits()));
    Actual.Net stored = read(roms.pixels(), name + "_rom", addr, name + "_word");
    Actual.Net word =
        roms.palette()
            .map(palette -> read(palette, name + "_palette", stored, name + "_entry"))
            .orElse(stored);
    int colorBits = Type.COLOR.bits();
    boolean masked = word.type().bits() > colorBits;
    chain.add(
        KitCatalogue.DRAW_SPRITE,
        name,
        draw ->
            draw.generic("WIDTH", sprite.width())
                .generic("HEIGHT", sprite.height())
                .generic("SCALE", placed.look().scale())
                .generic("ADDR_BITS", addr.type().bits())
                .generic("INDEXED", Actual.bit(roms.palette().isPresent()))
                .in("sprite_x", actor.x())
                .in("sprite_y", actor.y())
                .in(
                    "frame",
                    actor.frame().map(Actual.class::cast).orElse(new Actual.Literal(Type.FRAME, 0)))
                .in("flip_h", Actual.bit(placed.look().flipH()))
                .in("flip_v", Actual.bit(placed.look().flipV()))
                .out("addr", addr)
                .in("pixel", word.bits(colorBits - 1, 0))
                .in("opaque", masked ? new Actual.Bit(word, colorBits) : Actual.bit(true)));
  }

  private Actor addActor(String name, PlacedSprite placed, Sprite sprite) {
    Actual.Net x = unit.input(new Actual.Net(name + "_x", Type.COORDINATE), "its top-left corner");
    Actual.Net y = unit.input(new Actual.Net(name + "_y", Type.COORDINATE), "");
    int last = sprite.frameCount() - 1;
    Optional<Actual.Net> frame =
        last == 0
            ? Optional.empty()
            : Optional.of(unit.input(new Actual.Net(name + "_frame", Type.FRAME), "0 to " + last));
    Actor actor = new Actor(name, placed, x, y, frame);
    actors.add(actor);
    return actor;
  }

  private void addText(PlacedScreen placed, TextScreen screen) {
    chain.prepareFor(KitCatalogue.DRAW_TEXT);
    String name = names.claim(screen.name(), SUFFIXES);
    Font font = project.get(Font.class, screen.font());
    Rom cells = storage.cells(screen);
    Rom glyphs = storage.font(screen);
    unit.remark(
        "The screen \""
            + screen.name()
            + "\". To change its text, put a RAM in the first ROM's place.");
    Actual.Net cellAddr = unit.signal(name + "_addr", Type.vector(cells.addressBits()));
    Actual.Net cellWord = read(cells, name + "_rom", cellAddr, name + "_word");
    Actual.Net fontAddr = unit.signal(name + "_font_addr", Type.vector(glyphs.addressBits()));
    Actual.Net fontWord = read(glyphs, name + "_font", fontAddr, name + "_font_word");
    chain.add(
        KitCatalogue.DRAW_TEXT,
        name,
        draw ->
            draw.generic("COLUMNS", screen.columns())
                .generic("ROWS", screen.rows())
                .generic("GLYPH_WIDTH", font.width())
                .generic("GLYPH_HEIGHT", font.height())
                .generic("SCALE", screen.scale())
                .generic("CELL_ADDR_BITS", cells.addressBits())
                .generic("FONT_ADDR_BITS", glyphs.addressBits())
                .in("text_x", Actual.coordinate(placed.x()))
                .in("text_y", Actual.coordinate(placed.y()))
                .out("cell_addr", cellAddr)
                .in("cell_word", cellWord)
                .out("font_addr", fontAddr)
                .in("font_word", fontWord));
  }

  private void addBox(PlacedBox box) {
    chain.prepareFor(KitCatalogue.DRAW_BOX);
    String name = names.claim("box", SUFFIXES);
    unit.remark("A rectangle.");
    chain.add(
        KitCatalogue.DRAW_BOX,
        name,
        draw ->
            draw.generic("WIDTH", box.width())
                .generic("HEIGHT", box.height())
                .in("box_x", Actual.coordinate(box.x()))
                .in("box_y", Actual.coordinate(box.y()))
                .in("fill", Actual.color(box.color())));
  }

  private Actual.Net read(Rom rom, String label, Actual.Net addr, String wordName) {
    Actual.Net word = unit.signal(wordName, Type.vector(rom.size().wordBits()));
    unit.add(dialect.romInstance(rom, label))
        .in(Nets.CLK, Nets.TICK)
        .in("addr", addr)
        .out("data", word);
    return word;
  }
}
