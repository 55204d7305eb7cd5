package pixrom.model;

/**
 * The board that a project is made for.
 *
 * @param name a built-in board's, or the path of a board file
 * @param mode the board's usual one, kept here so that the picture needs no board file
 */
public record ProjectBoard(String name, VideoMode mode) {}
