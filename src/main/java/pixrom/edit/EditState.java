package pixrom.edit;

import java.util.Optional;
import pixrom.model.Item;
import pixrom.model.Painting;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.model.TileMap;

/** A project and the user's place in it, which always exists there. */
public record EditState(Project project, Focus focus) {
  public EditState {
    focus = focus.within(project);
  }

  public static EditState of(Project project) {
    return new EditState(project, Focus.startOf(project));
  }

  public Optional<Item> item() {
    return project.find(focus.item());
  }

  /** The selected item, if it is of this type. */
  public <T extends Item> Optional<T> item(Class<T> type) {
    return project.find(type, focus.item());
  }

  /** The selected item, which must be a sprite. */
  public Sprite sprite() {
    return project.get(Sprite.class, focus.item());
  }

  /**
   * Whose pixels are being drawn: the selected sprite or tileset, or the selected map's tileset.
   */
  public Optional<Painting> painting() {
    return item(TileMap.class)
        .flatMap(map -> project.find(Painting.class, map.tileset()))
        .or(() -> item(Painting.class));
  }

  /** Anything floating is dropped where it is, since what it remembers may no longer hold. */
  public EditState withProject(Project newProject) {
    return new EditState(newProject, focus.settled());
  }

  public EditState withFocus(Focus newFocus) {
    return new EditState(project, newFocus);
  }

  /** Replaces the item of the same name. */
  public EditState with(Item item) {
    return withProject(project.with(item));
  }

  /** Adds an item, under a free name, and selects it. */
  public EditState adding(Item item) {
    Item named = item.withName(project.freeName(item.name()));
    return new EditState(project.with(named), Focus.on(named));
  }
}
