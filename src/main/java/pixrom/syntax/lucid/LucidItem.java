package pixrom.syntax.lucid;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;

/** Something in a module's body. A block of connections has been shared out among what it holds. */
public sealed interface LucidItem {
  /**
   * A name with its size.
   *
   * @param sizes from the outermost
   * @param struct the name of the struct that its elements are, with the global's before it; or
   *     empty
   */
  record Declarator(
      Place place, String name, boolean signed, List<LucidExpression> sizes, List<String> struct) {}

  /**
   * {@code .port(value)} or {@code #PARAMETER(value)}.
   *
   * @param shared whether it comes from a block around the declaration
   */
  record Connection(
      Place place, boolean parameter, String name, LucidExpression value, boolean shared) {}

  /** {@code const}. */
  record Constant(Place place, String name, LucidExpression value) implements LucidItem {}

  /** {@code sig}, perhaps with the value that drives it. */
  record Wire(Declarator declared, @Nullable LucidExpression value) implements LucidItem {}

  /** V1's {@code var}: a signed integer of 32 bits. */
  record Variable(Declarator declared) implements LucidItem {}

  /** {@code dff}, or V1's {@code fsm}, which is one with named states. */
  record Register(Declarator declared, List<Connection> connections, List<String> states)
      implements LucidItem {}

  /** An instance of a module, or an array of them. */
  record Instance(Place place, String unit, Declarator declared, List<Connection> connections)
      implements LucidItem {}

  /** {@code struct}. */
  record Struct(Place place, String name, List<Declarator> members) implements LucidItem {}

  /** V2's {@code enum}. */
  record Enumeration(Place place, String name, List<String> values) implements LucidItem {}

  /** {@code always}. */
  record Always(Place place, List<LucidStatement> body) implements LucidItem {}
}
