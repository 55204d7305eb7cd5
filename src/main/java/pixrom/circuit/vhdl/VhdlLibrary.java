package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Definition;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Instantiation;
import pixrom.circuit.UnitLibrary;
import pixrom.syntax.DeepStack;
import pixrom.syntax.Outline;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlFile;
import pixrom.syntax.vhdl.VhdlUnit;
import pixrom.syntax.vhdl.VhdlUnit.Architecture;
import pixrom.syntax.vhdl.VhdlUnit.Configuration;
import pixrom.syntax.vhdl.VhdlUnit.Entity;

/**
 * The VHDL units of a design. Of two with one name, the one in the earlier file counts. A unit that
 * is broken matters only if it is needed.
 */
public final class VhdlLibrary implements UnitLibrary {
  private final List<VhdlFile> files;
  private final Map<String, List<VhdlUnit>> units = new HashMap<>();
  private final Map<String, List<Architecture>> architectures = new HashMap<>();
  private @Nullable VhdlDesign design;

  /** The files come from {@link VhdlSyntax#parse}. */
  public VhdlLibrary(List<VhdlFile> files) {
    this.files = List.copyOf(files);
    for (VhdlFile file : files) {
      for (VhdlUnit unit : file.units()) {
        if (unit instanceof Architecture inside) {
          architectures
              .computeIfAbsent(inside.entity().key(), key -> new ArrayList<>())
              .add(inside);
        } else {
          units.computeIfAbsent(unit.name().key(), key -> new ArrayList<>()).add(unit);
        }
      }
    }
  }

  /** Every entity, the repeated and the broken ones too. */
  public List<Outline> outlines() {
    return DeepStack.call(
        () ->
            files.stream()
                .flatMap(file -> file.units().stream())
                .filter(Entity.class::isInstance)
                .map(entity -> new VhdlEntity(this, (Entity) entity, null).outline())
                .toList());
  }

  /** An entity or a configuration, by its name in any letter case. */
  public Optional<Definition> find(String name) {
    String key = name.toLowerCase(Locale.ROOT);
    return entity(key)
        .<Definition>map(entity -> new VhdlEntity(this, entity, null))
        .or(
            () ->
                configuration(key)
                    .flatMap(
                        chosen ->
                            entity(chosen.entity().key())
                                .map(entity -> new VhdlEntity(this, entity, chosen.root()))));
  }

  @Override
  public Optional<Definition> find(Instantiation request) {
    return find(request.unit());
  }

  /** Elaborates a package by itself. Its constants are then listed under the circuit's top. */
  public void elaborate(VhdlUnit.Package unit, Elaboration elaboration) {
    DeepStack.call(() -> designOf(elaboration).elaborate(unit, unit.name().place()));
  }

  synchronized VhdlDesign designOf(Elaboration elaboration) {
    if (design == null || design.elaboration() != elaboration) {
      design = new VhdlDesign(this, elaboration);
    }
    return design;
  }

  private <T> Stream<T> all(String key, Class<T> kind) {
    return units.getOrDefault(key, List.of()).stream().filter(kind::isInstance).map(kind::cast);
  }

  private Optional<Entity> entity(String key) {
    return all(key, Entity.class).findFirst();
  }

  Optional<Configuration> configuration(String key) {
    return all(key, Configuration.class).findFirst();
  }

  Optional<VhdlUnit.Context> context(String key) {
    return all(key, VhdlUnit.Context.class).findFirst();
  }

  Optional<VhdlUnit.Package> packageNamed(String key) {
    return all(key, VhdlUnit.Package.class).filter(unit -> !unit.isBody()).findFirst();
  }

  Optional<VhdlUnit.Package> bodyOf(VhdlUnit.Package unit) {
    return nearest(
        unit,
        all(unit.name().key(), VhdlUnit.Package.class).filter(VhdlUnit.Package::isBody).toList());
  }

  /** The architecture of a name or, if the name is empty, the one that the entity gets anyway. */
  Optional<Architecture> architectureOf(Entity entity, String name) {
    return nearest(
        entity,
        architectures.getOrDefault(entity.name().key(), List.of()).stream()
            .filter(one -> name.isEmpty() || one.name().key().equals(name))
            .toList());
  }

  /** The last one in the owner's file, or else in the first file that has any. */
  private static <T extends VhdlUnit> Optional<T> nearest(VhdlUnit owner, List<T> candidates) {
    return Stream.concat(Stream.of(owner), candidates.stream())
        .map(unit -> unit.name().place().file())
        .flatMap(
            file ->
                candidates.stream()
                    .filter(one -> one.name().place().file() == file)
                    .reduce((earlier, later) -> later)
                    .stream())
        .findFirst();
  }

  /** The first place in a unit's file that could not be read. */
  Optional<Refusal> firstErrorBeside(VhdlUnit unit) {
    return files.stream()
        .filter(file -> file.text() == unit.name().place().file())
        .flatMap(file -> file.errors().stream())
        .findFirst();
  }
}
