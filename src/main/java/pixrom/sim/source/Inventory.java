package pixrom.sim.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pixrom.model.InputException;

/**
 * The files behind what a user named: files as they are, and folders without what tools generate.
 *
 * @param sources the HDL
 * @param others everything else in the folders: memory files, constraints, project files
 * @param declaredTops the top units that Vivado and Quartus project files name
 */
public record Inventory(List<Path> sources, List<Path> others, List<String> declaredTops) {
  private static final int MAX_FILES = 50_000;

  private static final Pattern GENERATED_FOLDER =
      Pattern.compile(
          "\\..*|.*\\.(runs|sim|cache|gen|hw|ip_user_files|sdk|tmp)|db|incremental_db|output_files"
              + "|greybox_tmp|obj_dir|xsim\\.dir|isim|node_modules");
  private static final Pattern GENERATED_IN_VIVADO_SOURCES =
      Pattern.compile("(?:.*/)?[^/]*\\.srcs/(sim_\\d+|[^/]+/(ip|bd))");
  private static final Pattern GENERATED_FILE =
      Pattern.compile("\\..*|.*_(stub|sim_netlist|funcsim|bb|inst)\\.(v|vhdl?)");

  /** Looks through files and folders. A Vivado project file decides which sources count. */
  public static Inventory of(List<Path> named) {
    List<Path> sources = new ArrayList<>();
    List<Path> others = new ArrayList<>();
    List<String> tops = new ArrayList<>();
    for (Path path : named) {
      boolean projectFile = Set.of("xpr", "qpf", "qsf").contains(FileNames.extension(path));
      if (!Files.exists(path)) {
        throw new InputException("there is no such file or folder", "Check the name.")
            .inFile(path.toString());
      } else if (projectFile || Files.isDirectory(path)) {
        Inventory folder = inFolder(Files.isDirectory(path) ? path : FileNames.folderOf(path));
        sources.addAll(folder.sources);
        others.addAll(folder.others);
        tops.addAll(folder.declaredTops);
      } else {
        (SourceLanguage.of(path).isPresent() ? sources : others).add(path);
      }
    }
    if (sources.isEmpty()) {
      throw new InputException(
              "there is no HDL here",
              "Give .vhd, .v or .sv files, a folder that holds some, or a .vcd trace. Lucid cannot be simulated, but the Verilog that Alchitry Labs makes of it can.")
          .inFile(named.stream().map(Path::toString).collect(Collectors.joining(", ")));
    }
    sources.addAll(sources.stream().flatMap(source -> kitWrappers(source).stream()).toList());
    return new Inventory(distinct(sources), distinct(others), tops);
  }

  /** A kit's PLL wrapper lies outside {@code rtl/}, yet shows that the clock is not the board's. */
  private static List<Path> kitWrappers(Path source) {
    Path folder = FileNames.folderOf(FileNames.identity(source));
    boolean inKit = FileNames.name(source).startsWith("vga_top.") && folder.endsWith("rtl");
    return inKit ? inFolder(folder.resolveSibling("vendor")).sources : List.of();
  }

  private static List<Path> distinct(List<Path> paths) {
    Set<Path> seen = new HashSet<>();
    return paths.stream().filter(path -> seen.add(FileNames.identity(path))).toList();
  }

  private static Inventory inFolder(Path folder) {
    List<Path> files = new ArrayList<>();
    collect(folder, files, new HashSet<>());
    List<String> tops = new ArrayList<>();
    for (Path file : List.copyOf(files)) {
      if (FileNames.extension(file).equals("qsf")) {
        VendorProjects.quartusTop(file).ifPresent(tops::add);
      } else if (FileNames.extension(file).equals("xpr")) {
        VendorProjects.Vivado project = VendorProjects.vivado(file);
        project.top().ifPresent(tops::add);
        project.applyTo(files);
      }
    }
    Map<Boolean, List<Path>> hdl =
        files.stream()
            .collect(Collectors.partitioningBy(file -> SourceLanguage.of(file).isPresent()));
    return new Inventory(
        hdl.getOrDefault(true, List.of()), hdl.getOrDefault(false, List.of()), tops);
  }

  private static void collect(Path folder, List<Path> files, Set<Path> visited) {
    List<Path> entries;
    try (Stream<Path> listing = Files.list(folder)) {
      entries = visited.add(folder.toRealPath()) ? listing.sorted().toList() : List.of();
    } catch (IOException | UncheckedIOException e) {
      // A folder that the user may not read holds nothing that their tools could have built.
      return;
    }
    for (Path entry : entries) {
      if (Files.isDirectory(entry) && !isGeneratedFolder(entry)) {
        collect(entry, files, visited);
      } else if (Files.isRegularFile(entry)
          && !GENERATED_FILE.matcher(FileNames.name(entry)).matches()) {
        files.add(entry.normalize());
      }
      if (files.size() + visited.size() > MAX_FILES) {
        throw new InputException(
            "the folder holds more than " + MAX_FILES + " files",
            "Give the design's own folder, or its files.");
      }
    }
  }

  private static boolean isGeneratedFolder(Path folder) {
    String whole = FileNames.identity(folder).toString().replace('\\', '/');
    return GENERATED_FOLDER.matcher(FileNames.name(folder)).matches()
        || GENERATED_IN_VIVADO_SOURCES.matcher(whole).matches();
  }

  /** The sources, the files that they could read, and their folders, in which more may appear. */
  public List<Path> dependencies() {
    Set<String> read = new HashSet<>(WorkingCopy.MEMORY_FILES);
    read.addAll(Set.of("vh", "svh", "xdc", "sdc"));
    Map<Path, Path> oneInEachFolder = new LinkedHashMap<>();
    sources.forEach(source -> oneInEachFolder.putIfAbsent(FileNames.folderOf(source), source));
    List<Path> all = new ArrayList<>(sources);
    oneInEachFolder.values().forEach(source -> all.addAll(filesNear(source, read)));
    all.addAll(oneInEachFolder.keySet());
    return distinct(all);
  }

  /**
   * The file that a source means by a name: beside it if it is there, else the nearest so named.
   */
  Optional<Path> locate(String written, Path from) {
    Path folder = FileNames.folderOf(from);
    String bare =
        written.substring(Math.max(written.lastIndexOf('/'), written.lastIndexOf('\\')) + 1);
    Stream<Path> direct =
        Stream.of(
                FileNames.resolve(folder, written),
                FileNames.resolve(folder.resolve(".."), written),
                FileNames.resolve(folder, bare))
            .flatMap(Optional::stream);
    Stream<Path> elsewhere =
        Stream.concat(others.stream(), sources.stream())
            .filter(file -> FileNames.name(file).equalsIgnoreCase(bare))
            .sorted(FileNames.nearestTo(from));
    Stream<Path> current = FileNames.resolve(Path.of(""), written).stream();
    return Stream.of(direct, elsewhere, current)
        .flatMap(paths -> paths)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** The files with one of some extensions: those listed here, and those beside a source. */
  List<Path> filesNear(Path source, Set<String> extensions) {
    List<Path> files = new ArrayList<>(others);
    try (Stream<Path> beside = Files.list(FileNames.folderOf(source))) {
      beside.sorted().filter(Files::isRegularFile).forEach(files::add);
    } catch (IOException e) {
      throw new InputException("the folder cannot be read", "Check its permissions.")
          .inFile(FileNames.folderOf(source).toString());
    }
    return distinct(files).stream()
        .filter(file -> extensions.contains(FileNames.extension(file)))
        .sorted(FileNames.nearestTo(source))
        .toList();
  }
}
