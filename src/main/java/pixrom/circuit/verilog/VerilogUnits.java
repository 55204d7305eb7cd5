package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Definition;
import pixrom.syntax.HdlText;
import pixrom.syntax.Outline;
import pixrom.syntax.TextFinder;
import pixrom.syntax.verilog.VerilogFile;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogParser;
import pixrom.syntax.verilog.VerilogUnit;

/** The modules, interfaces and packages of some sources. Of two with one name, the first counts. */
public final class VerilogUnits {
  private final List<VerilogFile> files;
  private final List<VerilogModule> modules = new ArrayList<>();
  private final Map<String, VerilogModule> byName = new LinkedHashMap<>();
  private final Map<String, VerilogModule> packages = new HashMap<>();

  public VerilogUnits(List<VerilogFile> files) {
    this.files = List.copyOf(files);
    for (VerilogFile file : files) {
      for (VerilogUnit unit : file.units()) {
        VerilogModule module = new VerilogModule(this, file, unit);
        if (unit.keyword().equals("package")) {
          packages.putIfAbsent(unit.name(), module);
        } else {
          modules.add(module);
          byName.putIfAbsent(unit.name(), module);
        }
      }
    }
  }

  /**
   * Parses sources. A unit with a problem is refused only when it is instantiated.
   *
   * @param defines macros from outside, each with its text
   */
  public static VerilogUnits parse(
      List<HdlText> sources, Map<String, String> defines, TextFinder includes) {
    return new VerilogUnits(new VerilogParser(defines, includes).parse(sources));
  }

  /** The parsed files, from which the same units can be made in another order. */
  public List<VerilogFile> files() {
    return files;
  }

  /** Every module and interface, copies and broken ones too. */
  public List<Outline> outlines() {
    return modules.stream().map(VerilogModule::outline).toList();
  }

  /** One module or interface of each name. */
  public List<VerilogModule> definitions() {
    return List.copyOf(byName.values());
  }

  /** The unit with the very name, or else with it in another letter case. */
  public Optional<Definition> find(String name) {
    return Optional.<Definition>ofNullable(byName.get(name))
        .or(() -> modules.stream().filter(unit -> unit.name().equalsIgnoreCase(name)).findFirst());
  }

  /** Any items as a module with no ports: a file's own, a package's, or a part of a module's. */
  public Definition fragment(VerilogFile file, List<VerilogItem> items) {
    VerilogUnit unit =
        new VerilogUnit(file.text().at(0), "module", "", List.of(), items, false, List.of());
    return new VerilogModule(this, file, unit);
  }

  @Nullable VerilogModule findPackage(String name) {
    return packages.get(name);
  }

  boolean isReadablePackage(String name) {
    VerilogModule found = packages.get(name);
    return found != null && found.unit().problems().isEmpty();
  }

  boolean isInterface(String name) {
    VerilogModule found = byName.get(name);
    return name.equals("interface")
        || (found != null && found.unit().keyword().equals("interface"));
  }
}
