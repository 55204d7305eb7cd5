package pixrom.sim.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.sim.design.ChosenDesign;
import pixrom.sim.wiring.InputAlias;
import pixrom.sim.wiring.TopPort;
import pixrom.syntax.Refusal;

/** A design as an outside simulator needs it: its top's ports, and the sources under the top. */
public final class UserDesign {
  private final Catalog catalog;
  private final Hierarchy hierarchy;
  private @Nullable List<TopPort> ports;

  private UserDesign(Catalog catalog, Hierarchy hierarchy) {
    this.catalog = catalog;
    this.hierarchy = hierarchy;
  }

  public static UserDesign of(ChosenDesign design, Feedback feedback) {
    Catalog catalog = new Catalog(design, feedback);
    Declared top =
        catalog.circuits().stream()
            .filter(circuit -> circuit.unit().name().equalsIgnoreCase(design.top()))
            .filter(circuit -> circuit.path().equals(design.topFile()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                            "an outside simulator cannot read " + design.top(),
                            "Leave out " + Parameter.SIMULATOR + ".")
                        .inFile(design.topFile().toString()));
    return new UserDesign(catalog, new Hierarchy(catalog, top));
  }

  public String top() {
    return hierarchy.top().unit().name();
  }

  public Path topFile() {
    return hierarchy.top().path();
  }

  public SourceLanguage language() {
    return hierarchy.top().source().language();
  }

  /**
   * @throws InputException if their declarations cannot be read
   */
  public List<TopPort> ports() {
    if (ports == null) {
      try {
        ports = catalog.ports(hierarchy.top());
      } catch (Refusal refusal) {
        throw refusal.forUser();
      }
    }
    return ports;
  }

  /** The places where the top hands an input straight to something with another name. */
  public List<InputAlias> aliases() {
    return catalog.whole(hierarchy.top()).stream()
        .flatMap(part -> Aliases.in(part.unit().tokens(), ports()).stream())
        .toList();
  }

  /** How much logic there is to simulate, in tokens. */
  public int size() {
    return hierarchy.files().stream().mapToInt(source -> source.tokens().size()).sum();
  }

  /** Whether any Verilog source has a literal with an unknown bit, such as {@code 4'bx}. */
  public boolean writesUnknowns() {
    Predicate<String> unknown = Pattern.compile("^\\d* ?'.*[xX]").asPredicate();
    return hierarchy.files().stream()
        .flatMap(source -> source.tokens().stream())
        .map(SourceToken::text)
        .anyMatch(unknown);
  }

  /** The error that names the units with no source, if any is missing. */
  public Optional<InputException> missingUnits() {
    List<String> names =
        hierarchy.missing().stream().map(Hierarchy.Missing::name).distinct().toList();
    return hierarchy.missing().stream()
        .findFirst()
        .map(first -> lacking(names).atLine(first.line()).inFile(first.user().path().toString()));
  }

  private InputException lacking(List<String> names) {
    List<String> own = names.stream().filter(name -> !catalog.design().isVendors(name)).toList();
    return own.isEmpty()
        ? new InputException(
            "an outside simulator cannot run the vendor IP " + String.join(", ", names),
            "The built-in one has stand-ins: leave out " + Parameter.SIMULATOR + ".")
        : new InputException(
            "no file given declares " + String.join(", ", own),
            own.size() == 1 ? "Add its source." : "Add their sources.");
  }

  /** Refuses a design in both languages, which none of the simulators takes. */
  public void requireOneLanguage() {
    for (Declared unit : hierarchy.units()) {
      if (unit.source().language() != language()) {
        throw new InputException(
                "%s is not in the language of %s, and VHDL and Verilog cannot be simulated together"
                    .formatted(unit.unit().name(), top()),
                "Check a part that is in one language with "
                    + Parameter.TOP
                    + ", or check a .vcd from the vendor's simulator.")
            .inFile(unit.path().toString());
      }
    }
  }

  /** The VHDL clauses that stand before the top, which a bench needs in order to name its types. */
  public String vhdlContext() {
    SourceTokens clauses = hierarchy.top().unit().tokens().until(0, "entity");
    return SourcePatch.apply(
        hierarchy.top().source().text(),
        clauses.get(0).start(),
        clauses.size() == 0 ? 0 : clauses.last().end(),
        VhdlLibraries.edits(clauses));
  }

  /** The VHDL top's generics as constants, since its ports' types may depend on them. */
  public List<String> vhdlGenerics() {
    List<String> constants = new ArrayList<>();
    for (VhdlObject generic : VhdlObject.clause(hierarchy.top().unit(), "generic")) {
      for (SourceTokens name : generic.names()) {
        if (generic.value().size() == 0) {
          throw new InputException(
                  "the generic " + name.spelling() + " of " + top() + " has no value",
                  "Give it a default, or check the unit that instantiates " + top() + ".")
              .atLine(name.get(0).line())
              .inFile(topFile().toString());
        }
        constants.add(
            "constant %s : %s := %s;"
                .formatted(name.spelling(), generic.type().spelling(), generic.value().spelling()));
      }
    }
    return constants;
  }

  /**
   * Writes the sources, and the files that they read, into a folder.
   *
   * @param adapted whether to make the copy behave as the synthesised design does, above all by
   *     starting registers with no initial value at zero
   */
  public WorkingCopy copyTo(Path folder, boolean adapted) throws IOException {
    return new WorkingCopy(catalog, hierarchy, folder, adapted);
  }
}
