package pixrom.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pixrom.syntax.Place;

/** A unit with some generics or parameters set from outside, over whatever its instance gives. */
public record WithSettings(Definition unit, List<Instantiation.Setting> given)
    implements Definition {
  @Override
  public String name() {
    return unit.name();
  }

  @Override
  public Place place() {
    return unit.place();
  }

  @Override
  public List<String> portNames() {
    return unit.portNames();
  }

  @Override
  public boolean lacksSetting(String name) {
    return unit.lacksSetting(name);
  }

  @Override
  public Set<String> uses() {
    return unit.uses();
  }

  @Override
  public List<UnitPort> instantiate(Instantiation request, Elaboration elaboration) {
    return unit.instantiate(
        new Instantiation(
            request.unit(),
            request.namespace(),
            overruled(request.settings(), given),
            request.connections(),
            request.place()),
        elaboration);
  }

  /** Some settings, with others in place of those of the same names. */
  public static List<Instantiation.Setting> overruled(
      List<Instantiation.Setting> own, List<Instantiation.Setting> given) {
    List<Instantiation.Setting> all = new ArrayList<>(own);
    all.removeIf(old -> given.stream().anyMatch(each -> each.name().equalsIgnoreCase(old.name())));
    all.addAll(given);
    return all;
  }
}
