/**
 * Parses Alchitry's Lucid. One grammar takes both versions, and a file tells which of them its
 * spelling belongs to.
 */
package pixrom.syntax.lucid;
