package pixrom.syntax.verilog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;

/** A data type as it is written. */
public sealed interface VerilogType {
  Place place();

  /** The dimensions that stand before the declared name. */
  List<Bounds> packed();

  /** {@code [left:right]}, or {@code [left]} for a size. Both are null in {@code []}. */
  record Bounds(Place place, @Nullable VerilogExpression left, @Nullable VerilogExpression right) {}

  /**
   * A type of the language's own.
   *
   * @param keyword such as "reg", "int" or "real"; empty if none is written
   * @param signing "signed", "unsigned" or empty
   */
  record BuiltIn(Place place, String keyword, String signing, List<Bounds> packed)
      implements VerilogType {
    /** Whether nothing at all is written. */
    public boolean isAbsent() {
      return keyword.isEmpty() && signing.isEmpty() && packed.isEmpty();
    }
  }

  /** A typedef or an interface. A member of an interface's name is a modport. */
  record Named(Place place, VerilogExpression name, List<Bounds> packed) implements VerilogType {}

  /** An enum. */
  record Enumeration(Place place, VerilogType base, List<Enumerator> members, List<Bounds> packed)
      implements VerilogType {}

  /** One name of an enum, or with bounds a numbered run of them. */
  record Enumerator(
      Place place, String name, @Nullable Bounds run, @Nullable VerilogExpression value) {}

  /** A struct or a union. */
  record Structure(
      Place place,
      boolean union,
      boolean signed,
      List<VerilogItem.Variables> fields,
      List<Bounds> packed)
      implements VerilogType {}
}
