package pixrom.format.lucid;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pixrom.format.ExportFormat;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Option;
import pixrom.format.Syntax;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.memory.MemoryImage;
import pixrom.model.Item;

/** What the Lucid exporters share. */
final class LucidFormats {
  static final Syntax SYNTAX = Syntax.of(Language.LUCID);

  private LucidFormats() {}

  static ExportFormat describe(String name, String title, String summary, Item.Kind... kinds) {
    return new ExportFormat(name, title, summary, List.of("luc"), Set.of(kinds), SYNTAX);
  }

  /** The option that renames a module which the text-mode driver expects by name. */
  static Option<Optional<String>> moduleOption(String usual) {
    return new Option.Text<>(
        ExportOptions.NAME.name(),
        ExportOptions.NAME.label(),
        "The module's name. Default: " + usual + ", as the text-mode driver expects.",
        "IDENT",
        usual,
        Optional::of);
  }

  static String moduleName(ExportRequest request, String usual, String... signals) {
    return new Names(Language.LUCID)
        .reserve(signals)
        .claim(request.get(ExportOptions.NAME).orElse(usual));
  }

  /** Ends a line with a glyph's name, if it has one. */
  static void endLine(CodeWriter out, String name) {
    if (name.isBlank()) {
      out.line();
    } else {
      out.comment(name);
    }
  }

  /** A decimal literal that is just wide enough. */
  static String decimal(int value) {
    return MemoryImage.bitsFor(value + 1L) + "d" + value;
  }
}
