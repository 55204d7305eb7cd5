package pixrom.model;

/**
 * How a game's rules know a thing.
 *
 * @param name what they call it; if empty, they go by the name of what it shows
 * @param group a name that it shares with other things, for collisions; may be empty
 * @param hidden whether it is left undrawn until they show it
 */
public record ThingRole(String name, String group, boolean hidden) {
  public static final ThingRole NONE = new ThingRole("", "", false);

  public ThingRole withName(String newName) {
    return new ThingRole(newName, group, hidden);
  }

  public ThingRole withGroup(String newGroup) {
    return new ThingRole(name, newGroup, hidden);
  }

  public ThingRole withHidden(boolean nowHidden) {
    return new ThingRole(name, group, nowHidden);
  }
}
