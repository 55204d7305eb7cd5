package pixrom.sim.source;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pixrom.format.DecodedText;
import pixrom.model.InputException;
import pixrom.sim.project.FileKind;
import pixrom.sim.project.FileNames;
import pixrom.sim.project.SourceText;

/**
 * The copy of a design that a simulator runs, so that the user's folder is never written to.
 *
 * <p>Its files have plain names of our own, so no name of the user's reaches a tool's command line
 * or Verilator's makefile. Every line keeps its number.
 */
public final class WorkingCopy {
  private static final String DEFINES = "pixrom_defines.v";
  private static final long MAX_SPARE_BYTES = 32 << 20;
  private static final Pattern FILE_NAME =
      Pattern.compile("\"([^\"]{0,400}\\w\\.[A-Za-z]\\w{0,5})\"");
  private static final Pattern OWN_NAME = Pattern.compile("(?:\\./)?(pixrom_source_\\d+\\.\\w+)");

  private final Catalog catalog;
  private final Hierarchy hierarchy;
  private final Path folder;
  private final Map<Path, String> names = new LinkedHashMap<>();
  private final List<String> compiled = new ArrayList<>();
  private final Set<String> registers = new LinkedHashSet<>();

  WorkingCopy(Catalog catalog, Hierarchy hierarchy, Path folder, boolean adapted)
      throws IOException {
    this.catalog = catalog;
    this.hierarchy = hierarchy;
    this.folder = folder;
    copySpareMemoryFiles();
    writeDefines();
    Set<Path> included =
        hierarchy.files().stream()
            .flatMap(source -> source.includes().values().stream())
            .map(FileNames::identity)
            .collect(Collectors.toSet());
    for (SourceFile source : hierarchy.files()) {
      List<SourcePatch> edits = fileNameEdits(source);
      if (source.language() == SourceLanguage.VHDL) {
        edits.addAll(VhdlLibraries.edits(source.tokens()));
      }
      for (DesignUnit unit : adapted ? source.units() : List.<DesignUnit>of()) {
        edits.addAll(zero(new Declared(source, unit)));
        edits.addAll(mend(new Declared(source, unit)));
      }
      // Simulators read Latin-1, and GHDL refuses its control codes even in comments.
      String text =
          SourcePatch.apply(source.text(), 0, source.text().length(), edits)
              .replaceAll("[^\\t\\n\\r -~\\xA0-\\xFF]", " ");
      Files.writeString(
          folder.resolve(nameOf(source.path())), text + "\n", StandardCharsets.ISO_8859_1);
      if (!included.contains(FileNames.identity(source.path()))) {
        compiled.add(nameOf(source.path()));
      }
    }
  }

  private List<SourcePatch> mend(Declared declared) {
    DesignUnit unit = declared.unit();
    if (declared.source().language() == SourceLanguage.VERILOG) {
      return Stream.concat(
              Sensitivity.ofVerilog(unit).stream(), Redeclarations.edits(unit).stream())
          .toList();
    }
    return catalog.lookUp(unit.key(), DesignUnit.Kind.CIRCUIT, declared.source()).stream()
        .findFirst()
        .map(entity -> Sensitivity.ofVhdl(unit, entity.unit()))
        .orElse(List.of());
  }

  private List<SourcePatch> zero(Declared declared) {
    DesignUnit unit = declared.unit();
    if (unit.kind() == DesignUnit.Kind.LIBRARY) {
      return List.of();
    }
    List<SourceTokens> libraries =
        hierarchy.units().stream()
            .map(Declared::unit)
            .filter(each -> each.kind() == DesignUnit.Kind.LIBRARY)
            .map(DesignUnit::tokens)
            .toList();
    Zeroing zeroing =
        declared.source().language() == SourceLanguage.VHDL
            ? VhdlZeroing.of(
                unit,
                catalog.whole(declared).stream().map(part -> part.unit().tokens()).toList(),
                libraries)
            : VerilogZeroing.of(unit, hierarchy.files().stream().map(SourceFile::tokens).toList());
    if (hierarchy.units().stream().anyMatch(used -> used.unit().key().equals(unit.key()))) {
      registers.addAll(zeroing.registers());
    }
    return zeroing.edits();
  }

  /** Points each string that names a file at that file's copy. */
  private List<SourcePatch> fileNameEdits(SourceFile source) throws IOException {
    List<SourcePatch> edits = new ArrayList<>();
    source
        .includes()
        .forEach(
            (token, path) -> edits.add(SourcePatch.replacing(token, '"' + nameOf(path) + '"')));
    for (SourceToken token : source.tokens().stream().filter(SourceToken::isString).toList()) {
      Matcher literal = FILE_NAME.matcher(token.text());
      Optional<Path> file =
          literal.matches()
              ? catalog.design().folder().locate(literal.group(1), source.path())
              : Optional.empty();
      if (file.isPresent()) {
        // A bare name is kept, since a parameter that carries it may be just that long.
        String name =
            literal.group(1).matches("\\w[\\w.-]*") ? literal.group(1) : nameOf(file.get());
        copyData(file.get(), name);
        edits.add(SourcePatch.replacing(token, '"' + name + '"'));
      }
    }
    return edits;
  }

  private void writeDefines() throws IOException {
    Map<String, String> defines = catalog.design().defines();
    if (!defines.isEmpty() && hierarchy.top().source().language() == SourceLanguage.VERILOG) {
      Files.write(
          folder.resolve(DEFINES),
          defines.entrySet().stream()
              .map(
                  macro ->
                      "`define " + macro.getKey() + " " + macro.getValue().replaceAll("\\R", " "))
              .toList());
      compiled.add(DEFINES);
    }
  }

  /** A design may open a file by a name that it works out, which no string literal shows. */
  private void copySpareMemoryFiles() throws IOException {
    long bytes = 0;
    List<Path> memories =
        catalog.design().folder().files().stream()
            .filter(file -> FileKind.MEMORY_FILES.contains(FileNames.extension(file)))
            .sorted(FileNames.nearestTo(hierarchy.top().path()))
            .toList();
    for (Path file : memories) {
      if (Files.isReadable(file)
          && bytes + Files.size(file) <= MAX_SPARE_BYTES
          && !Files.exists(folder.resolve(FileNames.name(file)))) {
        bytes += Files.size(file);
        copyData(file, FileNames.name(file));
      }
    }
  }

  /** Simulators stop at a byte-order mark, so a file that has one is copied as plain text. */
  private void copyData(Path file, String name) throws IOException {
    byte[] bytes = SourceText.bytes(file);
    boolean text =
        FileKind.MEMORY_FILES.contains(FileNames.extension(file))
            && DecodedText.of(bytes).byteOrderMark();
    Files.write(
        folder.resolve(name),
        text ? SourceText.read(file).getBytes(StandardCharsets.UTF_8) : bytes);
  }

  private String nameOf(Path file) {
    String extension = FileNames.extension(file).replaceAll("\\W", "");
    return names.computeIfAbsent(
        file.normalize(), path -> "pixrom_source_" + names.size() + "." + extension);
  }

  public Path folder() {
    return folder;
  }

  /** The files to compile, in order, by their names in the folder. */
  public List<String> sources() {
    return List.copyOf(compiled);
  }

  /** The registers that were given zero as their initial value. */
  public List<String> zeroedRegisters() {
    return List.copyOf(registers);
  }

  /** An error, placed where a VHDL unit first mentions a name, if it does. */
  public InputException atDeclaration(String unit, String name, InputException error) {
    return hierarchy.units().stream()
        .filter(declared -> declared.unit().key().equals(unit))
        .flatMap(declared -> catalog.whole(declared).stream())
        .flatMap(
            part ->
                part.unit().tokens().stream()
                    .filter(token -> token.text().equals(name))
                    .map(token -> error.atLine(token.line()).inFile(part.path().toString())))
        .findFirst()
        .orElse(error);
  }

  /** A tool's message with the copies' names turned back into the user's. */
  public String withUsersNames(String message) {
    Map<String, String> originals = new HashMap<>();
    names.forEach((path, name) -> originals.put(name, path.toString()));
    return OWN_NAME
        .matcher(message)
        .replaceAll(
            name -> Matcher.quoteReplacement(originals.getOrDefault(name.group(1), name.group())));
  }
}
