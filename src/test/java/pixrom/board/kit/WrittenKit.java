package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pixrom.board.Board;
import pixrom.hdl.Language;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.VideoMode;
import pixrom.syntax.HdlText;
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
    Kit kit = Kit.of(stage, board, language, pixels, Feedback.NONE);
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

  /** The pins from power-up until some video frames are over, in GHDL or Icarus. */
  PinRecord simulate(int frames) {
    if (language == Language.VHDL) {
      return read(
          run("ghdl", "-c", sources("rtl"), probe("vhd"), "-r", "probe", generics("-g", frames)));
    }
    return simulateVerilog(sources("rtl"), frames);
  }

  /** The same for Verilog that another tool has made of the design. */
  PinRecord simulateVerilog(List<String> sources, int frames) {
    run(
            "iverilog",
            "-g2005",
            "-o",
            "../probe.vvp",
            "-s",
            "probe",
            generics("-Pprobe.", frames),
            probe("v"),
            sources)
        .ok();
    return read(run("vvp", "-n", "../probe.vvp"));
  }

  private List<String> generics(String flag, int frames) {
    VideoMode mode = stage.scene().mode();
    int lines = frames * mode.v().total() + mode.v().front() + 3;
    ColorDepth depth = board.colorDepth();
    return List.of(
        flag + "CLOCKS=" + lines * mode.h().total() * kit.clocking().divisor(),
        flag + "RED_BITS=" + depth.red(),
        flag + "GREEN_BITS=" + depth.green(),
        flag + "BLUE_BITS=" + depth.blue());
  }

  private static Path probe(String extension) {
    return Path.of("src/test/resources/pixrom/board/kit/probe." + extension).toAbsolutePath();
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
}
