/**
 * Prepares a copy of a design that an outside simulator runs as the synthesised design would. The
 * copy is patched by its tokens, with a scanner that takes any text, because these simulators are
 * for the sources that our parsers refuse.
 */
package pixrom.sim.source;
