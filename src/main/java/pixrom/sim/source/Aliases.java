package pixrom.sim.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.InputAlias;
import pixrom.sim.wiring.TopPort;

/** Finds where a unit hands an input straight on, as in {@code .reset(~KEY[0])}. */
final class Aliases {
  private Aliases() {}

  static List<InputAlias> in(SourceTokens unit, List<TopPort> ports) {
    List<InputAlias> aliases = new ArrayList<>();
    for (int i = 0; i < unit.size(); i++) {
      boolean connects =
          unit.is(i + 1, "=", "<=", "=>") || (unit.is(i - 1, ".") && unit.is(i + 1, "("));
      if (connects && unit.get(i).isName()) {
        of(unit.spelling(i), unit.until(i + 2, ";", ",", ")"), ports).ifPresent(aliases::add);
      } else if (unit.is(i, "negedge", "posedge") && unit.is(i - 1, "or", ",")) {
        // A second edge in a sensitivity list is an asynchronous reset.
        String name = unit.is(i, "negedge") ? "reset_n" : "reset";
        of(name, unit.until(i + 1, "or", ",", ")"), ports).ifPresent(aliases::add);
      }
    }
    return aliases;
  }

  private static Optional<InputAlias> of(String name, SourceTokens value, List<TopPort> ports) {
    boolean inverted = value.is(0, "~", "!", "not");
    SourceTokens operand = value.from(inverted ? 1 : 0);
    SourceTokens bit =
        operand.is(0, "(") && operand.after(0) == operand.size() ? operand.inside(0) : operand;
    boolean indexed = bit.size() == 4 && bit.text(2).matches("\\d{1,4}");
    OptionalInt index =
        indexed ? OptionalInt.of(Integer.parseInt(bit.text(2))) : OptionalInt.empty();
    return ports.stream()
        .filter(
            port ->
                port.direction() == TopPort.Direction.IN
                    && port.name().equalsIgnoreCase(bit.text(0)))
        .filter(
            port ->
                indexed
                    ? port.range().filter(range -> range.contains(index.getAsInt())).isPresent()
                    : bit.size() == 1 && port.width() == 1)
        .findFirst()
        .map(
            port ->
                new InputAlias(
                    name,
                    new Bit(port, index.orElseGet(() -> Bit.all(port).get(0).index())),
                    inverted));
  }
}
