package pixrom.model;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Everything in one project file. Items have distinct names, and every name that one item gives for
 * another is present; the methods that change a project keep it so. A thing whose swap is gone goes
 * back to its sprite's own colours.
 *
 * @param board empty until the user chooses one
 */
public record Project(List<Item> items, List<Recipe> recipes, Optional<ProjectBoard> board) {
  public static final Project EMPTY = new Project(List.of(), List.of());

  public Project {
    Limits.checkRange("the number of items", items.size(), 0, Limits.MAX_ITEMS);
    References.check(items);
    items = References.withoutLostSwaps(items);
    recipes = List.copyOf(recipes);
    Limits.checkCells(cellCount(items));
  }

  /** A project for no board in particular. */
  public Project(List<Item> items, List<Recipe> recipes) {
    this(items, recipes, Optional.empty());
  }

  /** How many cells count towards the limit of {@link Limits#checkCells}. */
  public long cellCount() {
    return cellCount(items);
  }

  private static long cellCount(List<Item> items) {
    long cells = 0;
    for (Item item : items) {
      cells +=
          switch (item.kind()) {
            case SPRITE -> cellCount((Sprite) item);
            case TILESET -> cellCount(((Tileset) item).sheet());
            case MAP -> cellCount(((TileMap) item).cells());
            case FONT, SCREEN, SCENE, PALETTE -> 0;
          };
    }
    return cells;
  }

  private static long cellCount(Sprite sprite) {
    return sprite.cellCount()
        + (sprite.reference().isPresent() ? cellCount(sprite.reference().get().colors()) : 0);
  }

  private static long cellCount(Grid grid) {
    return Limits.cells(grid.width(), grid.height(), 1, 1);
  }

  public static Project of(Item... items) {
    return new Project(List.of(items), List.of());
  }

  public Optional<Item> find(String name) {
    int index = indexOf(name);
    return index < 0 ? Optional.empty() : Optional.of(items.get(index));
  }

  public <T extends Item> Optional<T> find(Class<T> type, String name) {
    return find(name).filter(type::isInstance).map(type::cast);
  }

  /** The item that a scene or a screen refers to, which is always present. */
  public <T extends Item> T get(Class<T> type, String name) {
    return find(type, name).orElseThrow();
  }

  public <T extends Item> List<T> all(Class<T> type) {
    return items.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The items that refer to the one of this name. */
  public List<Item> usersOf(String name) {
    return items.stream()
        .filter(item -> item.uses().stream().anyMatch(used -> used.name().equals(name)))
        .toList();
  }

  /** The position of the item with this name, or -1. */
  public int indexOf(String name) {
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).name().equals(name)) {
        return i;
      }
    }
    return -1;
  }

  /** The name itself if no item has it, else the first of "name 2", "name 3", … that is free. */
  public String freeName(String wanted) {
    String name = wanted;
    for (int n = 2; indexOf(name) >= 0; n++) {
      name = wanted + " " + n;
    }
    return name;
  }

  /**
   * Replaces the item of the same name, or adds this one at the end. A change to a shared palette,
   * given alone or inside a sprite, reaches every sprite that shares it.
   */
  public Project with(Item item) {
    int index = indexOf(item.name());
    List<Item> changed =
        index < 0 ? Lists.appended(items, item) : Lists.replaced(items, index, item);
    Optional<Palette> colors = item.colors();
    return withItems(
        colors.isPresent() && colors.get().isShared()
            ? References.share(changed, colors.get())
            : changed);
  }

  /**
   * Removes an item with whatever cannot stand without it: placements, screens, maps and recipes.
   */
  public Project without(String name) {
    Project rest = this;
    for (Item item : items) {
      rest = References.needs(item, name) ? rest.without(item.name()) : rest;
    }
    return new Project(
        rest.items.stream()
            .filter(i -> !i.name().equals(name))
            .map(i -> References.drop(i, name))
            .toList(),
        rest.recipes.stream().filter(recipe -> !recipe.items().contains(name)).toList(),
        board);
  }

  /** Renames an item, and every reference to it. */
  public Project renamed(String from, String to) {
    UnaryOperator<String> rename = name -> name.equals(from) ? to : name;
    return new Project(
        items.stream().map(item -> References.rename(item, rename)).toList(),
        recipes.stream().map(r -> r.withItems(r.items().stream().map(rename).toList())).toList(),
        board);
  }

  /**
   * Adds another project's items, renaming those whose names are taken. Its recipes stay behind.
   */
  public Project plus(Project other) {
    Project incoming = other;
    for (Item item : other.items) {
      String name = item.name();
      for (int n = 2;
          indexOf(name) >= 0 || (!name.equals(item.name()) && incoming.indexOf(name) >= 0);
          n++) {
        name = item.name() + " " + n;
      }
      incoming = name.equals(item.name()) ? incoming : incoming.renamed(item.name(), name);
    }
    return withItems(Stream.concat(items.stream(), incoming.items.stream()).toList());
  }

  public Project withItems(List<Item> newItems) {
    return new Project(newItems, recipes, board);
  }

  public Project withRecipes(List<Recipe> newRecipes) {
    return new Project(items, newRecipes, board);
  }

  public Project withBoard(ProjectBoard newBoard) {
    return new Project(items, recipes, Optional.of(newBoard));
  }
}
