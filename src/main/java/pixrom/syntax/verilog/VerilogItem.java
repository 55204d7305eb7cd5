package pixrom.syntax.verilog;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression.Argument;
import pixrom.syntax.verilog.VerilogType.Bounds;

/** Something that stands in a module, an interface, a package or a file. */
public sealed interface VerilogItem {
  Place place();

  /** One declared name, with the dimensions and the value that follow it. */
  record Declarator(
      Place place, String name, List<Bounds> unpacked, @Nullable VerilogExpression value) {}

  /**
   * Ports, nets or variables.
   *
   * @param direction "input", "output", "inout", "ref" or empty
   * @param storage a kind of net such as "wire", or "var", "const", "static", "automatic" or empty
   * @param initFile what Quartus's attribute ram_init_file names
   */
  record Variables(
      Place place,
      String direction,
      String storage,
      VerilogType type,
      List<Declarator> names,
      @Nullable String initFile)
      implements VerilogItem {}

  /** Parameters. Those of the kind {@code parameter type} have the built-in type "type". */
  record Parameters(Place place, boolean local, VerilogType type, List<Declarator> names)
      implements VerilogItem {}

  /** A name for a type. */
  record Typedef(Place place, VerilogType type, Declarator name) implements VerilogItem {}

  /** An import of one name, or of "*". */
  record Import(Place place, String fromPackage, String name) implements VerilogItem {}

  /** A function or, with no result, a task or a void function. */
  record Subroutine(
      Place place,
      String name,
      boolean automatic,
      @Nullable VerilogType result,
      List<Variables> arguments,
      VerilogStatement.Block body)
      implements VerilogItem {}

  /** A continuous assignment. */
  record Assign(Place place, VerilogExpression target, VerilogExpression value)
      implements VerilogItem {}

  /** {@code initial}, {@code final}, or one of the kinds of {@code always}. */
  record Behaviour(Place place, String keyword, VerilogStatement body) implements VerilogItem {}

  /**
   * An instance of a module, an interface or a gate.
   *
   * @param name empty if it has none
   * @param wildcard whether {@code .*} connects the ports that are not named
   */
  record Use(
      Place place,
      String unit,
      boolean gate,
      List<Argument> parameters,
      String name,
      List<Bounds> array,
      List<Argument> connections,
      boolean wildcard)
      implements VerilogItem {}

  /** Sets a parameter of an instance. */
  record Defparam(Place place, VerilogExpression target, VerilogExpression value)
      implements VerilogItem {}

  /** A generate block. Without {@code begin} it is not bracketed, and holds one item. */
  record Group(Place place, @Nullable String label, boolean bracketed, List<VerilogItem> items)
      implements VerilogItem {}

  /** A generate loop. Its step is the genvar's next value. */
  record GenerateFor(
      Place place,
      String genvar,
      VerilogExpression start,
      VerilogExpression condition,
      VerilogExpression step,
      Group body)
      implements VerilogItem {}

  /** A generate {@code if}. A generate {@code case} is given as a chain of these. */
  record GenerateIf(Place place, VerilogExpression condition, Group body, @Nullable Group otherwise)
      implements VerilogItem {}

  /** A view of an interface: the direction of each member, by its name. */
  record Modport(Place place, String name, Map<String, String> directions) implements VerilogItem {}

  /** A system task such as {@code $error}, or an assertion, that stands outside any process. */
  record Check(Place place, VerilogStatement statement) implements VerilogItem {}
}
