package pixrom.board.kit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import pixrom.model.PlacedSprite;
import pixrom.model.Rect;
import pixrom.model.Sprite;

/** Wires {@code vga_scene}'s memories: who reads each, who borrows it, and who writes to it. */
final class SceneMemories {
  /**
   * A copy of a ROM that has been given an instance.
   *
   * @param asked what each part that reads it asks for
   */
  private record Wired(
      Actual.Net addr,
      Actual.Net word,
      Map<Part, Actual.Net> asked,
      List<UnaryOperator<Actual.Net>> borrowers) {}

  /**
   * What a module that draws from a ROM is connected to.
   *
   * @param word the colour, under a mask bit if there is one
   */
  record Pixels(Actual.Net addr, Actual.Net word, boolean indexed) {
    Instance connect(Instance draw) {
      int bits = Type.COLOR.bits();
      return draw.generic("ADDR_BITS", addr.type().bits())
          .generic("INDEXED", Actual.bit(indexed))
          .out("addr", addr)
          .in("pixel", word.bits(bits - 1, 0))
          .in("opaque", word.type().bits() > bits ? new Actual.Bit(word, bits) : Actual.bit(true));
    }
  }

  private final SceneWiring wiring;
  private final WiringUnit unit;
  private final Storage storage;
  private final Dialect dialect;
  private final Map<Integer, Wired> wired = new LinkedHashMap<>();

  /** For each copy that things take turns at, the address from the latest of their chain. */
  private final Map<Integer, Actual.Net> lastTurn = new HashMap<>();

  SceneMemories(SceneWiring wiring, Storage storage, Dialect dialect) {
    this.wiring = wiring;
    this.unit = wiring.unit();
    this.storage = storage;
    this.dialect = dialect;
  }

  Pixels pixels(SceneWiring.Actor actor, Storage.SpriteRoms roms) {
    String name = actor.name();
    Actual.Net addr = unit.signal(name + "_addr", Type.vector(roms.pixels().addressBits()));
    Actual.Net stored = read(actor.part(), roms.pixels(), name + "_rom", addr, name + "_word");
    Actual.Net word =
        roms.palette()
            .map(palette -> read(actor.part(), palette, name + "_palette", stored, name + "_entry"))
            .orElse(stored);
    return new Pixels(addr, word, roms.palette().isPresent());
  }

  /**
   * The same for a sprite with palette swaps.
   *
   * @param swap the upper bits of its palette's address
   * @param finding gives a {@code row_cache} what finds the sprite's row, if it needs one
   */
  Pixels swappedPixels(
      SceneWiring.Actor actor,
      PlacedSprite placed,
      Actual.Net swap,
      UnaryOperator<Instance> finding) {
    String name = actor.name();
    Part part = actor.part();
    Storage.SpriteRoms roms = storage.roms(placed);
    Rom palette = roms.palette().orElseThrow();
    Actual.Net addr = unit.signal(name + "_addr", Type.vector(roms.pixels().addressBits()));
    Storage.Copy copy = storage.copy(part, roms.pixels());
    Actual.Net index =
        copy.cached()
            ? cached(actor, placed, copy, addr, finding)
            : read(part, roms.pixels(), name + "_rom", addr, name + "_word");
    Actual.Net entry = wiring.signal(name + "_palette_addr", Type.vector(palette.addressBits()));
    unit.assign(entry, new Actual.Joined(List.of(swap, index)));
    Actual.Net word = read(part, palette, name + "_palette", entry, name + "_entry");
    if (placed.look().transparent()) {
      return new Pixels(addr, word, true);
    }
    // The palette is shared with things that are transparent, so this one leaves its mask unread.
    unit.leaveSpare(word);
    Actual.Net color = wiring.signal(name + "_solid", Type.COLOR);
    unit.assign(color, word.bits(Type.COLOR.bits() - 1, 0));
    return new Pixels(addr, color, true);
  }

  private Actual.Net cached(
      SceneWiring.Actor actor,
      PlacedSprite placed,
      Storage.Copy copy,
      Actual.Net addr,
      UnaryOperator<Instance> finding) {
    Rom rom = copy.rom();
    Wired shared =
        wire(
            copy,
            addr.type(),
            at ->
                instantiate(
                    rom,
                    wiring.name(rom.name() + "_shared_rom"),
                    at,
                    wiring.name(rom.name() + "_shared_word")));
    int width = wiring.cast().project().get(Sprite.class, placed.sprite()).width();
    int start = new RowTurns(wiring.cast()).start(copy.readers().indexOf(actor.part()), width);
    Actual.Net index = unit.signal(actor.name() + "_word", shared.word().type());
    Actual.Net onward = wiring.signal(actor.name() + "_row_addr", addr.type());
    Actual.Net before = lastTurn.put(copy.number(), onward);
    finding
        .apply(unit.add(KitCatalogue.ROW_CACHE, wiring.name(actor.name() + "_row")))
        .generic("ADDR_BITS", addr.type().bits())
        .generic("WORD_BITS", index.type().bits())
        .generic("TURN", Actual.coordinate(start))
        .in(Nets.CLK, Nets.TICK, Nets.X, Nets.Y)
        .in("addr", addr)
        .out("data", index)
        .in("other_addr", before == null ? Actual.zero(addr.type()) : before)
        .out("rom_addr", onward)
        .in("rom_data", shared.word());
    if (copy.readers().indexOf(actor.part()) == copy.readers().size() - 1) {
      shared.asked().put(actor.part(), onward);
    }
    return index;
  }

  /** The word that a part gets for an address. */
  Actual.Net read(Part part, Rom rom, String label, Actual.Net addr, String wordName) {
    return read(
        part, storage.copy(part, rom), false, addr, at -> instantiate(rom, label, at, wordName));
  }

  /**
   * The same for the cells of a map or a screen.
   *
   * @param borrowed whether {@link #lend} may be called for them
   */
  Actual.Net readCells(
      Part part,
      Rom rom,
      Rect cells,
      boolean borrowed,
      String label,
      Actual.Net addr,
      String wordName) {
    Storage.Copy copy = storage.copy(part, rom);
    return read(
        part,
        copy,
        borrowed,
        addr,
        at -> {
          Actual.Net original = instantiate(rom, label, at, wordName);
          return copy.writer().isEmpty() ? original : withChanges(part, cells, at, original);
        });
  }

  private Actual.Net read(
      Part part,
      Storage.Copy copy,
      boolean borrowed,
      Actual.Net addr,
      UnaryOperator<Actual.Net> memory) {
    if (copy.readers().size() == 1 && !borrowed) {
      return memory.apply(addr);
    }
    Wired shared = wire(copy, addr.type(), memory);
    shared.asked().put(part, addr);
    return shared.word();
  }

  private Wired wire(Storage.Copy copy, Type address, UnaryOperator<Actual.Net> memory) {
    return wired.computeIfAbsent(
        copy.number(),
        any -> {
          Actual.Net at = wiring.signal(copy.rom().name() + "_shared_addr", address);
          return new Wired(at, memory.apply(at), new LinkedHashMap<>(), new ArrayList<>());
        });
  }

  private Actual.Net instantiate(Rom rom, String label, Actual.Net addr, String wordName) {
    Actual.Net word = unit.signal(wordName, Type.vector(rom.size().wordBits()));
    unit.add(dialect.romInstance(rom, label))
        .in(Nets.CLK, Nets.TICK)
        .in("addr", addr)
        .out("data", word);
    return word;
  }

  private Actual.Net withChanges(Part part, Rect cells, Actual.Net addr, Actual.Net original) {
    Actual.Net word = wiring.signal(part.name() + "_changed", original.type());
    Instance writer =
        unit.add(KitCatalogue.CELL_WRITER, wiring.name(part.name() + "_writer"))
            .generic("COLUMNS", cells.width())
            .generic("ROWS", cells.height())
            .generic("ADDR_BITS", addr.type().bits())
            .generic("WORD_BITS", word.type().bits())
            .in(Nets.CLK, Nets.TICK);
    for (Control control : Control.values()) {
      if (control.isWriting()) {
        writer.in(
            control.suffix().replaceFirst("_(write_)?", ""),
            wiring.command(part, control, Actual.zero(control.type())));
      }
    }
    writer.in("addr", addr).in("original", original).out("data", word);
    return word;
  }

  /** Puts a module in the way of a memory's address. It is given the old one, and gives the new. */
  void lend(Part part, Rom rom, UnaryOperator<Actual.Net> borrower) {
    Objects.requireNonNull(wired.get(storage.copy(part, rom).number())).borrowers().add(borrower);
  }

  /** Gives each shared memory its address. */
  void finish() {
    if (!wired.isEmpty()) {
      unit.remark("Each memory that is shared answers the scene on show.");
    }
    for (Wired memory : wired.values()) {
      List<Map.Entry<Part, Actual.Net>> asked = List.copyOf(memory.asked().entrySet());
      Actual.Net addr = asked.get(0).getValue();
      if (asked.size() > 1) {
        List<WiringUnit.Case> others =
            asked.stream()
                .skip(1)
                .map(each -> wiring.whileShown(each.getKey(), each.getValue()))
                .toList();
        Actual.Net chosen =
            memory.borrowers().isEmpty()
                ? memory.addr()
                : wiring.signal(memory.addr().name(), addr.type());
        unit.select(chosen, others, addr);
        addr = chosen;
      }
      for (UnaryOperator<Actual.Net> borrower : memory.borrowers()) {
        addr = borrower.apply(addr);
      }
      if (!addr.equals(memory.addr())) {
        unit.assign(memory.addr(), addr);
      }
    }
  }
}
