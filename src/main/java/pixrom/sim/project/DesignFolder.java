package pixrom.sim.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pixrom.model.InputException;
import pixrom.syntax.HdlText;
import pixrom.syntax.TextFinder;

/** The files behind what a user named, and the one way by which a design may read them. */
public final class DesignFolder {
  private static final int MAX_FILES = 50_000;

  /** These hold nothing that a design could need. */
  private static final Pattern IGNORED_FOLDER =
      Pattern.compile(
          "\\..*|__MACOSX|.*\\.(hw|sdk|tmp)|db|incremental_db|greybox_tmp|obj_dir|xsim\\.dir|isim"
              + "|node_modules|rtl_work|gate_work|_xmsgs|_ngo");

  /** Hidden files, and the empty shells that ModelSim makes of Verilog modules. */
  private static final Pattern IGNORED_FILE = Pattern.compile("\\..*|_primary\\.vhd");

  /** Tools write these. A memory file or a block design's HDL may survive nowhere else. */
  private static final Pattern GENERATED_FOLDER =
      Pattern.compile(
          "(?:.*/)?(?:[^/]*\\.(runs|sim|cache|gen|ip_user_files)|output_files|netgen|example_design"
              + "|ipcore_dir/[^/]+|simulation/(modelsim|questa|qsim|functional|timing)"
              + "|[^/]*\\.srcs/[^/]+/(ip|bd))/.*");

  private final List<Path> named;
  private final boolean confined;
  private final List<Path> roots = new ArrayList<>();
  private final Map<Path, Path> files = new LinkedHashMap<>();
  private final Set<Path> generated = new HashSet<>();
  private final Set<Path> neighbours = new HashSet<>();
  private final Map<String, List<Path>> byName = new HashMap<>();
  private final Map<Path, FileKind> sniffed = new HashMap<>();
  private final Map<Path, HdlText> texts = new LinkedHashMap<>();

  /**
   * Looks through files and folders. A project file stands for its folder.
   *
   * @param confined whether nothing may be read outside those folders and the named files' own
   */
  public DesignFolder(List<Path> named, boolean confined) {
    this.named = List.copyOf(named);
    this.confined = confined;
    for (Path path : named) {
      if (!Files.exists(path)) {
        throw new InputException("there is no such file or folder", "Check the name.")
            .inFile(path.toString());
      }
      real(Files.isDirectory(path) ? path : FileNames.folderOf(path)).ifPresent(roots::add);
      real(path).ifPresent(roots::add);
    }
    List<Path> single = new ArrayList<>();
    for (Path path : named) {
      if (Files.isDirectory(path)) {
        collect(path);
      } else if (FileKind.of(path) == FileKind.PROJECT) {
        collect(FileNames.folderOf(path));
      } else {
        add(path);
        single.add(path);
      }
    }
    single.stream().map(FileNames::folderOf).distinct().forEach(this::addNeighbours);
  }

  private void collect(Path root) {
    Set<Path> visited = new HashSet<>();
    Deque<Path> folders = new ArrayDeque<>(List.of(root));
    while (!folders.isEmpty()) {
      Path folder = folders.removeFirst();
      boolean fresh = real(folder).filter(visited::add).isPresent();
      for (Path entry : fresh ? entries(folder) : List.<Path>of()) {
        if (!Files.isDirectory(entry)) {
          addFound(root, entry);
        } else if (!IGNORED_FOLDER.matcher(FileNames.name(entry)).matches()) {
          folders.add(entry);
        }
      }
      if (files.size() + visited.size() > MAX_FILES) {
        throw new InputException(
                "the folder holds more than " + MAX_FILES + " files",
                "Give the design's own folder, or its files.")
            .inFile(root.toString());
      }
    }
  }

  private void addFound(Path root, Path file) {
    if (Files.isRegularFile(file) && !IGNORED_FILE.matcher(FileNames.name(file)).matches()) {
      String inside =
          FileNames.identity(root)
              .relativize(FileNames.identity(file))
              .toString()
              .replace('\\', '/');
      if (add(file) && GENERATED_FOLDER.matcher(inside).matches()) {
        generated.add(file.normalize());
      }
    }
  }

  /** Constraints and memory files beside a named source count; other sources there do not. */
  private void addNeighbours(Path folder) {
    for (Path entry : entries(folder)) {
      if (Files.isRegularFile(entry) && add(entry)) {
        neighbours.add(entry.normalize());
      }
    }
  }

  private boolean add(Path file) {
    Path path = file.normalize();
    if (files.putIfAbsent(FileNames.identity(path), path) != null) {
      return false;
    }
    byName.computeIfAbsent(fold(FileNames.name(path)), name -> new ArrayList<>()).add(path);
    return true;
  }

  private List<Path> entries(Path folder) {
    try (Stream<Path> listing = Files.list(folder)) {
      return listing.sorted().filter(this::allows).toList();
    } catch (IOException | UncheckedIOException e) {
      // A folder that the user may not read holds nothing that their tools could have built.
      return List.of();
    }
  }

  private static Optional<Path> real(Path path) {
    try {
      return Optional.of(path.toRealPath());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Whether a file may be read, wherever its links lead. */
  private boolean allows(Path file) {
    return !confined
        || real(file).filter(path -> roots.stream().anyMatch(path::startsWith)).isPresent();
  }

  /** What the user gave. */
  public List<Path> named() {
    return named;
  }

  /** Every file, the shallower first, and those that tools generate last. */
  public List<Path> files() {
    return files.values().stream().sorted(Comparator.comparing(this::isGenerated)).toList();
  }

  public List<Path> files(FileKind kind) {
    return files().stream().filter(file -> FileKind.of(file) == kind).toList();
  }

  /**
   * What a file is. Sources are often handed in as {@code .txt}, so their first line counts too.
   */
  public FileKind kindOf(Path file) {
    return FileNames.extension(file).matches("txt|") && !isGenerated(file)
        ? sniffed.computeIfAbsent(file, FileKind::ofPlainText)
        : FileKind.of(file);
  }

  /** Whether a file lies in a folder that a tool fills. */
  public boolean isGenerated(Path file) {
    return generated.contains(file);
  }

  /** Whether a file was not given, and merely lies beside one that was. */
  public boolean isNeighbour(Path file) {
    return neighbours.contains(file);
  }

  /** The files in a folder that was not given, if it may be read. */
  public List<Path> filesIn(Path folder) {
    return entries(folder).stream().filter(Files::isRegularFile).toList();
  }

  /**
   * The file that a source or a project file means by a path. The path may be stale, in other
   * letter case or another machine's, so the file that matches most of its end is taken.
   */
  public Optional<Path> locate(String written, Path from) {
    String path = written.strip().replace('\\', '/');
    Path folder = FileNames.folderOf(from);
    Stream<Path> elsewhere =
        byName.getOrDefault(fold(path.substring(path.lastIndexOf('/') + 1)), List.of()).stream()
            .sorted(
                Comparator.comparing(this::isGenerated)
                    .thenComparing(file -> -sharedEnd(path, file))
                    .thenComparing(FileNames.nearestTo(from)));
    return Stream.of(
            FileNames.resolve(folder, path).stream(),
            FileNames.resolve(folder.resolve(".."), path)
                .filter(file -> path.contains("/"))
                .stream(),
            elsewhere,
            FileNames.resolve(folder.resolve(".."), path).stream(),
            FileNames.resolve(Path.of(""), path).stream())
        .flatMap(paths -> paths)
        .filter(file -> Files.isRegularFile(file) && allows(file))
        .findFirst()
        .map(file -> files.getOrDefault(FileNames.identity(file), file));
  }

  /** How many names, counted from the end, a written path shares with a file's. */
  private static int sharedEnd(String written, Path file) {
    List<String> names = List.of(written.split("/", -1));
    Path whole = FileNames.identity(file);
    int count = 0;
    while (count < Math.min(names.size(), whole.getNameCount())
        && names
            .get(names.size() - 1 - count)
            .equalsIgnoreCase(whole.getName(whole.getNameCount() - 1 - count).toString())) {
      count++;
    }
    return count;
  }

  /** Takes these texts for those of some files, given by their absolute paths. */
  public void readInstead(Map<String, String> unsaved) {
    unsaved.forEach(
        (place, text) ->
            Optional.ofNullable(files.get(Path.of(place)))
                .ifPresent(file -> texts.put(file, new HdlText(file.toString(), text))));
  }

  /** A file's text, read once. Its name is the path. */
  public HdlText text(Path file) {
    return texts.computeIfAbsent(file, path -> new HdlText(path.toString(), SourceText.read(path)));
  }

  /** Finds the include and memory files that sources name. */
  public TextFinder finder() {
    return (name, from) ->
        locate(name, FileNames.resolve(Path.of(""), from.file().name()).orElse(named.get(0)))
            .map(this::text);
  }

  /** The files in which a change could matter, and their folders, in which more may appear. */
  public List<Path> dependencies() {
    List<Path> read =
        files().stream()
            .filter(file -> !isGenerated(file))
            .filter(
                file ->
                    FileKind.of(file) != FileKind.OTHER
                        || FileKind.MEMORY_FILES.contains(FileNames.extension(file)))
            .toList();
    return Stream.concat(read.stream(), read.stream().map(FileNames::folderOf).distinct()).toList();
  }
}
