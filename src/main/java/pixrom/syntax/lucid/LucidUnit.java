package pixrom.syntax.lucid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/**
 * A module, or a global: a named group of constants and types.
 *
 * @param members each {@code name.member} that its expressions and targets mention
 * @param error why it could not be parsed; the lists then hold what came before
 */
public record LucidUnit(
    Place place,
    boolean global,
    String name,
    List<Parameter> parameters,
    List<Port> ports,
    List<LucidItem> items,
    Set<String> members,
    Optional<Refusal> error) {

  /**
   * @param usual its default, or the example that V2 gives after a tilde
   * @param required whether an instance must set it
   * @param rule what must be true of its value
   */
  public record Parameter(
      Place place,
      String name,
      @Nullable LucidExpression usual,
      boolean required,
      @Nullable LucidExpression rule) {}

  /**
   * @param direction {@code input}, {@code output} or {@code inout}
   */
  public record Port(String direction, LucidItem.Declarator declared) {}

  /** Every instance, in or out of a block of connections. */
  public List<LucidItem.Instance> instances() {
    List<LucidItem.Instance> found = new ArrayList<>();
    items.forEach(
        item -> {
          if (item instanceof LucidItem.Instance instance) {
            found.add(instance);
          }
        });
    return found;
  }
}
