package pixrom.board.kit;

import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import pixrom.board.Board;
import pixrom.board.Family;
import pixrom.format.Content;
import pixrom.format.Syntax;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.model.InputException;
import pixrom.syntax.HdlText;
import pixrom.syntax.Outline;

/** How a kit is written in one language. What the three languages do alike is here. */
abstract class Dialect {

  static final String ABOUT_FLOPS =
      "What the rules ask for is taken only between frames, so nothing tears.";

  private static final int TABLE_ENTRIES_A_LINE = 8;

  private final Language language;
  private final String extension;

  Dialect(Language language, String extension) {
    this.language = language;
    this.extension = extension;
  }

  static Dialect of(Language language, Board board) {
    boolean quartus = board.chip().family().toolchain() == Family.Toolchain.QUARTUS;
    return language == Language.VHDL ? new VhdlKitDialect(quartus) : of(language);
  }

  /** A language as it is written for no board in particular. */
  static Dialect of(Language language) {
    return switch (language) {
      case VHDL -> new VhdlKitDialect(false);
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

  String not() {
    return "~";
  }

  String or() {
    return " | ";
  }

  /** The right-hand side of a selection. */
  String choice(WiringUnit.Selection selection) {
    StringBuilder text = new StringBuilder();
    for (WiringUnit.Case each : selection.cases()) {
      boolean plain = each.equals().equals(Actual.bit(true));
      String test =
          plain
              ? spell(each.subject())
              : "(" + spell(each.subject()) + " == " + spell(each.equals()) + ")";
      text.append(text.isEmpty() ? "" : "(")
          .append(test)
          .append(" ? ")
          .append(spell(each.value()))
          .append(" : ");
    }
    return text + spell(selection.otherwise()) + ")".repeat(selection.cases().size() - 1);
  }

  /** The dialect that a fixed module is written in, in this dialect's kits. */
  Dialect of(KitModule module) {
    return this;
  }

  /** The name of the file of a game's constants. */
  String constantsFile() {
    return fileName(GameConstants.NAME);
  }

  abstract void write(CodeWriter code, GameConstants constants);

  /** A port of a game's rules, as a user would declare it. */
  abstract String declare(GamePorts.Offer offer);

  /** The units in a file of this language. */
  abstract List<Outline> outlines(HdlText source);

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
    } else if (value instanceof Actual.Not not) {
      return not() + spell(not.bit());
    } else if (value instanceof Actual.AnyOf any) {
      return any.bits().stream().map(this::spell).collect(Collectors.joining(or()));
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
  final void body(
      CodeWriter code,
      WiringUnit unit,
      Consumer<Instance> instance,
      BinaryOperator<String> assignment) {
    for (WiringUnit.Statement statement : unit.body()) {
      if (statement instanceof WiringUnit.Remark remark) {
        code.line().comment(remark.text());
      } else if (statement instanceof WiringUnit.Assignment each) {
        code.line(assignment.apply(each.target().name(), spell(each.value())));
      } else if (statement instanceof WiringUnit.Selection each) {
        code.line(assignment.apply(each.target().name(), choice(each)));
      } else {
        instance.accept((Instance) statement);
      }
    }
  }
}
