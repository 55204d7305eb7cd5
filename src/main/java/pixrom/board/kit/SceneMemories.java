package pixrom.board.kit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import pixrom.model.Rect;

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
    Wired shared =
        wired.computeIfAbsent(
            copy.number(),
            any -> {
              Actual.Net at = wiring.signal(copy.rom().name() + "_shared_addr", addr.type());
              return new Wired(at, memory.apply(at), new LinkedHashMap<>(), new ArrayList<>());
            });
    shared.asked().put(part, addr);
    return shared.word();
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
