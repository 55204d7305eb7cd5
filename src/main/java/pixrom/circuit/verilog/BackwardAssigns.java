package pixrom.circuit.verilog;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogItem;

/**
 * Vivado takes {@code assign a = b;} as joining two nets, so it works when it is written the wrong
 * way round.
 */
final class BackwardAssigns {
  private BackwardAssigns() {}

  /** The items, with each assign turned that gives undriven outputs to a net with a driver. */
  static List<VerilogItem> turned(
      VerilogScope scope, List<VerilogItem> items, Map<String, DeclaredName> names) {
    Predicate<VerilogItem> readsOutputs =
        item ->
            item instanceof VerilogItem.Assign assign
                && assign.target() instanceof VerilogExpression.Name
                && partsOf(assign).stream().allMatch(part -> isBareOutput(part, names));
    Map<Boolean, List<VerilogItem>> suspect =
        items.stream().collect(Collectors.partitioningBy(readsOutputs));
    if (suspect.getOrDefault(true, List.of()).isEmpty()
        || items.stream().anyMatch(item -> item instanceof VerilogItem.Use use && use.wildcard())) {
      return items;
    }
    Set<String> assigned = AssignedNames.in(items);
    Set<String> driven = AssignedNames.in(suspect.getOrDefault(false, List.of()));
    return items.stream()
        .map(
            item ->
                readsOutputs.test(item)
                        && item instanceof VerilogItem.Assign assign
                        && driven.contains(PartSelects.rootName(assign.target()))
                        && partsOf(assign).stream()
                            .map(PartSelects::rootName)
                            .noneMatch(assigned::contains)
                    ? turned(scope, assign)
                    : item)
        .toList();
  }

  private static VerilogItem turned(VerilogScope scope, VerilogItem.Assign assign) {
    scope.tolerate(
        assign.place(), "this assign is written backwards, and was taken as joining its sides");
    return new VerilogItem.Assign(assign.place(), assign.value(), assign.target());
  }

  private static List<VerilogExpression> partsOf(VerilogItem.Assign assign) {
    return assign.value() instanceof VerilogExpression.Concatenation whole
        ? whole.parts()
        : List.of(assign.value());
  }

  private static boolean isBareOutput(VerilogExpression part, Map<String, DeclaredName> names) {
    DeclaredName declared =
        part instanceof VerilogExpression.Name name ? names.get(name.name()) : null;
    return declared != null && declared.direction().equals("output") && declared.value() == null;
  }
}
