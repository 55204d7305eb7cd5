package pixrom.board.kit;

import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import pixrom.board.Board;
import pixrom.board.Family;
import pixrom.format.Content;
import pixrom.format.Syntax;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.model.InputException;

/** How a kit is written in one language. What the three languages do alike is here. */
abstract class Dialect {

  private static final int TABLE_ENTRIES_A_LINE = 8;

  private final Language language;
  private final String extension;

  Dialect(Language language, String extension) {
    this.language = language;
    this.extension = extension;
  }

  static Dialect of(Language language, Board board) {
    return switch (language) {
      case VHDL ->
          new VhdlKitDialect(board.chip().family().toolchain() == Family.Toolchain.QUARTUS);
      case VERILOG -> new VerilogKitDialect();
      case LUCID -> new LucidKitDialect();
      case C ->
          throw new InputException(
              "a kit cannot be written in C", "Choose vhdl, verilog or lucid.");
    };
  }

  Language language() {
    return language;
  }

  /** The name of the file that holds a unit. */
  String fileName(String unit) {
    return unit + "." + extension;
  }

  /** The source of one of the fixed modules. */
  Content fixed(KitModule module) {
    return resource(fileName(module.resource()));
  }

  /** A file from this language's folder of resources. */
  Content resource(String name) {
    String path = language.name().toLowerCase(Locale.ROOT) + "/" + name;
    return out -> {
      try (InputStream in = Dialect.class.getResourceAsStream(path)) {
        Objects.requireNonNull(in, path).transferTo(out);
      }
    };
  }

  Content source(WiringUnit unit) {
    unit.instances().forEach(Instance::requireAsDeclared);
    return Content.of(Syntax.of(language), code -> write(code.comments(unit.heading()), unit));
  }

  abstract void write(CodeWriter code, WiringUnit unit);

  /** The files that hold a ROM's words, by name. */
  abstract Map<String, Content> romFiles(Rom rom);

  /** A sentence that tells a user what {@link #romFiles} are. */
  abstract String romForm();

  /** An instance of a ROM, whose ports are clk, tick, addr and data. */
  Instance romInstance(Rom rom, String label) {
    return new Instance(romModule(), label)
        .generic("NAME", new Actual.Text(rom.name()))
        .generic("DEPTH", rom.size().words())
        .generic("ADDR_BITS", rom.addressBits())
        .generic("WORD_BITS", rom.size().wordBits());
  }

  KitModule romModule() {
    return KitCatalogue.BLOCK_ROM;
  }

  abstract String literal(Actual.Literal literal);

  abstract String joined(String parts);

  String separator() {
    return ", ";
  }

  String slice(Actual.Slice slice) {
    return slice.net().name() + "[" + slice.high() + ":" + slice.low() + "]";
  }

  String bit(Actual.Bit bit) {
    return bit.net().name() + "[" + bit.index() + "]";
  }

  /** A value as code. A long table takes several lines. */
  final String spell(Actual value) {
    if (value instanceof Actual.Net net) {
      return net.name();
    } else if (value instanceof Actual.Slice slice) {
      return slice(slice);
    } else if (value instanceof Actual.Bit bit) {
      return bit(bit);
    } else if (value instanceof Actual.Literal literal) {
      return literal(literal);
    } else if (value instanceof Actual.Count count) {
      return Long.toString(count.value());
    } else if (value instanceof Actual.Text text) {
      return '"' + text.text() + '"';
    }
    return joined(spellParts(((Actual.Joined) value).parts()));
  }

  private String spellParts(List<Actual> parts) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      boolean newLine = parts.size() > TABLE_ENTRIES_A_LINE && i % TABLE_ENTRIES_A_LINE == 0;
      String gap = i == 0 ? "" : separator();
      text.append(newLine ? gap.stripTrailing() + "\n  " : gap).append(spell(parts.get(i)));
    }
    return text.toString();
  }

  /** Writes a unit's body in order, for the languages in which statements need no grouping. */
  static void body(
      CodeWriter code,
      WiringUnit unit,
      Consumer<Instance> instance,
      Function<WiringUnit.Assignment, String> assignment) {
    for (WiringUnit.Statement statement : unit.body()) {
      if (statement instanceof WiringUnit.Remark remark) {
        code.line().comment(remark.text());
      } else if (statement instanceof WiringUnit.Assignment each) {
        code.line(assignment.apply(each));
      } else {
        instance.accept((Instance) statement);
      }
    }
  }
}
