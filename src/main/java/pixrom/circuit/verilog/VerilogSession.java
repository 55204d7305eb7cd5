package pixrom.circuit.verilog;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Namespace;
import pixrom.circuit.Signal;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogFile;

/** What the modules of one design share while it is elaborated: packages and files' own names. */
final class VerilogSession {
  private record Remark(Place place, String message) {}

  private final VerilogUnits units;
  private final Elaboration elaboration;
  private final Namespace top;
  private final Map<String, VerilogScope> packages = new HashMap<>();
  private final Map<VerilogFile, VerilogScope> files = new IdentityHashMap<>();
  private final Map<VerilogModule, VerilogScope> moduleConstants = new HashMap<>();
  private final Set<Remark> remarks = new HashSet<>();
  private final Set<Signal> named = new HashSet<>();
  private final Set<Signal> implicitNets = new HashSet<>();
  private @Nullable VerilogScope everyFile;

  VerilogSession(VerilogUnits units, Elaboration elaboration, Namespace top) {
    this.units = units;
    this.elaboration = elaboration;
    this.top = top;
  }

  VerilogUnits units() {
    return units;
  }

  Elaboration elaboration() {
    return elaboration;
  }

  boolean isNew(Place place, String message) {
    return remarks.add(new Remark(place, message));
  }

  /** The wires that were never declared. */
  Set<Signal> implicitNets() {
    return implicitNets;
  }

  /** The signals that some expression has named. */
  Set<Signal> named() {
    return named;
  }

  @Nullable VerilogScope findPackage(String name) {
    VerilogScope scope = packages.get(name);
    VerilogModule source = scope == null ? units.findPackage(name) : null;
    if (source != null) {
      source.requireReadable();
      scope = new VerilogScope(this, fileScope(source.file()), () -> top.child(name));
      packages.put(name, scope);
      ScopeDeclarations.declareShared(scope, source.unit().items());
    }
    return scope;
  }

  /**
   * Quartus lets any module read another's parameter as {@code Ball.width}.
   *
   * @return the module's names with their defaults; null unless the one wanted is a constant of it
   */
  @Nullable NameBinding constantsOf(String module, String wanted) {
    if (!(units.find(module).orElse(null) instanceof VerilogModule source)) {
      return null;
    }
    VerilogScope scope = moduleConstants.get(source);
    if (scope == null) {
      source.requireReadable();
      scope = new VerilogScope(this, fileScope(source.file()), () -> top.child(module + "#0"));
      moduleConstants.put(source, scope);
      ScopeDeclarations.declareShared(scope, source.unit().items());
    }
    return scope.own(wanted) instanceof NameBinding.Constant ? new NameBinding.Inner(scope) : null;
  }

  VerilogScope requirePackage(String name, Place place) {
    VerilogScope scope = findPackage(name);
    if (scope == null) {
      throw place.mistake("no source defines the package " + name, "Add its file to the design.");
    }
    return scope;
  }

  /** What a file declares outside its units. Behind it lies what the other files do. */
  VerilogScope fileScope(VerilogFile file) {
    if (everyFile == null) {
      VerilogScope all = new VerilogScope(this, null, () -> top);
      everyFile = all;
      for (VerilogFile other : units.files()) {
        ScopeDeclarations.lend(ownScope(other), other.items(), all);
      }
    }
    return ownScope(file);
  }

  private VerilogScope ownScope(VerilogFile file) {
    VerilogScope scope = files.get(file);
    if (scope == null) {
      scope = new VerilogScope(this, everyFile, () -> top);
      files.put(file, scope);
      ScopeDeclarations.declareShared(scope, file.items());
    }
    return scope;
  }
}
