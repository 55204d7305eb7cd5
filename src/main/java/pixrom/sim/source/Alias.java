package pixrom.sim.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * An input that the top hands straight to a signal or port with another name, as in {@code
 * .reset(~KEY[0])}. The other name tells what a button is for.
 *
 * @param index the bit of a vector
 */
public record Alias(String name, TopPort input, OptionalInt index, boolean inverted) {
  static List<Alias> in(SourceTokens unit, List<TopPort> ports) {
    List<Alias> aliases = new ArrayList<>();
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

  private static Optional<Alias> of(String name, SourceTokens value, List<TopPort> ports) {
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
        .map(port -> new Alias(name, port, index, inverted));
  }
}
