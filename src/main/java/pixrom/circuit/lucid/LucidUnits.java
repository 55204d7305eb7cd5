package pixrom.circuit.lucid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Circuit;
import pixrom.circuit.Definition;
import pixrom.circuit.Namespace;
import pixrom.syntax.DeepStack;
import pixrom.syntax.HdlText;
import pixrom.syntax.Outline;
import pixrom.syntax.lucid.LucidFile;
import pixrom.syntax.lucid.LucidItem;
import pixrom.syntax.lucid.LucidUnit;
import pixrom.syntax.lucid.LucidVersion;

/**
 * The modules and globals of some sources. Of two with one name, the first counts. A file that both
 * versions accept is read as the files around it are.
 */
public final class LucidUnits {
  private static final Set<String> V1_TOPS = Set.of("mojo_top", "au_top", "au_plus_top", "cu_top");

  private final List<LucidModule> modules = new ArrayList<>();
  private final Map<String, Global> globals = new HashMap<>();
  private final LucidVersion version;

  private record Global(LucidUnit unit, LucidVersion version) {}

  private LucidUnits(List<LucidFile> files, LucidVersion version) {
    this.version = version;
    for (LucidFile first : files) {
      LucidVersion own = first.spelling().orElse(version);
      LucidFile file = own == LucidVersion.V2 ? first : LucidFile.parse(first.text(), own);
      for (LucidUnit unit : file.units()) {
        if (unit.global()) {
          globals.putIfAbsent(unit.name(), new Global(unit, own));
        } else {
          modules.add(new LucidModule(this, unit, own));
        }
      }
    }
  }

  /** A unit with an error is refused only when it is used. */
  public static LucidUnits parse(List<HdlText> sources) {
    List<LucidFile> files = parseAll(sources);
    Optional<LucidVersion> spelled =
        files.stream().flatMap(file -> file.spelling().stream()).findFirst();
    boolean oldTop =
        files.stream()
            .flatMap(file -> file.units().stream())
            .anyMatch(unit -> V1_TOPS.contains(unit.name()));
    return new LucidUnits(files, spelled.orElse(oldTop ? LucidVersion.V1 : LucidVersion.V2));
  }

  /** The same, where the version is known. */
  public static LucidUnits parse(List<HdlText> sources, LucidVersion version) {
    return new LucidUnits(parseAll(sources), version);
  }

  private static List<LucidFile> parseAll(List<HdlText> sources) {
    return DeepStack.call(
        () -> sources.stream().map(text -> LucidFile.parse(text, LucidVersion.V2)).toList());
  }

  /** Every module, copies and broken ones too. */
  public List<Outline> outlines() {
    return modules.stream().map(LucidModule::outline).toList();
  }

  /** The module with the very name, or else with it in another letter case. */
  public Optional<Definition> find(String name) {
    return Stream.<Definition>concat(
            modules.stream().filter(module -> module.name().equals(name)),
            modules.stream().filter(module -> module.name().equalsIgnoreCase(name)))
        .findFirst();
  }

  /** A stand-in for a component of Alchitry's library, which projects name but do not hold. */
  public Optional<Definition> component(String name) {
    return AlchitryComponents.find(name, version);
  }

  public static boolean isComponent(String name) {
    return AlchitryComponents.find(name, LucidVersion.V2).isPresent();
  }

  /**
   * @param made the globals that this design has already worked out
   */
  @Nullable LucidName global(String name, Map<String, LucidScope> made, Circuit circuit) {
    Global global = globals.get(name);
    if (global == null) {
      return this == AlchitryComponents.IDLE
          ? null
          : AlchitryComponents.IDLE.global(name, made, circuit);
    } else if (global.unit.error().isPresent()) {
      throw global.unit.error().get();
    }
    LucidScope scope = made.get(name);
    if (scope == null) {
      scope = new LucidScope(other -> global(other, made, circuit), global.version, circuit);
      made.put(name, scope);
      Namespace namespace = circuit.top().child(name);
      for (LucidItem item : global.unit.items()) {
        if (!scope.define(item, namespace)) {
          throw global
              .unit
              .place()
              .mistake(
                  "the global " + name + " holds hardware",
                  "Keep only const, struct and enum in it.");
        }
      }
    }
    return new LucidName.Bundle(scope::own, null);
  }
}
