package pixrom.edit;

/** A cell's column and row. */
public record Point(int x, int y) {}
