package pixrom.sim.run;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** This computer: where its programs are, and how to install more. */
final class Host {
  private static final String SYSTEM = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);

  /** An application started from macOS's Finder is not given Homebrew's folders. */
  private static final List<String> MAC_FOLDERS = List.of("/opt/homebrew/bin", "/usr/local/bin");

  private Host() {}

  static Optional<Path> find(String program) {
    List<String> folders =
        new ArrayList<>(
            List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)));
    folders.addAll(SYSTEM.startsWith("mac") ? MAC_FOLDERS : List.of());
    return folders.stream()
        .filter(folder -> !folder.isEmpty())
        .map(folder -> new File(folder, SYSTEM.startsWith("windows") ? program + ".exe" : program))
        .filter(file -> file.isFile() && file.canExecute())
        .map(file -> file.toPath().toAbsolutePath())
        .findFirst();
  }

  static String installCommand(Simulator simulator) {
    return installCommand(simulator, SYSTEM, distribution());
  }

  /**
   * @param system the operating system's name, in lower case
   * @param distribution what a Linux system says about itself
   */
  static String installCommand(Simulator simulator, String system, String distribution) {
    String name = simulator.packageName();
    boolean compiles = simulator == Simulator.VERILATOR;
    if (system.startsWith("mac")) {
      return "brew install " + (simulator == Simulator.ICARUS ? "icarus-verilog" : name);
    } else if (system.startsWith("windows")) {
      return "pacman -S mingw-w64-ucrt-x86_64-"
          + name
          + " (in MSYS2; then add its ucrt64\\bin to PATH)";
    } else if (distribution.matches("(?s).*\\b(fedora|rhel)\\b.*")) {
      return "sudo dnf install " + name + (compiles ? " make gcc-c++" : "");
    } else if (distribution.contains("suse")) {
      return "sudo zypper install " + name + (compiles ? " make gcc-c++" : "");
    } else if (distribution.matches("(?s).*\\barch\\b.*")) {
      return simulator == Simulator.GHDL
          ? "yay -S ghdl"
          : "sudo pacman -S " + name + (compiles ? " make gcc" : "");
    }
    return "sudo apt install " + name + (compiles ? " make g++" : "");
  }

  private static String distribution() {
    try (Stream<String> lines = Files.lines(Path.of("/etc/os-release"))) {
      return lines.filter(line -> line.startsWith("ID")).collect(Collectors.joining("\n"));
    } catch (IOException | UncheckedIOException notLinux) {
      return "";
    }
  }
}
