package pixrom.syntax;

import java.util.Optional;

/** Finds the include and memory files that a source names. It decides what a design may read. */
@FunctionalInterface
public interface TextFinder {
  TextFinder NONE = (name, from) -> Optional.empty();

  Optional<HdlText> find(String name, Place from);
}
