package pixrom.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pixrom.format.project.ProjectFile;
import pixrom.model.CounterOrigin;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.Lists;
import pixrom.model.Palette;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.Thing;
import pixrom.model.VideoMode;
import pixrom.sim.design.FolderSurvey;
import pixrom.sim.project.DesignFolder;
import pixrom.sim.run.Simulator;
import pixrom.sim.source.UserDesign;
import pixrom.testing.Programs;
import pixrom.video.Modes;
import pixrom.workspace.AtomicFile;

/** The test design in one language, with changes made to its text. */
public record Specimen(Simulator simulator, boolean isVhdl, String text) {
  /** A mode small enough for two frames to take a moment in any simulator. */
  public static final VideoMode TINY =
      Modes.withTimings(
          25_000_000,
          new VideoMode.Axis(96, 8, 12, 12, false),
          new VideoMode.Axis(64, 4, 3, 9, false));

  private static final int[] SPRITE = {
    0xF00, 0xF00, 0xF80, 0x0F0, 0x00F, 0xF00, 0xFFF, 0x000, 0x000, 0x08F, 0xF00, 0xF00, 0xA5C,
    0x000, 0x000, 0xF00, 0x000, 0x000, 0x123, 0xFF0
  };

  /** The correct design at 640x480. */
  static Specimen standard(Simulator simulator) {
    Programs.require(simulator == Simulator.ICARUS ? "iverilog" : simulator.key());
    boolean vhdl = simulator == Simulator.GHDL;
    return new Specimen(simulator, vhdl, resource(vhdl ? "design.vhd" : "design.v"));
  }

  /** The correct design at 640x480 for the built-in simulator, in {@code vhd} or {@code v}. */
  static Specimen builtin(String extension) {
    return new Specimen(
        Simulator.BUILTIN, extension.equals("vhd"), resource("design." + extension));
  }

  public static Specimen tiny(Simulator simulator) {
    return standard(simulator).shrunk();
  }

  public static Specimen tinyBuiltin(String extension) {
    return builtin(extension).shrunk();
  }

  private Specimen shrunk() {
    return set("H_ACTIVE", 96)
        .set("H_FRONT", 8)
        .set("H_SYNC", 12)
        .set("H_LAST", 127)
        .set("V_ACTIVE", 64)
        .set("V_FRONT", 4)
        .set("V_SYNC", 3)
        .set("V_LAST", 79);
  }

  public static String resource(String name) {
    try (InputStream in = Specimen.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(Path file, String text) {
    AtomicFile.createFolders(file.getParent());
    AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
    return file;
  }

  /** What the correct design shows, with some more things. */
  public static Project project(VideoMode mode, Thing... more) {
    List<Rgb444> colours = Arrays.stream(SPRITE).distinct().mapToObj(Rgb444::new).toList();
    Sprite sprite =
        Sprite.of(
            "flag",
            Palette.ofColors(colours),
            Grid.of(5, 4, (x, y) -> colours.indexOf(new Rgb444(SPRITE[y * 5 + x]))));
    Thing placed = new PlacedSprite("flag", 20, 10).withLook(PlacedSprite.Look.PLAIN.withScale(2));
    return Project.of(
        sprite,
        new Scene(
            "scene",
            mode,
            CounterOrigin.PICTURE,
            new Rgb444(0x024),
            Lists.inserted(List.of(more), 0, placed)));
  }

  static Path save(Project project, Path folder) {
    Path file = folder.resolve("expected.pixrom");
    AtomicFile.write(file, out -> ProjectFile.write(project, out));
    return file;
  }

  Specimen set(String constant, int value) {
    Matcher declaration =
        Pattern.compile("((?:constant|localparam) " + constant + " .*= '?)\\d+").matcher(text);
    assertThat(declaration.find()).as(constant).isTrue();
    return new Specimen(simulator, isVhdl, declaration.replaceFirst("$1" + value));
  }

  /** Replaces text that both languages share. */
  public Specimen change(String from, String to) {
    assertThat(text).contains(from);
    return new Specimen(simulator, isVhdl, text.replace(from, to));
  }

  /** Exchanges what two outputs are assigned. */
  Specimen swap(String a, String b) {
    String assign = isVhdl() ? " <= " : " = ";
    return change(a + assign, "@@").change(b + assign, a + assign).change("@@", b + assign);
  }

  Specimen inVhdl(String from, String to) {
    return isVhdl() ? change(from, to) : this;
  }

  Specimen inVerilog(String from, String to) {
    return isVhdl() ? this : change(from, to);
  }

  public Path writeTo(Path folder) {
    return write(folder.resolve(isVhdl() ? "design.vhd" : "design.v"), text);
  }

  Verdict check(Path folder, Object... flags) {
    return Verdict.of(
        Stream.concat(Stream.of(writeTo(folder), "--simulator", simulator.key()), Stream.of(flags))
            .toArray());
  }

  /** Checks a design in the tiny mode against what the correct one shows. */
  Verdict checkTiny(Path folder, Object... flags) {
    return check(
        folder,
        Stream.concat(Stream.of("--expect", save(project(TINY), folder)), Stream.of(flags))
            .toArray());
  }

  /** Reads one file as {@code check} does when it is given no flags. */
  public static UserDesign read(Path source) {
    return UserDesign.of(
        new FolderSurvey(new DesignFolder(List.of(source), false), Map.of())
            .choose(Optional.empty()),
        Feedback.NONE);
  }
}
