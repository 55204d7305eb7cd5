package pixrom.sim.source;

import java.util.List;

/**
 * An entity, module, package or macro, or the body of one.
 *
 * @param key its name as other sources refer to it: in lower case in VHDL
 * @param name its name as written
 * @param tokens all of it, in VHDL with the clauses before it
 * @param instances the name token of each unit that it instantiates
 */
record DesignUnit(
    String key, String name, Kind kind, SourceTokens tokens, List<SourceToken> instances) {
  /** What part a unit plays. */
  enum Kind {
    /** An entity or a module. */
    CIRCUIT,
    /** Declarations that others use: a package, an interface or a macro. */
    LIBRARY,
    /** An architecture or a package body, which completes the unit with the same key. */
    BODY
  }
}
