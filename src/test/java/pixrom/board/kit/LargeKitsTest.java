package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.board.Boards;
import pixrom.format.Readers;
import pixrom.format.project.ProjectFile;
import pixrom.hdl.Language;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;
import pixrom.video.Modes;
import pixrom.video.StagedScene;
import pixrom.workspace.AtomicFile;

/** Kits at the sizes and speeds where boards and vendors' tools have limits. */
class LargeKitsTest {
  @TempDir Path folder;

  private static StagedScene picture(int width, int height, int colors) {
    return Stages.of(
        Modes.VGA, List.of(Stages.noise(width, height, colors)), new PlacedSprite("noise", 0, 0));
  }

  private static Kit kit(StagedScene stage, String board, Language language, Feedback feedback) {
    return Kit.of(stage, Boards.find(board), language, Optional.empty(), feedback);
  }

  @Test
  void aLucidKitsLargeRomIsVerilogThatGivesEveryWord() throws IOException {
    StagedScene stage = picture(20, 15, 9);
    Kit kit = kit(stage, "alchitry-au", Language.LUCID, Feedback.NONE);
    MemoryImage words =
        new Storage(Cast.of(stage, Optional.empty()), false).roms().get(0).memory().get().words();
    Path rom =
        Files.writeString(folder.resolve("rom.v"), kit.files().get("rtl/noise_memory.v").toText());

    List<BigInteger> read =
        Readers.icarus(
            folder,
            """
            module bench;
              reg clk = 0, tick;
              reg [8:0] addr;
              wire [%d:0] data;
              integer i;
              noise_memory rom (.clk(clk), .tick(tick), .addr(addr), .data(data));
              initial for (i = 0; i < 300; i = i + 1) begin
                tick = 1; addr = i; #1 clk = 1; #1 clk = 0;
                tick = 0; addr = 0; #1 clk = 1; #1 clk = 0;
                $display("%%b", data);
              end
            endmodule
            """
                .formatted(words.wordBits() - 1),
            rom);

    assertThat(read)
        .isEqualTo(
            IntStream.range(0, 300).mapToObj(at -> BigInteger.valueOf(words.word(at))).toList());
    assertThat(kit.files()).doesNotContainKey("rtl/noise_memory.luc");
    assertThat(kit.files().get("vga.alp").toText()).contains("rtl/noise_memory.v");
    assertThat(kit(picture(16, 16, 9), "alchitry-au", Language.LUCID, Feedback.NONE).files())
        .containsKey("rtl/noise_memory.luc");
  }

  @Test
  void vivadoIsToldToTakeARomOfOverAMillionBits() throws IOException {
    Kit kit = kit(picture(400, 300, 9), "zedboard", Language.VERILOG, Feedback.NONE);
    String script = kit.files().get("constraints/large_roms.tcl").toText();
    Files.writeString(
        folder.resolve("run.tcl"), "proc set_param {name value} { puts $value }\n" + script);

    assertThat(Programs.run(folder, "tclsh", "run.tcl").ok().strip())
        .isEqualTo("rt::set_parameter var_size_limit 2097152");
    assertThat(kit.files().get("build.tcl").toText())
        .containsSubsequence("TCL.PRE [file normalize constraints/large_roms.tcl]", "launch_runs");
    assertThat(kit(picture(40, 30, 9), "zedboard", Language.VERILOG, Feedback.NONE).files())
        .doesNotContainKey("constraints/large_roms.tcl");
  }

  @Test
  void aKitThatFitsInIndexedColourIsNotSaidNotToFit() {
    List<String> notes = new ArrayList<>();

    Kit kit = kit(picture(128, 96, 9), "icebreaker", Language.VERILOG, notes::add);

    assertThat(kit.cost().fits()).isTrue();
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("indexed colour")
        .doesNotContain("not fit");
  }

  @Test
  void infoCostsASceneAsTheKitThatItWouldGet() {
    StagedScene stage = picture(128, 96, 9);
    Project project = Project.of(stage.project().get(Sprite.class, "noise"), stage.scene());
    Path file = folder.resolve("large.pixrom");
    AtomicFile.write(file, out -> ProjectFile.write(project, out));
    String scene = stage.scene().name();

    assertThat(Pixrom.run("info", file, "--board", "icebreaker", "--item", scene).err()).isEmpty();
    assertThat(
            Pixrom.run("info", file, "--board", "icebreaker", "--item", scene, "--pixels", "rgb444")
                .err())
        .contains("does not fit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de2-115", "de1-soc"})
  void aModeFasterThanTheDacIsRefused(String board) {
    assertThatThrownBy(() -> Clocking.of(Boards.find(board), Modes.named("1920x1080")))
        .hasMessageContainingAll("140 MHz", "1280x1024@60");
  }
}
