package pixrom.model;

/** The name by which something refers to an item of its project, and the kind that it must be. */
public record Reference(Item.Kind kind, String name) {}
