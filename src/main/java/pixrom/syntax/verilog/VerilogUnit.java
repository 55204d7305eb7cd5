package pixrom.syntax.verilog;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/**
 * A module, an interface or a package.
 *
 * @param keyword which of those it is, or "primitive"
 * @param ports their names in order; their declarations are among the items
 * @param items those of the header first
 * @param implicitNets false under {@code `default_nettype none}
 * @param problems if there are any, the items are only those that could be read
 */
public record VerilogUnit(
    Place place,
    String keyword,
    String name,
    List<String> ports,
    List<VerilogItem> items,
    boolean implicitNets,
    List<Refusal> problems) {

  /** Its instances of other units, in every branch of every generate construct. */
  public List<VerilogItem.Use> uses() {
    List<VerilogItem.Use> uses = new ArrayList<>();
    Deque<VerilogItem> open = new ArrayDeque<>(items);
    while (!open.isEmpty()) {
      VerilogItem item = open.remove();
      if (item instanceof VerilogItem.Use use && !use.gate()) {
        uses.add(use);
      } else if (item instanceof VerilogItem.Group group) {
        open.addAll(group.items());
      } else if (item instanceof VerilogItem.GenerateFor loop) {
        open.add(loop.body());
      } else if (item instanceof VerilogItem.GenerateIf choice) {
        open.add(choice.body());
        Optional.ofNullable(choice.otherwise()).ifPresent(open::add);
      }
    }
    return uses;
  }
}
