package pixrom.format.read.source;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The constants that one branch of a case assigns: a whole word, or a colour's three channels. */
final class Channels {
  private final Map<String, ConstantValue.Bits> assigned = new LinkedHashMap<>();

  void assign(String target, ConstantValue.Bits value) {
    assigned.put(target, value);
  }

  void assignAll(Channels other) {
    assigned.putAll(other.assigned);
  }

  boolean isEmpty() {
    return assigned.isEmpty();
  }

  /** Red, green and blue joined, if the targets are called so; else the widest value. */
  ConstantValue.Bits word() {
    List<ConstantValue.Bits> rgb =
        Stream.of("r(ed)?", "g(reen|rn)?", "b(lue?)?")
            .flatMap(name -> channel(name).stream())
            .toList();
    if (rgb.size() == 3) {
      return rgb.stream()
          .map(part -> part.bits() > 0 ? part : part.sized(Math.max(4, part.number().bitLength())))
          .reduce(ConstantValue.Bits::joined)
          .orElseThrow();
    }
    return Collections.max(assigned.values(), Comparator.comparingInt(ConstantValue.Bits::bits));
  }

  /** The value of a target such as {@code red}, {@code vga_r} or {@code vgaRed}. */
  private Optional<ConstantValue.Bits> channel(String name) {
    return assigned.size() < 3
        ? Optional.empty()
        : assigned.entrySet().stream()
            .filter(
                entry ->
                    Arrays.stream(entry.getKey().split("_|\\d|(?<=[a-z])(?=[A-Z])"))
                        .anyMatch(part -> part.matches("(?i)(vga|out)?" + name + "(out)?")))
            .map(Map.Entry::getValue)
            .findFirst();
  }
}
