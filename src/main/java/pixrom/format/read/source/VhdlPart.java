package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.Definition;
import pixrom.circuit.vhdl.VhdlLibrary;
import pixrom.model.Limits;
import pixrom.model.Lists;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.TextFinder;
import pixrom.syntax.vhdl.VhdlConcurrent;
import pixrom.syntax.vhdl.VhdlConcurrent.Body;
import pixrom.syntax.vhdl.VhdlDeclaration;
import pixrom.syntax.vhdl.VhdlDeclaration.Data;
import pixrom.syntax.vhdl.VhdlDeclaration.Storage;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlFile;
import pixrom.syntax.vhdl.VhdlStatement;
import pixrom.syntax.vhdl.VhdlUnit;

/**
 * An entity with its architecture, a package with its body, or a fragment, elaborated by itself and
 * without its instances. What cannot be understood is left out, and the rest tried again.
 */
final class VhdlPart {
  private static final String PROBE = "pixrom_color_";
  private static final String LIBRARIES = "library ieee; use ieee.std_logic_1164.all;";
  private static final String ARITHMETIC = "use ieee.numeric_std.all;";

  private final String name;
  private final Findings findings;
  private final VhdlSurvey survey = new VhdlSurvey();
  private final VhdlCompletion completion = new VhdlCompletion(survey);
  private final List<VhdlDeclaration> context;
  private final List<VhdlDeclaration> declarations = new ArrayList<>();
  private final List<VhdlConcurrent> statements = new ArrayList<>();
  private final List<VhdlSurvey.Chosen> probes = new ArrayList<>();
  private final NavigableSet<Integer> starts = new TreeSet<>();
  private final List<VhdlConcurrent.Instance> instances = new ArrayList<>();
  private final Place place;
  private final Body written;

  VhdlPart(String name, Place place, List<VhdlDeclaration> context, Body body, Findings findings) {
    this.name = name;
    this.place = place;
    written = body;
    this.findings = findings;
    this.context =
        Stream.concat(
                VhdlCompletion.parse(LIBRARIES + (context.isEmpty() ? ARITHMETIC : "")).stream(),
                context.stream())
            .toList();
    survey.add(body);
    declarations.addAll(completion.signals());
    for (VhdlDeclaration declaration : body.declarations()) {
      if (declaration instanceof VhdlDeclaration.Broken broken) {
        findings.fail(broken.why());
      } else if (placeOf(declaration) != null
          || declaration instanceof VhdlDeclaration.Use
          || declaration instanceof VhdlDeclaration.Library) {
        declarations.add(declaration instanceof Data data ? plain(data) : declaration);
      }
    }
    for (VhdlConcurrent statement : body.statements()) {
      if (statement instanceof VhdlConcurrent.Instance instance) {
        instances.add(instance);
      } else {
        statements.add(statement);
      }
    }
    Stream.concat(
            body.declarations().stream().map(VhdlPart::placeOf),
            body.statements().stream().map(VhdlConcurrent::place))
        .forEach(start -> starts.add(start == null ? 0 : start.offset()));
  }

  /** A port becomes a signal that nothing outside drives. */
  private static Data plain(Data data) {
    return new Data(
        data.name(), data.storage(), VhdlDeclaration.Mode.INOUT, data.type(), data.initial());
  }

  /** Adds the part's tables to the findings, given the files that hold its packages. */
  void read(List<VhdlFile> packages, TextFinder files) {
    List<VhdlDeclaration> probing = probes();
    Set<String> roms = new HashSet<>();
    Attempts.elaborate(
            () -> unit(packages, probing),
            refusal -> dropProbe(probing, refusal.place()) || leaveOut(refusal),
            files,
            findings)
        .ifPresent(
            circuit -> {
              int before = findings.tables().size();
              roms.addAll(new CircuitTables(circuit, name, survey.spellings, findings).find());
              takeColors(before);
            });
    findings.attempt(() -> findings.addCases(VhdlCases.of(written, findings.constants()), roms));
  }

  /** How the part addresses each instance of a unit. */
  Stream<TableUse> addressesOf(String rom, List<VhdlFile> packages, TextFinder files) {
    int before = statements.size();
    for (VhdlConcurrent.Instance instance : instances) {
      for (VhdlExpression.Association port : instance.unit().ports()) {
        if (VhdlSurvey.root(instance.unit().name()).equalsIgnoreCase(rom)
            && port.choices().stream().map(VhdlSurvey::root).allMatch(RomUsers::isAddress)) {
          addWire(port.value(), instance.place());
        }
      }
    }
    return statements.size() == before
        ? Stream.empty()
        : Attempts.elaborate(() -> unit(packages, List.of()), this::leaveOut, files, findings)
            .stream()
            .flatMap(RomUsers::uses);
  }

  /** A wire for the signal that an address is, or is converted from. */
  private void addWire(VhdlExpression address, Place at) {
    Data signal = survey.objects.get(VhdlSurvey.root(address));
    if (signal == null && address instanceof VhdlExpression.Applied conversion) {
      addWire(conversion.arguments().get(0).value(), at);
    } else if (signal != null) {
      Name wire = new Name(at, RomUsers.ADDRESS + statements.size());
      declarations.add(
          new Data(wire, Storage.SIGNAL, VhdlDeclaration.Mode.INOUT, signal.type(), null));
      statements.add(
          new VhdlConcurrent.Process(
              at,
              null,
              List.of(signal.name()),
              List.of(),
              List.of(new VhdlStatement.Assign(at, wire, true, signal.name()))));
    }
  }

  private Definition unit(List<VhdlFile> packages, List<VhdlDeclaration> probing) {
    Name own = new Name(place, "pixrom_part");
    Body body =
        new Body(Stream.concat(declarations.stream(), probing.stream()).toList(), statements);
    VhdlUnit entity =
        new VhdlUnit.Entity(own, context, List.of(), List.of(), new Body(List.of(), List.of()));
    VhdlUnit inside =
        new VhdlUnit.Architecture(new Name(place, "pixrom_inside"), List.of(), own, body);
    VhdlFile file = new VhdlFile(place.file(), List.of(entity, inside), List.of(), List.of());
    return new VhdlLibrary(Lists.inserted(packages, 0, file)).find(own.key()).orElseThrow();
  }

  /**
   * A constant for each value that is assigned for a colour's name, so that elaboration works it
   * out.
   */
  private List<VhdlDeclaration> probes() {
    List<VhdlDeclaration> all = new ArrayList<>();
    boolean drawnInNames =
        survey.spellings.values().stream()
            .anyMatch(spelling -> !spelling.shape.isEmpty() && spelling.namedCount > 1);
    for (VhdlSurvey.Chosen chosen : survey.chosen) {
      if ((drawnInNames || !survey.enumerations.isEmpty())
          && isVector(chosen.value())
          && probes.size() < 3 * Limits.MAX_COLORS) {
        // Without a width of its own, (others => '1') is taken for a channel of four bits.
        String type = chosen.value() instanceof VhdlExpression.Aggregate ? "(3 downto 0)" : "";
        Data probe =
            (Data)
                VhdlCompletion.parse(
                        "constant " + PROBE + probes.size() + " : std_logic_vector" + type + ";")
                    .get(0);
        probes.add(chosen);
        all.add(
            new Data(probe.name(), Storage.CONSTANT, probe.mode(), probe.type(), chosen.value()));
      }
    }
    return all;
  }

  private boolean isVector(VhdlExpression value) {
    if (value instanceof VhdlExpression.Binary joined) {
      return joined.operator().equals("&") && isVector(joined.left()) && isVector(joined.right());
    } else if (value instanceof VhdlExpression.Literal literal) {
      return literal.kind() == VhdlExpression.LiteralKind.STRING
          || literal.kind() == VhdlExpression.LiteralKind.BIT_STRING;
    }
    Data named = value instanceof Name constant ? survey.objects.get(constant.key()) : null;
    return named != null
        ? named.storage() == Storage.CONSTANT
            && named.initial() instanceof VhdlExpression.Literal literal
            && isVector(literal)
        : VhdlSurvey.parts(value).size() == 1
            && VhdlSurvey.parts(value).get(0) instanceof VhdlExpression.Literal;
  }

  /**
   * A value that is at fault where it stands is at fault in its probe too, and the probe comes
   * first.
   */
  private static boolean dropProbe(List<VhdlDeclaration> probing, Place fault) {
    return probing.removeIf(
        each ->
            each instanceof Data probe
                && probe.initial() != null
                && (probe.initial().place().equals(fault)
                    || probe.name().place().file() == fault.file()));
  }

  private void takeColors(int firstTable) {
    NamedColors colors = findings.colors();
    survey.spellings.values().forEach(spelling -> spelling.names.forEach(colors::declare));
    survey
        .enumerations
        .values()
        .forEach(literals -> literals.forEach(literal -> colors.declare(literal.spelling())));
    for (int n = 0; n < probes.size(); n++) {
      VhdlSurvey.Chosen chosen = probes.get(n);
      findings
          .constants()
          .valueOf(PROBE + n)
          .ifPresent(
              value ->
                  chosen
                      .names()
                      .forEach(literal -> colors.assign(literal, chosen.target(), value)));
      findings.constants().forget(PROBE + n);
    }
    // An array that is indexed by the colours gives each its value.
    for (Table table :
        List.copyOf(findings.tables().subList(firstTable, findings.tables().size()))) {
      Data data = survey.objects.get(Naming.key(table.name()));
      List<Name> literals =
          data == null
              ? null
              : survey.enumerations.get(
                  survey.indexedBy.getOrDefault(VhdlSurvey.root(data.type()), ""));
      if (literals != null && table.shape().equals(List.of(literals.size()))) {
        for (int i = 0; i < literals.size(); i++) {
          colors.assign(
              literals.get(i).key(), "", Bits.of(table.image().wordBits(), table.image().word(i)));
        }
        findings.tables().remove(table);
      }
    }
  }

  /** Takes out or mends what is at fault; false if that is nothing of this part's. */
  private boolean leaveOut(Refusal refusal) {
    Place fault = refusal.place();
    Integer start = fault.file() == place.file() ? starts.floor(fault.offset()) : null;
    if (start == null) {
      return false;
    }
    Place culprit = place.file().at(start);
    if (retype(culprit, fault)) {
      return true;
    }
    int end = Objects.requireNonNullElse(starts.higher(start), Integer.MAX_VALUE);
    boolean array =
        declarations.stream()
            .anyMatch(
                each ->
                    each instanceof Data data
                        && data.name().place().equals(culprit)
                        && data.initial() != null
                        && VhdlSurvey.parts(data.initial()).size() > 1);
    boolean dropped =
        declarations.removeIf(each -> culprit.equals(placeOf(each)))
            || statements.removeIf(each -> culprit.equals(each.place()));
    boolean givesColors =
        probes.stream()
            .map(chosen -> chosen.value().place().offset())
            .anyMatch(at -> at >= start && at < end);
    if (dropped
        && !givesColors
        && (array || survey.values.get(start, end).cardinality() >= Attempts.LEAST_VALUES)) {
      findings.fail(refusal);
    }
    return dropped;
  }

  /** An array whose type is at fault takes one that fits its lists. */
  private boolean retype(Place culprit, Place fault) {
    for (int i = 0; i < declarations.size(); i++) {
      if (declarations.get(i) instanceof Data data
          && data.name().place().equals(culprit)
          && data.initial() != null
          && fault.offset() < data.initial().place().offset()) {
        List<VhdlDeclaration> mended =
            data.type().place().file() == place.file() ? completion.typed(data) : List.of();
        if (!mended.isEmpty()) {
          declarations.remove(i);
          return declarations.addAll(i, mended);
        }
      }
    }
    return false;
  }

  /** Where the declarations start that can matter to a table. */
  private static @Nullable Place placeOf(VhdlDeclaration declaration) {
    Name name = null;
    if (declaration instanceof Data data) {
      name = data.name();
    } else if (declaration instanceof VhdlDeclaration.ArrayType type) {
      name = type.name();
    } else if (declaration instanceof VhdlDeclaration.EnumType type) {
      name = type.name();
    } else if (declaration instanceof VhdlDeclaration.Subtype type) {
      name = type.name();
    } else if (declaration instanceof VhdlDeclaration.RecordType type) {
      name = type.name();
    } else if (declaration instanceof VhdlDeclaration.RangeType type) {
      name = type.name();
    } else if (declaration instanceof VhdlDeclaration.FileType type) {
      name = type.name();
    } else if (declaration instanceof VhdlDeclaration.Alias alias) {
      name = alias.name();
    } else if (declaration instanceof VhdlDeclaration.Subprogram routine) {
      name = routine.name();
    }
    return name == null ? null : name.place();
  }
}
