package pixrom.board.kit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pixrom.memory.MemoryImage;
import pixrom.model.Font;
import pixrom.model.Inks;
import pixrom.model.PlacedBox;
import pixrom.model.PlacedNumber;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.video.LineBudget;

/** Adds sprites, arrays, numbers, text and rectangles to {@code vga_scene}'s chain. */
final class ThingLinks {
  private static final Actual WHITE = Actual.color(Rgb444.WHITE);

  // The high bytes of text cells: white on white, white on black, and yellow on red.
  private static final int SOLID_INKS = 0x3F;
  private static final int GLYPH_INKS = 0x38;
  private static final int TELLING_INKS = 0x34;

  private static final int RED_BIT = 8;
  private static final int GREEN_BIT = 4;

  private final SceneWiring wiring;
  private final WiringUnit unit;
  private final Project project;
  private final DrawingChain chain;
  private final Storage storage;
  private final SceneMemories memories;

  /** For each name that arrays have, the copy that each of them is asking about. */
  private final Map<String, Map<Part, Actual.Net>> asking = new LinkedHashMap<>();

  ThingLinks(SceneWiring wiring, DrawingChain chain, Storage storage, SceneMemories memories) {
    this.wiring = wiring;
    this.unit = wiring.unit();
    this.project = wiring.cast().project();
    this.chain = chain;
    this.storage = storage;
    this.memories = memories;
  }

  Drawn sprite(SceneWiring.Actor actor, PlacedSprite placed) {
    Sprite sprite = project.get(Sprite.class, placed.sprite());
    Part part = actor.part();
    Actual x = wiring.moved(actor, Control.X, Control.X.comment());
    Actual y = wiring.moved(actor, Control.Y, "");
    int last = sprite.frameCount() - 1;
    Actual frame =
        last == 0 ? Actual.zero(Type.FRAME) : wiring.moved(actor, Control.FRAME, "0 to " + last);
    unit.remark(
        (placed.isArray() ? placed.copies().count() + " copies of the" : "The")
            + " sprite \""
            + sprite.name()
            + "\".");
    Actual flipH = wiring.command(part, Control.FLIP_H, Actual.bit(placed.look().flipH()));
    Actual flipV = wiring.command(part, Control.FLIP_V, Actual.bit(placed.look().flipV()));
    UnaryOperator<Instance> sizing = draw -> sized(draw, sprite, placed.look().scale());
    Optional<Actual.Net> swap = swapNet(actor, placed);
    SceneMemories.Pixels pixels =
        swap.isEmpty()
            ? memories.pixels(actor, storage.roms(placed))
            : memories.swappedPixels(
                actor,
                placed,
                swap.get(),
                cache ->
                    sizing.apply(cache).in("sprite_y", y).in("frame", frame).in("flip_v", flipV));
    UnaryOperator<Instance> looks =
        draw -> pixels.connect(draw.in("frame", frame).in("flip_h", flipH).in("flip_v", flipV));
    Drawn drawn =
        placed.isArray()
            ? array(actor, placed, x, y, draw -> looks.apply(sizing.apply(draw)))
            : single(
                actor, draw -> looks.apply(sizing.apply(draw).in("sprite_x", x).in("sprite_y", y)));
    swap.ifPresent(chosen -> selectSwap(actor, placed, drawn.link(), chosen));
    return drawn;
  }

  private Drawn single(SceneWiring.Actor actor, UnaryOperator<Instance> looks) {
    DrawingChain.Link link = chain.add(KitCatalogue.DRAW_SPRITE, actor.name(), looks);
    return new Drawn(link, () -> silhouette(actor, link, "pixel", WHITE));
  }

  /** The number of the swap that is being drawn, for a sprite whose swaps are used. */
  private Optional<Actual.Net> swapNet(SceneWiring.Actor actor, PlacedSprite placed) {
    if (!wiring.cast().isSwapped(placed)) {
      return Optional.empty();
    }
    Storage.SpriteRoms roms = storage.roms(placed);
    int bits = roms.palette().orElseThrow().addressBits() - roms.pixels().size().wordBits();
    return Optional.of(wiring.signal(actor.name() + "_colors", Type.vector(bits)));
  }

  private void selectSwap(
      SceneWiring.Actor actor, PlacedSprite placed, DrawingChain.Link link, Actual.Net chosen) {
    Part part = actor.part();
    Actual.Net copy = asking.getOrDefault(part.name(), Map.of()).get(part);
    Optional<Actual> each =
        Optional.<Actual>ofNullable(copy).filter(any -> wiring.cast().isRuled(part, Control.SWAP));
    unit.add(KitCatalogue.SWAP_SELECT, wiring.name(actor.name() + "_select"))
        .generic("COPIES", each.isPresent() ? placed.copies().count() : 1)
        .generic("SWAP_BITS", chosen.type().bits())
        .in(Nets.CLK, Nets.TICK)
        .in("y", link.y())
        .in("copy", each.orElse(Actual.zero(Type.FRAME)))
        .in("swap", wiring.moved(actor, Control.SWAP, Control.SWAP.comment()))
        .out("chosen", chosen);
  }

  private static Instance sized(Instance draw, Sprite sprite, int scale) {
    return draw.generic("WIDTH", sprite.width())
        .generic("HEIGHT", sprite.height())
        .generic("SCALE", scale);
  }

  private Drawn array(
      SceneWiring.Actor actor,
      PlacedSprite placed,
      Actual x,
      Actual y,
      UnaryOperator<Instance> looks) {
    Cast cast = wiring.cast();
    Part part = actor.part();
    PlacedSprite.Copies copies = placed.copies();
    Actual.Net copy = wiring.spare(actor.name() + "_asked", Type.FRAME);
    Actual.Net covers = wiring.spare(actor.name() + "_covers", Type.BIT);
    Actual.Net front = wiring.spare(actor.name() + "_front", Type.FRAME);
    Actual.Net overlaps = wiring.spare(actor.name() + "_overlaps", Type.BIT);
    Actual.Net under = wiring.spare(actor.name() + "_under", Type.FRAME);
    asking.computeIfAbsent(part.name(), any -> new LinkedHashMap<>()).put(part, copy);
    Actual eachX =
        cast.isRuled(part, Control.X)
            ? x
            : inRows(actor.name() + "_each_x", x, copy, copies.count(), copies::offsetX);
    Actual eachY =
        cast.isRuled(part, Control.Y)
            ? y
            : inRows(actor.name() + "_each_y", y, copy, copies.count(), copies::offsetY);
    DrawingChain.Link link =
        chain.add(
            KitCatalogue.DRAW_SPRITES,
            actor.name(),
            draw ->
                looks
                    .apply(draw)
                    .generic("COPIES", copies.count())
                    .generic("PER_LINE", LineBudget.perLine(cast.stage(), placed))
                    .generic("COPY_BITS", MemoryImage.bitsFor(copies.count()))
                    .generic("X_BITS", MemoryImage.bitsFor(cast.mode().width()))
                    .generic("COLUMNS", cast.mode().width())
                    .generic("ROWS", cast.mode().height())
                    .out("copy", copy)
                    .in("sprite_x", eachX)
                    .in("sprite_y", eachY)
                    .in(
                        "visible",
                        wiring.command(part, Control.VISIBLE, Actual.bit(!placed.role().hidden())))
                    .out("covers", covers)
                    .out("front", front)
                    .out("overlaps", overlaps)
                    .out("under", under));
    return new Drawn(
        link, () -> covers, front, Optional.of(new Drawn.Overlap(overlaps, copy, under)));
  }

  private Actual inRows(
      String name, Actual origin, Actual.Net copy, int count, IntFunction<Integer> offset) {
    Actual.Net position = wiring.signal(name, Type.COORDINATE);
    unit.add(KitCatalogue.COPY_PLACE, wiring.name(name + "_place"))
        .generic("COPIES", count)
        .generic("OFFSETS", Actual.table(IntStream.range(0, count).mapToObj(offset).toList()))
        .in(Nets.CLK)
        .in("copy", copy)
        .in("origin", origin)
        .out("position", position);
    return position;
  }

  /** Tells the rules which copy of each array they must describe. */
  void finish() {
    asking.forEach(
        (name, arrays) -> {
          if (wiring.cast().hasPort(name + GamePorts.COPY)) {
            List<Map.Entry<Part, Actual.Net>> each = List.copyOf(arrays.entrySet());
            wiring.report(
                name + GamePorts.COPY,
                Type.FRAME,
                each.stream()
                    .skip(1)
                    .map(array -> wiring.whileShown(array.getKey(), array.getValue()))
                    .toList(),
                each.get(0).getValue());
          }
        });
  }

  Drawn number(SceneWiring.Actor actor, PlacedNumber number) {
    Actual value = wiring.moved(actor, Control.VALUE, Control.VALUE.comment());
    unit.remark("The number \"" + number.title() + "\".");
    SceneMemories.Pixels pixels = memories.pixels(actor, storage.roms(number));
    DrawingChain.Link link =
        chain.add(
            KitCatalogue.DRAW_VALUE,
            actor.name(),
            draw ->
                pixels.connect(
                    standing(
                            sized(draw, number.digitSprite(project), number.style().scale()),
                            actor,
                            "sprite")
                        .generic("DIGITS", number.style().places())
                        .generic("ZEROS", Actual.bit(number.style().zeros()))
                        .in("value", value)));
    return new Drawn(link, () -> silhouette(actor, link, "pixel", WHITE));
  }

  /** Connects the corner of a thing that only a game's rules can move. */
  private Instance standing(Instance draw, SceneWiring.Actor actor, String port) {
    Part part = actor.part();
    return draw.in(
            port + "_x", wiring.command(part, Control.X, Actual.coordinate(part.thing().x())))
        .in(port + "_y", wiring.command(part, Control.Y, Actual.coordinate(part.thing().y())));
  }

  Drawn text(SceneWiring.Actor actor, PlacedScreen placed) {
    String name = actor.name();
    TextScreen screen = project.get(TextScreen.class, placed.screen());
    Font font = project.get(Font.class, screen.font());
    Rom cells = storage.cells(screen);
    Rom glyphs = storage.font(screen);
    unit.remark(
        "The screen \""
            + screen.name()
            + "\"."
            + (wiring.cast().isGame()
                ? ""
                : " To change its text, put a RAM in the first ROM's place."));
    Actual.Net cellAddr = unit.signal(name + "_addr", Type.vector(cells.addressBits()));
    Actual.Net cellWord =
        memories.readCells(
            actor.part(),
            cells,
            new Rect(0, 0, screen.columns(), screen.rows()),
            false,
            name + "_rom",
            cellAddr,
            name + "_word");
    Actual.Net fontAddr = unit.signal(name + "_font_addr", Type.vector(glyphs.addressBits()));
    Actual.Net fontWord =
        memories.read(actor.part(), glyphs, name + "_font", fontAddr, name + "_font_word");
    DrawingChain.Link link =
        chain.add(
            KitCatalogue.DRAW_TEXT,
            name,
            draw ->
                standing(draw, actor, "text")
                    .generic("COLUMNS", screen.columns())
                    .generic("ROWS", screen.rows())
                    .generic("GLYPH_WIDTH", font.width())
                    .generic("GLYPH_HEIGHT", font.height())
                    .generic("SCALE", screen.scale())
                    .generic("CELL_ADDR_BITS", cells.addressBits())
                    .generic("FONT_ADDR_BITS", glyphs.addressBits())
                    .out("cell_addr", cellAddr)
                    .in("cell_word", cellWord)
                    .out("font_addr", fontAddr)
                    .in("font_word", fontWord));
    if (screen.inks().isOwn()) {
      return inOwnInks(actor, link, cellWord, screen.inks(), placed.transparent());
    } else if (!placed.transparent()) {
      return new Drawn(link, () -> textSilhouette(actor, link, cellWord, SOLID_INKS));
    }
    Actual lit = textSilhouette(actor, link, cellWord, GLYPH_INKS);
    chain.onlyWhere(link, lit, wiring.name(name + "_glyphs"));
    return new Drawn(link, () -> lit);
  }

  /**
   * The module knows only plain colours. So it draws yellow on red, and that picks the real ones.
   */
  private Drawn inOwnInks(
      SceneWiring.Actor actor,
      DrawingChain.Link link,
      Actual.Net word,
      Inks inks,
      boolean transparent) {
    Actual.Net shape = textSilhouette(actor, link, word, TELLING_INKS).net();
    Actual lit = new Actual.Bit(shape, GREEN_BIT);
    Actual covers = transparent ? lit : new Actual.Bit(shape, RED_BIT);
    Actual.Net inked = wiring.signal(actor.name() + "_inked", Type.COLOR);
    unit.add(KitCatalogue.TEXT_INK, wiring.name(actor.name() + "_ink"))
        .generic("INKS", Actual.table(inks.colors().stream().map(Rgb444::value).toList()))
        .in(Nets.CLK, Nets.TICK)
        .in("cell_word", word)
        .in("lit", lit)
        .out("color", inked);
    chain.recolor(link, inked);
    chain.onlyWhere(link, covers, wiring.name(actor.name() + "_glyphs"));
    return new Drawn(link, () -> covers);
  }

  private Actual.Bit textSilhouette(
      SceneWiring.Actor actor, DrawingChain.Link link, Actual.Net word, int inks) {
    Actual.Net white = wiring.signal(actor.name() + "_in_white", word.type());
    unit.assign(
        white,
        new Actual.Joined(
            List.of(
                new Actual.Literal(Type.vector(Byte.SIZE), inks), word.bits(Byte.SIZE - 1, 0))));
    return silhouette(actor, link, "cell_word", white);
  }

  Drawn box(SceneWiring.Actor actor, PlacedBox box) {
    unit.remark("A rectangle.");
    DrawingChain.Link link =
        chain.add(
            KitCatalogue.DRAW_BOX,
            actor.name(),
            draw ->
                standing(draw, actor, "box")
                    .generic("WIDTH", box.width())
                    .generic("HEIGHT", box.height())
                    .in("fill", Actual.color(box.color())));
    return new Drawn(link, () -> silhouette(actor, link, "fill", WHITE));
  }

  /**
   * Draws a thing again, white on black, and gives a bit of that. A synthesiser merges what the two
   * modules have in common.
   *
   * @param port the one that gives the thing its colours
   */
  private Actual.Bit silhouette(
      SceneWiring.Actor actor, DrawingChain.Link link, String port, Actual white) {
    String name = actor.name() + "_shape";
    Actual.Net shape = wiring.spare(name, Type.COLOR);
    Map<String, Actual> changes =
        Map.of(port, white, "behind", Actual.color(Rgb444.BLACK), "color", shape);
    unit.remark(
        "\""
            + actor.part().thing().title()
            + "\" again, on black, to tell which pixels it covers.");
    unit.add(
        link.instance()
            .twin(
                wiring.name(name + "_draw"),
                old ->
                    old.output()
                            && old.value() instanceof Actual.Net net
                            && !changes.containsKey(old.name())
                        ? wiring.spare(name + "_" + old.name(), net.type())
                        : changes.getOrDefault(old.name(), old.value())));
    return new Actual.Bit(shape, 0);
  }
}
