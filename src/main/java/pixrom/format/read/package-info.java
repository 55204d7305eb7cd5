/**
 * What the importers share: bounded reading of bytes and lines, and clues to what bare words are. A
 * sub-package per family.
 */
package pixrom.format.read;
