package pixrom.sim.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A top unit with everything under it: the files to compile, and the units that are missing. */
final class Hierarchy {
  /** A unit that a source instantiates and no file declares. */
  record Missing(String name, Declared user, int line) {}

  private final Catalog catalog;
  private final Declared top;

  /** Units are told apart by identity: comparing their tokens would be slow. */
  private final Set<DesignUnit> visited = Collections.newSetFromMap(new IdentityHashMap<>());

  private final List<Declared> units = new ArrayList<>();
  private final Map<Path, SourceFile> files = new LinkedHashMap<>();
  private final Set<Path> entered = new HashSet<>();
  private final List<Missing> missing = new ArrayList<>();

  Hierarchy(Catalog catalog, Declared top) {
    this.catalog = catalog;
    this.top = top;
    visit(top);
  }

  private void visit(Declared declared) {
    if (!visited.add(declared.unit())) {
      return;
    }
    units.add(declared);
    for (Declared part : catalog.whole(declared)) {
      enter(part.source());
      part.unit().instances().forEach(instance -> visit(instance, part));
    }
  }

  private void visit(SourceToken instance, Declared user) {
    List<Declared> found = catalog.lookUp(instance.text(), DesignUnit.Kind.CIRCUIT, top.source());
    if (found.isEmpty()) {
      if (catalog.lookUp(instance.text(), DesignUnit.Kind.LIBRARY, user.source()).isEmpty()) {
        missing.add(
            new Missing(
                user.source().text().substring(instance.start(), instance.end()),
                user,
                instance.line()));
      }
      return;
    }
    Declared chosen =
        found.stream()
            .filter(each -> each.source() == user.source())
            .findFirst()
            .orElse(found.get(0));
    visit(chosen);
  }

  /** A file is listed after its packages and macros, as Verilog compilers need. */
  private void enter(SourceFile source) {
    if (entered.add(source.path())) {
      source.includes().values().forEach(included -> enter(catalog.source(included)));
      catalog.librariesOf(source, top.source()).forEach(this::visit);
      files.put(source.path(), source);
    }
  }

  Declared top() {
    return top;
  }

  /** The top, and each circuit and library under it. */
  List<Declared> units() {
    return units;
  }

  List<SourceFile> files() {
    return List.copyOf(files.values());
  }

  List<Missing> missing() {
    return missing;
  }
}
