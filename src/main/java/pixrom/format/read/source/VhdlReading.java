package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pixrom.format.Imported;
import pixrom.format.Source;
import pixrom.model.Feedback;
import pixrom.syntax.HdlText;
import pixrom.syntax.vhdl.VhdlConcurrent;
import pixrom.syntax.vhdl.VhdlConcurrent.Body;
import pixrom.syntax.vhdl.VhdlDeclaration;
import pixrom.syntax.vhdl.VhdlFile;
import pixrom.syntax.vhdl.VhdlScraps;
import pixrom.syntax.vhdl.VhdlSyntax;
import pixrom.syntax.vhdl.VhdlUnit;

/** One reading of a VHDL text: each of its units or, if it is not whole, its scraps. */
final class VhdlReading {
  private static final Pattern USE =
      Pattern.compile("(?i)\\buse\\s++(?!ieee|std\\b)\\w++\\s*+\\.\\s*+(\\w++)");
  private static final Pattern LIST = Pattern.compile("(?:\\s++|--.*+)*+(?:\\(|\\w?\")");
  private static final Pattern LIST_END = Pattern.compile(";|,\\s*+(?:--.*+\\s*+)?+\\z");
  private static final int MOST_PACKAGES = 32;

  private final Source source;
  private final BesideFiles beside;
  private final HdlText text;
  private final Findings findings;

  VhdlReading(Source source, Feedback feedback) {
    this.source = source;
    beside = new BesideFiles(source.neighbours());
    text = LIST.matcher(source.text()).lookingAt() ? declared(source) : BesideFiles.textOf(source);
    findings = new Findings(text, feedback);
  }

  /** A value, or the rows of one, as a constant of a type that is still to be found. */
  private static HdlText declared(Source source) {
    String all = source.text();
    Matcher end = LIST_END.matcher(all);
    int cut = end.find() ? end.start() : all.length();
    String list = all.substring(0, cut);
    boolean open =
        list.chars().filter(c -> c == ')').count() > list.chars().filter(c -> c == '(').count();
    String rest = all.substring(Math.min(all.length(), cut + 1));
    return new HdlText(
        source.fileName(),
        "constant rom : pixrom_unknown := ("
            + list
            + (list.contains("--") ? "\n" : "")
            + (open ? ";" : ");")
            + rest);
  }

  List<Imported> read() {
    return search().finish();
  }

  /** Every table and case, whether it is a picture or not. */
  Findings search() {
    VhdlFile file = VhdlSyntax.parse(text);
    List<VhdlFile> packages = packages(file);
    List<VhdlFile.Comment> comments = file.comments();
    if (file.errors().isEmpty()) {
      file.units().forEach(unit -> part(unit, file).ifPresent(part -> part.read(packages, beside)));
    } else {
      VhdlScraps.Found scraps = VhdlScraps.read(text);
      comments = scraps.comments();
      scraps.errors().forEach(findings::fail);
      String name =
          file.units().stream()
              .filter(VhdlUnit.Entity.class::isInstance)
              .map(unit -> unit.name().spelling())
              .findFirst()
              .orElse(source.stem());
      List<VhdlDeclaration> context =
          file.units().isEmpty() ? List.of() : file.units().get(0).context();
      new VhdlPart(name, text.at(0), context, scraps.body(), findings)
          .read(packages.subList(1, packages.size()), beside);
    }
    comments.forEach(comment -> findings.comment(comment.start(), comment.end()));
    return findings;
  }

  /** How the file's architectures address each instance of a unit. */
  List<TableUse> addressesOf(String rom) {
    VhdlFile file = VhdlSyntax.parse(text);
    List<VhdlFile> packages = packages(file);
    return file.units().stream()
        .flatMap(unit -> part(unit, file).stream())
        .flatMap(part -> part.addressesOf(rom, packages, beside))
        .toList();
  }

  /** The file, and those beside it that hold the packages that it uses. */
  private List<VhdlFile> packages(VhdlFile file) {
    List<VhdlFile> files = new ArrayList<>(List.of(file));
    Set<String> known = new HashSet<>();
    for (int n = 0; n < files.size() && n < MOST_PACKAGES; n++) {
      files.get(n).units().forEach(unit -> known.add(unit.name().key()));
      for (Matcher use = USE.matcher(files.get(n).text().text()); use.find(); ) {
        if (known.add(Naming.key(use.group(1)))) {
          beside.withPackage(use.group(1)).map(VhdlSyntax::parse).ifPresent(files::add);
        }
      }
    }
    return files;
  }

  private Optional<VhdlPart> part(VhdlUnit unit, VhdlFile file) {
    List<VhdlDeclaration> context = new ArrayList<>(unit.context());
    List<VhdlDeclaration> declarations = new ArrayList<>();
    List<VhdlConcurrent> statements = new ArrayList<>();
    String name = unit.name().spelling();
    if (unit instanceof VhdlUnit.Architecture inside) {
      name = inside.entity().spelling();
      for (VhdlUnit other : file.units()) {
        if (other instanceof VhdlUnit.Entity entity
            && entity.name().key().equals(inside.entity().key())) {
          context.addAll(0, entity.context());
          Stream.of(entity.generics(), entity.ports(), entity.body().declarations())
              .forEach(declarations::addAll);
          break;
        }
      }
      declarations.addAll(inside.body().declarations());
      statements.addAll(inside.body().statements());
    } else if (unit instanceof VhdlUnit.Package visible && !visible.isBody()) {
      declarations.addAll(withBody(visible, file));
    } else {
      return Optional.empty();
    }
    return Optional.of(
        new VhdlPart(
            name, unit.name().place(), context, new Body(declarations, statements), findings));
  }

  /** A package's declarations, with each that its body completes in its completed form. */
  private static List<VhdlDeclaration> withBody(VhdlUnit.Package visible, VhdlFile file) {
    List<VhdlDeclaration> body = new ArrayList<>();
    for (VhdlUnit other : file.units()) {
      if (other instanceof VhdlUnit.Package inside
          && inside.isBody()
          && inside.name().key().equals(visible.name().key())) {
        body.addAll(inside.declarations());
      }
    }
    List<VhdlDeclaration> all = new ArrayList<>();
    for (VhdlDeclaration declaration : visible.declarations()) {
      if (declaration instanceof VhdlDeclaration.Subprogram header) {
        Predicate<VhdlDeclaration> completes =
            each ->
                each instanceof VhdlDeclaration.Subprogram whole
                    && whole.name().key().equals(header.name().key());
        body.stream().filter(completes).forEach(all::add);
        body.removeIf(completes);
      } else if (!(declaration instanceof VhdlDeclaration.Data data
          && data.storage() == VhdlDeclaration.Storage.CONSTANT
          && data.initial() == null)) {
        all.add(declaration);
      }
    }
    all.addAll(body);
    return all;
  }
}
