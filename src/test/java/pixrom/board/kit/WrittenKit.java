package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pixrom.board.Board;
import pixrom.board.BoardPort;
import pixrom.circuit.UnitLibrary;
import pixrom.circuit.lucid.LucidUnits;
import pixrom.circuit.verilog.VerilogUnits;
import pixrom.circuit.vhdl.VhdlLibrary;
import pixrom.hdl.Language;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.VideoMode;
import pixrom.syntax.HdlText;
import pixrom.syntax.TextFinder;
import pixrom.syntax.lucid.LucidFile;
import pixrom.syntax.lucid.LucidVersion;
import pixrom.syntax.vhdl.VhdlSyntax;
import pixrom.testing.Programs;
import pixrom.testing.Result;
import pixrom.video.ColorDepth;
import pixrom.video.StagedScene;
import pixrom.workspace.KitFolder;

/** A kit in a folder, with ways to run the tools on it. */
record WrittenKit(Path folder, StagedScene stage, Board board, Language language, Kit kit) {
  static WrittenKit of(Path folder, StagedScene stage, Board board, Language language) {
    return of(folder, stage, board, language, Optional.empty());
  }

  static WrittenKit of(
      Path folder,
      StagedScene stage,
      Board board,
      Language language,
      Optional<PixelFormat> pixels) {
    return of(
        folder, stage, board, language, Kit.of(stage, board, language, pixels, Feedback.NONE));
  }

  /** A game's kit, round whatever rules the folder has. */
  static WrittenKit game(
      Path folder, StagedScene stage, Board board, Language language, PixelFormat pixels) {
    Optional<GameSource> game = Optional.of(KitFolder.gameIn(folder, language));
    return of(
        folder,
        stage,
        board,
        language,
        Kit.of(stage, board, language, Optional.of(pixels), game, Feedback.NONE));
  }

  private static WrittenKit of(
      Path folder, StagedScene stage, Board board, Language language, Kit kit) {
    new KitFolder(folder, kit, Feedback.NONE).write(KitFolder.Edits.REFUSE, Feedback.NONE);
    return new WrittenKit(folder, stage, board, language, kit);
  }

  /** The HDL files in some of the kit's folders, in the order of their names, as seen from rtl/. */
  List<String> sources(String... folders) {
    return Arrays.stream(folders)
        .flatMap(name -> kit.files().keySet().stream().filter(path -> path.startsWith(name + "/")))
        .filter(path -> path.matches(".*\\.(v|vhd|luc)"))
        .map(path -> "../" + path)
        .toList();
  }

  /** Runs a program in rtl/. An argument that is a list stands for its elements. */
  Result run(Object... command) {
    return Programs.run(
        folder.resolve("rtl"),
        Arrays.stream(command)
            .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
            .toArray());
  }

  /** Runs the kit's own bench, as its README says. */
  Result runBench() {
    Programs.require(language == Language.VHDL ? "ghdl" : "iverilog");
    return Programs.run(folder, "make", "-s", "-C", "sim");
  }

  /**
   * The pins from power-up until some video frames are over, in GHDL, in Icarus or, for Lucid, in
   * our engine.
   */
  PinRecord simulate(int frames) {
    if (language == Language.LUCID) {
      return simulateLucid(LucidVersion.V2, frames);
    }
    return simulatePressing(frames, 0);
  }

  /** The same in GHDL or Icarus, with the button up held from a clock on; from 0 is never. */
  PinRecord simulatePressing(int frames, int pressAt) {
    if (language == Language.VERILOG) {
      return inIcarus(sources("rtl"), generics("-Pprobe.", frames, pressAt));
    }
    List<String> generics = generics("-g", frames, pressAt);
    return read(run("ghdl", "-c", sources("rtl"), probe("vhd"), "-r", "probe", generics));
  }

  /** The same for Verilog that another tool has made of the design. */
  PinRecord simulateVerilog(List<String> sources, int frames) {
    return inIcarus(sources, generics("-Pprobe.", frames, 0));
  }

  private PinRecord inIcarus(List<String> sources, List<String> generics) {
    run("iverilog", "-g2005", "-o", "../probe.vvp", "-s", "probe", generics, probe("v"), sources)
        .ok();
    return read(run("vvp", "-n", "../probe.vvp"));
  }

  /** The same for a Lucid kit, read as one version of the language. */
  PinRecord simulateLucid(LucidVersion version, int frames) {
    VideoMode mode = stage.scene().mode();
    int clocks = (frames + 1) * mode.v().total() * mode.h().total() * kit.clocking().divisor();
    return EnginePins.of(this, lucidUnits(version), clocks, 0);
  }

  /** The units of rtl/, as our own front ends read them. */
  UnitLibrary units() {
    List<HdlText> texts = sources("rtl").stream().map(this::read).toList();
    return switch (language) {
      case VHDL -> new VhdlLibrary(texts.stream().map(VhdlSyntax::parse).toList());
      case VERILOG -> {
        VerilogUnits units =
            VerilogUnits.parse(texts, Map.of(), (name, from) -> Optional.of(read(name)));
        yield request -> units.find(request.unit());
      }
      default -> lucidUnits(LucidVersion.V2);
    };
  }

  private UnitLibrary lucidUnits(LucidVersion version) {
    List<HdlText> sources = sources("rtl").stream().map(this::read).toList();
    Predicate<HdlText> isLucid = text -> text.name().endsWith(".luc");
    List<HdlText> lucid = sources.stream().filter(isLucid).toList();
    assertThat(lucid)
        .allMatch(
            text -> LucidFile.parse(text, version).spelling().isEmpty(),
            "is spelled for both versions");
    LucidUnits units = LucidUnits.parse(lucid, version);
    VerilogUnits roms =
        VerilogUnits.parse(
            sources.stream().filter(isLucid.negate()).toList(), Map.of(), TextFinder.NONE);
    return request -> units.find(request.unit()).or(() -> roms.find(request.unit()));
  }

  private List<String> generics(String flag, int frames, int pressAt) {
    VideoMode mode = stage.scene().mode();
    int lines = frames * mode.v().total() + mode.v().front() + 3;
    ColorDepth depth = board.colorDepth();
    return List.of(
        flag + "CLOCKS=" + lines * mode.h().total() * kit.clocking().divisor(),
        flag + "PRESS_AT=" + pressAt,
        flag + "RED_BITS=" + depth.red(),
        flag + "GREEN_BITS=" + depth.green(),
        flag + "BLUE_BITS=" + depth.blue());
  }

  /** The probe's source. A game's buttons and switches are at rest, but for up. */
  private Path probe(String extension) {
    Path source =
        Path.of("src/test/resources/pixrom/board/kit/probe." + extension).toAbsolutePath();
    StringBuilder ties = new StringBuilder();
    for (BoardPort port : board.pinout().ports()) {
      if (port.isControl() && kit.usersFile().isPresent()) {
        String idle =
            Dialect.of(extension.equals("v") ? Language.VERILOG : Language.VHDL)
                .spell(
                    port.isActiveLow()
                        ? Actual.bit(true)
                        : Actual.zero(Nets.of(board, port).type()));
        ties.append(
            (extension.equals("v") ? ".%s(%s), " : "%s => %s, ")
                .formatted(port.id(), port.id().equals("btn_up") ? "up" : idle));
      }
    }
    try {
      return Files.writeString(
          folder.resolve("probe." + extension),
          Files.readString(source).replaceFirst("(vga_top dut|port map) \\(", "$0" + ties));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private PinRecord read(Result result) {
    return PinRecord.parse(result.ok(), stage, board.colorDepth(), kit.clocking().divisor());
  }

  /** A file, by its path from rtl/. */
  HdlText read(String name) {
    try {
      return new HdlText(name, Files.readString(folder.resolve("rtl").resolve(name)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Changes the one place in a file where some text is. */
  void edit(String path, String from, String to) {
    try {
      String text = Files.readString(folder.resolve(path));
      assertThat(text).containsOnlyOnce(from);
      Files.writeString(folder.resolve(path), text.replace(from, to));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Holds Verilog to Verilator's lint, and VHDL to both standards. */
  void assertClean() {
    if (language == Language.LUCID) {
      return;
    }
    if (language == Language.VERILOG) {
      Result lint = run("verilator", "--lint-only", "-Wall", sources("rtl"));
      assertThat(lint.ok() + lint.err()).isEmpty();
      return;
    }
    List<String> files =
        sources("rtl", "vendor", "sim").stream()
            .filter(file -> file.endsWith(".vhd"))
            .sorted(Comparator.comparing(file -> file.contains("board_top")))
            .toList();
    for (String standard : List.of("93", "08")) {
      Result analysis = run("ghdl", "-a", "--std=" + standard, "--workdir=..", files);
      assertThat(analysis.ok() + analysis.err()).isEmpty();
    }
  }
}
