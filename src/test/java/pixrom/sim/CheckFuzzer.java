package pixrom.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import pixrom.board.Boards;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.sim.diagnosis.Expectation;
import pixrom.sim.run.Folders;
import pixrom.sim.source.UserDesign;
import pixrom.sim.wiring.Cable;
import pixrom.sim.wiring.Overrides;
import pixrom.sim.wiring.PinMap;
import pixrom.sim.wiring.Stimulus;

/**
 * A Jazzer target for what {@code check} reads: traces, HDL and board files. An input's first byte
 * picks the kind. Nothing is simulated, and the only thing thrown is an {@link InputException}.
 */
public final class CheckFuzzer {
  private static final List<String> NAMES = List.of("a.vcd", "a.v", "a.vhd", "a.json");
  private static final Duration LIMIT = Duration.ofSeconds(30);

  private CheckFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    if (bytes.length == 0) {
      return;
    }
    String name = NAMES.get(Math.floorMod(bytes[0], NAMES.size()));
    Path folder = Files.createTempDirectory("fuzz");
    try {
      Path file = Files.write(folder.resolve(name), Arrays.copyOfRange(bytes, 1, bytes.length));
      switch (name) {
        case "a.vcd" -> readTrace(file);
        case "a.json" -> Boards.find(file.toString());
        default -> readDesign(file, Files.createDirectory(folder.resolve("copy")));
      }
    } catch (InputException refusal) {
      assertThat(refusal.problem()).isNotEmpty();
    } finally {
      Folders.delete(folder);
    }
  }

  private static void readTrace(Path file) {
    Report report =
        Check.run(
            new Request(
                List.of(file),
                Optional.empty(),
                Overrides.NONE,
                OptionalDouble.empty(),
                Optional.empty(),
                Expectation.NONE,
                1,
                Optional.empty(),
                LIMIT,
                RunOptions.NONE),
            Feedback.NONE);
    assertThat(ReportJson.of(report, message -> message)).contains("\"faults\"");
    assertThat(ReportText.of(report)).isNotEmpty();
  }

  private static void readDesign(Path file, Path copy) throws IOException {
    UserDesign design = Specimen.read(file);
    design.copyTo(copy, true);
    design.vhdlContext();
    Cable.find(design.ports(), Overrides.NONE, PinMap.NONE);
    Stimulus.plan(design.ports(), List.of(), design::aliases, PinMap.NONE, Overrides.NONE)
        .alternatives();
  }

  /** Writes a folder of seeds for each family into the folder given. */
  public static void main(String[] args) throws IOException {
    Path traces = Path.of(args[0], "traces");
    Path designs = Path.of(args[0], "designs");
    seed(traces, "clocked", "a.vcd", trace(true));
    seed(traces, "unclocked", "a.vcd", trace(false));
    seed(designs, "verilog", "a.v", Specimen.resource("design.v"));
    seed(designs, "vhdl", "a.vhd", Specimen.resource("design.vhd"));
    seed(designs, "lab", "a.vhd", Specimen.resource("lab.vhd"));
    for (String board : List.of("basys3", "de2-115", "icebreaker")) {
      Path file = Path.of("src/main/resources/pixrom/board", board + ".json");
      seed(Path.of(args[0], "boards"), board, "a.json", Files.readString(file));
    }
  }

  private static void seed(Path folder, String seed, String name, String text) throws IOException {
    Files.write(
        Files.createDirectories(folder).resolve(seed),
        ((char) NAMES.indexOf(name) + text).getBytes(StandardCharsets.UTF_8));
  }

  /** Three frames of eight lines, each of eight clocks. */
  private static String trace(boolean clocked) {
    StringBuilder text =
        new StringBuilder(
            """
            $timescale 1ns $end $scope module top $end
            $var wire 1 c clk $end $var wire 1 h hsync $end $var wire 1 v vsync $end
            $var wire 12 p rgb [11:0] $end $upscope $end $enddefinitions $end
            """);
    for (int n = 0; n < 3 * 64; n++) {
      text.append("#%d%s".formatted(40 * n, clocked ? " 1c" : ""));
      text.append(List.of(" 0h", " 1h", "", " b1010 p", "", "", " b0 p", "").get(n % 8));
      text.append(n % 64 == 0 ? " 0v" : "").append(n % 64 == 8 ? " 1v" : "");
      text.append(clocked ? "\n#%d 0c\n".formatted(40 * n + 20) : "\n");
    }
    return text.toString();
  }
}
