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
        .map(folder -> new File(folder, isWindows() ? program + ".exe" : program))
        .filter(file -> file.isFile() && file.canExecute())
        .map(file -> file.toPath().toAbsolutePath())
        .findFirst();
  }

  static boolean isWindows() {
    return SYSTEM.startsWith("windows");
  }

  /** A sentence on how to get one of these simulators here. */
  static String howToInstall(List<Simulator> anyOf) {
    return howToInstall(anyOf, SYSTEM, distribution());
  }

  /**
   * @param system the operating system's name, in lower case
   * @param distribution what a Linux system says about itself
   */
  static String howToInstall(List<Simulator> anyOf, String system, String distribution) {
    if (system.startsWith("mac") && anyOf.contains(Simulator.GHDL)) {
      // Homebrew has disabled its GHDL.
      return "Unpack the macOS archive from https://github.com/ghdl/ghdl/releases, and link its bin/ghdl into /usr/local/bin.";
    }
    // MSYS2's Verilator is a Perl script, which Windows cannot start.
    String commands =
        anyOf.stream()
            .filter(each -> each != Simulator.VERILATOR || !system.startsWith("windows"))
            .map(each -> installCommand(each, system, distribution))
            .collect(Collectors.joining("   or: "));
    return commands.isEmpty()
        ? "On Windows, pixrom cannot start Verilator: use Icarus Verilog, or run pixrom in WSL."
        : "Install it with: " + commands;
  }

  private static String installCommand(Simulator simulator, String system, String distribution) {
    String name = simulator.packageName();
    boolean compiles = simulator == Simulator.VERILATOR;
    if (system.startsWith("mac")) {
      return "brew install " + (simulator == Simulator.ICARUS ? "icarus-verilog" : name);
    } else if (system.startsWith("windows")) {
      return simulator == Simulator.GHDL
          ? "winget install ghdl.ghdl.ucrt64.mcode"
          : "pacman -S mingw-w64-ucrt-x86_64-iverilog (in MSYS2; then add its ucrt64\\bin to PATH)";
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
