/**
 * Turns HDL text into trees, with a sub-package for each language. The trees keep their places and
 * comments, and a parser goes on after an error.
 */
package pixrom.syntax;
