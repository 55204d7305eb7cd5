package pixrom.sim.source;

import java.util.List;

/**
 * The declaration of VHDL ports, generics, signals, variables or record fields: {@code a, b : mode
 * type := value}.
 *
 * @param mode {@code in}, {@code out} and so on; {@code in} where none is written
 * @param value empty where there is none
 */
record VhdlObject(List<SourceTokens> names, String mode, SourceTokens type, SourceTokens value) {
  static VhdlObject of(SourceTokens declaration) {
    int first = declaration.is(0, "signal", "variable", "constant") ? 1 : 0;
    int colon = declaration.find(first, ":");
    boolean hasMode = declaration.is(colon + 1, "in", "out", "inout", "buffer");
    return new VhdlObject(
        declaration.slice(first, colon).split(","),
        hasMode ? declaration.text(colon + 1) : "in",
        declaration.until(colon + (hasMode ? 2 : 1), ":="),
        declaration.from(declaration.find(colon, ":=") + 1));
  }

  /** What an entity's {@code port} or {@code generic} clause declares. */
  static List<VhdlObject> clause(DesignUnit entity, String keyword) {
    SourceTokens tokens = entity.tokens();
    return tokens.inside(tokens.find(0, keyword) + 1).split(";").stream()
        .map(VhdlObject::of)
        .toList();
  }
}
