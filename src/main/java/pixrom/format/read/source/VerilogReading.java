package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.circuit.Circuit;
import pixrom.circuit.Namespace;
import pixrom.circuit.Shape;
import pixrom.circuit.Signal;
import pixrom.circuit.verilog.VerilogUnits;
import pixrom.format.Imported;
import pixrom.format.Source;
import pixrom.model.Feedback;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogFile;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogParser;
import pixrom.syntax.verilog.VerilogType;
import pixrom.syntax.verilog.VerilogUnit;

/**
 * One reading of a Verilog text. Each module is elaborated by itself, with its parameters' defaults
 * and without its instances. An item that cannot be understood is left out, and the rest tried
 * again.
 */
final class VerilogReading {
  private static final Pattern LONG_MACRO = Pattern.compile("`define[ \\t]++\\w++(?=[ \\t]++\\\\)");
  private static final int MOST_PACKAGES = 32;
  private static final int LARGE_ROM = 4096;

  private final Source source;
  private final BesideFiles beside;
  private final VerilogParser parser;
  private final VerilogFile file;
  private final Findings findings;
  private final VerilogUnits units;

  VerilogReading(Source source, Feedback feedback) {
    this.source = source;
    beside = new BesideFiles(source.neighbours());
    parser = new VerilogParser(Map.of(), beside);
    file = parse();
    findings = new Findings(file.text(), feedback);
    List<VerilogFile> files = new ArrayList<>(List.of(file));
    if (source.text().contains("::")) {
      Pattern.compile("\\b(\\w++)::")
          .matcher(source.text())
          .results()
          .map(found -> found.group(1))
          .distinct()
          .limit(MOST_PACKAGES)
          .forEach(name -> beside.withPackage(name).map(parser::parse).ifPresent(files::add));
    }
    units = new VerilogUnits(files);
  }

  List<Imported> read() {
    return search().finish();
  }

  /** Every table and case, whether it is a picture or not. */
  Findings search() {
    file.comments().stream()
        .filter(comment -> comment.place().file() == file.text())
        .forEach(
            comment ->
                findings.comment(
                    comment.place().offset(), comment.place().offset() + comment.length()));
    file.problems().forEach(findings::fail);
    if (!file.items().isEmpty()) {
      unit(source.stem(), file.items(), true);
    }
    file.units().forEach(unit -> unit(unit.name(), unit.items(), false));
    return findings;
  }

  /** A text may start in the middle of a process, a case or a list. */
  private VerilogFile parse() {
    HdlText text = BesideFiles.textOf(source);
    VerilogFile whole = parser.parse(text);
    Matcher macro = LONG_MACRO.matcher(text.text());
    if (whole.units().isEmpty() && whole.items().isEmpty() && macro.find()) {
      // The file is one macro, whose body is a fragment. Every character keeps its place.
      String body = macro.replaceFirst(found -> " ".repeat(found.group().length()));
      text = new HdlText(text.name(), body.replaceAll("(?m)\\\\(?=[ \\t]*+$)", " "));
      whole = parser.parse(text);
    }
    if (whole.problems().isEmpty() || !whole.units().isEmpty()) {
      return whole;
    }
    return Stream.of(
            whole, parser.parseStatements(text), parser.parseArms(text, "address"), asList(text))
        .min(Comparator.comparingInt(VerilogReading::unread))
        .orElseThrow();
  }

  /** The reading that gets farthest is the right one. */
  private static int unread(VerilogFile reading) {
    return reading.problems().isEmpty()
        ? 0
        : reading.text().text().length()
            - reading.problems().get(0).place().offset()
            + reading.problems().size();
  }

  private VerilogFile asList(HdlText text) {
    String list =
        text.text().replace("'{", " {").replaceFirst("[,;](?=\\s*+(//.*+\\s*+)?+\\z)", " ");
    boolean open =
        list.chars().filter(c -> c == '}').count() > list.chars().filter(c -> c == '{').count();
    return parser.parse(
        new HdlText(text.name(), "localparam rom = {" + list + (open ? "\n;" : "\n};")));
  }

  /** How the file's modules address each instance of a unit. */
  List<TableUse> addressesOf(String rom) {
    List<TableUse> uses = new ArrayList<>();
    for (VerilogUnit unit : file.units()) {
      List<VerilogItem> items = new ArrayList<>(unit.items());
      for (VerilogItem.Use use :
          unit.uses().stream().filter(each -> each.unit().equalsIgnoreCase(rom)).toList()) {
        for (VerilogExpression.Argument port : use.connections()) {
          if (port.value() != null && (port.name() == null || RomUsers.isAddress(port.name()))) {
            String wire = RomUsers.ADDRESS + items.size();
            items.addAll(declarations("wire [31:0] " + wire + ";"));
            items.add(
                new VerilogItem.Assign(
                    use.place(),
                    new VerilogExpression.Name(use.place(), null, wire),
                    port.value()));
          }
        }
      }
      if (items.size() > unit.items().size()) {
        elaborate(items, new VerilogSurvey(items), false).stream()
            .flatMap(RomUsers::uses)
            .forEach(uses::add);
      }
    }
    return uses;
  }

  private void unit(String name, List<VerilogItem> items, boolean fragment) {
    VerilogSurvey survey = new VerilogSurvey(items);
    Optional<Circuit> circuit = elaborate(items, survey, fragment);
    List<VerilogItem> mended =
        circuit
            .map(made -> items.stream().map(item -> widened(item, made.top(), survey)).toList())
            .orElse(items);
    if (IntStream.range(0, items.size()).anyMatch(n -> mended.get(n) != items.get(n))) {
      circuit = elaborate(mended, survey, fragment);
    }
    Set<String> roms =
        circuit
            .map(made -> new CircuitTables(made, name, survey.spellings, findings).find())
            .orElse(Set.of());
    // A very long item is the ROM that was found.
    List<VerilogItem> rest =
        items.stream()
            .filter(item -> !isDamaged(item, survey))
            .filter(item -> roms.isEmpty() || survey.values(item) < LARGE_ROM)
            .toList();
    findings.addCases(VerilogCases.of(rest, findings.constants()), roms);
  }

  /**
   * Verilog drops the first values of a list that is too long for its array. They were drawn all
   * the same.
   */
  private VerilogItem widened(VerilogItem item, Namespace top, VerilogSurvey survey) {
    for (VerilogItem.Declarator name : namesOf(item)) {
      Spelling spelling = survey.spellings.get(Naming.key(name.name()));
      Optional<Shape> shape =
          spelling == null || !spelling.joined
              ? Optional.empty()
              : Stream.concat(
                      top.constants().stream()
                          .filter(each -> each.name().equals(name.name()))
                          .map(Namespace.Constant::shape),
                      top.signals().stream()
                          .filter(each -> each.name().equals(name.name()))
                          .map(Signal::shape))
                  .findFirst();
      Elements declared = new Elements(shape.orElse(Shape.BIT), false);
      if (spelling != null
          && !declared.lengths().isEmpty()
          && declared.wordBits() == spelling.widest
          && declared.count() < spelling.count) {
        spelling.declaredCount = declared.count();
        return asTyped(item, item.place(), survey).orElse(item);
      }
    }
    return item;
  }

  private static List<VerilogItem.Declarator> namesOf(VerilogItem item) {
    return item instanceof VerilogItem.Variables group
        ? group.names()
        : item instanceof VerilogItem.Parameters group ? group.names() : List.of();
  }

  private Optional<Circuit> elaborate(
      List<VerilogItem> written, VerilogSurvey survey, boolean fragment) {
    List<VerilogItem> items = new ArrayList<>(declarations(survey.missing(fragment)));
    written.stream()
        .filter(
            item ->
                !(item instanceof VerilogItem.Use
                    || item instanceof VerilogItem.Defparam
                    || item instanceof VerilogItem.Check))
        .filter(item -> !isDamaged(item, survey))
        .forEach(items::add);
    return Attempts.elaborate(
        () -> units.fragment(file, items),
        refusal -> leaveOut(items, refusal, survey),
        beside,
        findings);
  }

  private List<VerilogItem> declarations(String text) {
    return text.isEmpty() ? List.of() : parser.parse(new HdlText("", text)).items();
  }

  /**
   * The parser goes on after a statement that it cannot read, which would leave a hole in a ROM.
   */
  private boolean isDamaged(VerilogItem item, VerilogSurvey survey) {
    if (file.problems().isEmpty()) {
      return false;
    }
    int last = survey.lastStatement(item);
    int end = file.text().text().indexOf("end", last);
    return last > item.place().offset()
        && file.problems().stream()
            .map(Refusal::place)
            .anyMatch(
                place ->
                    place.file() == item.place().file()
                        && place.offset() > item.place().offset()
                        && place.offset() < Math.max(last, end));
  }

  /** Takes out or mends the item at fault; false if there is none. */
  private boolean leaveOut(List<VerilogItem> items, Refusal refusal, VerilogSurvey survey) {
    Place place = refusal.place();
    VerilogItem culprit =
        items.stream()
            .filter(
                item ->
                    item.place().file() == place.file() && item.place().offset() <= place.offset())
            .max(Comparator.comparingInt(item -> item.place().offset()))
            .orElse(null);
    if (culprit == null) {
      return false;
    }
    Optional<VerilogItem> mended = asTyped(culprit, place, survey);
    items.replaceAll(item -> item == culprit ? mended.orElse(item) : item);
    if (mended.isEmpty()) {
      items.removeIf(item -> item == culprit);
      if (survey.values(culprit) >= Attempts.LEAST_VALUES
          || (culprit instanceof VerilogItem.Assign assign
              && assign.target() instanceof VerilogExpression.Index
              && assign.value() instanceof VerilogExpression.Literal)) {
        findings.fail(refusal);
      }
    }
    return true;
  }

  /** An array whose bounds are in another file takes those of its lists. */
  private Optional<VerilogItem> asTyped(VerilogItem item, Place fault, VerilogSurvey survey) {
    List<VerilogItem.Declarator> names = namesOf(item);
    VerilogExpression value = names.size() == 1 ? names.get(0).value() : null;
    Spelling spelling =
        value == null ? null : survey.spellings.get(Naming.key(names.get(0).name()));
    if (value == null
        || spelling == null
        || spelling.shape.isEmpty()
        || spelling.widest == 0
        || fault.offset() >= value.place().offset()) {
      return Optional.empty();
    }
    String bounds =
        spelling.shape.stream()
            .map(length -> "[0:" + (length - 1) + "]")
            .collect(Collectors.joining());
    VerilogType type =
        ((VerilogItem.Variables)
                declarations("reg " + bounds + "[" + (spelling.widest - 1) + ":0] a;").get(0))
            .type();
    VerilogItem.Declarator name =
        new VerilogItem.Declarator(names.get(0).place(), names.get(0).name(), List.of(), value);
    return Optional.of(new VerilogItem.Parameters(item.place(), true, type, List.of(name)));
  }
}
