/**
 * Turns a scene into a whole design for a board. Fixed modules are HDL files among the resources.
 * The few units that depend on the scene only wire those together, so each is built once, as a
 * {@code Unit}, and a {@code Dialect} writes it in its language.
 */
package pixrom.board.kit;
