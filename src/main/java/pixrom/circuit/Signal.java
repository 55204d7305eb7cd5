package pixrom.circuit;

import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;

/** Named bits. How they are driven makes them a wire, a register or a memory. */
public final class Signal {
  private final @Nullable Namespace namespace;
  private final String name;
  private final Shape shape;
  private final Place place;
  private final Node value;

  Signal(@Nullable Namespace namespace, String name, Shape shape, Place place) {
    this.namespace = namespace;
    this.name = name;
    this.shape = shape;
    this.place = place;
    int width = shape.width();
    this.value = width == 0 ? Node.zero(0) : new Node(Op.READ, width, 0, 0, this);
  }

  /** A signal that the user did not declare, and that no namespace lists. */
  public static Signal hidden(String name, int width, Place place) {
    return new Signal(null, name, new Shape.Whole(width, false), place);
  }

  public boolean isHidden() {
    return namespace == null;
  }

  public String name() {
    return name;
  }

  /** The name as seen from the top. */
  public String path() {
    return namespace == null ? name : namespace.qualify(name);
  }

  public Shape shape() {
    return shape;
  }

  public int width() {
    return value.width();
  }

  public Place place() {
    return place;
  }

  /** Its value, as seen from outside any process. */
  public Node read() {
    return value;
  }

  /** Its value as a node of its own, which can later be told from {@link #read}. */
  Node readApart() {
    return width() == 0 ? value : new Node(Op.READ, width(), 0, 0, this);
  }

  @Override
  public String toString() {
    return path();
  }
}
