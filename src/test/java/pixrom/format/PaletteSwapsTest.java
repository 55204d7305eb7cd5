package pixrom.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.circuit.RunningUnit;
import pixrom.circuit.lucid.LucidUnits;
import pixrom.edit.EditState;
import pixrom.edit.PaletteEdits;
import pixrom.edit.SwapEdits;
import pixrom.format.project.ProjectFile;
import pixrom.model.CounterOrigin;
import pixrom.model.Feedback;
import pixrom.model.Palette;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Recipe;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.syntax.HdlText;
import pixrom.testing.Art;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;
import pixrom.testing.Result;
import pixrom.video.Modes;
import pixrom.workspace.InputFiles;

/** Palette swaps from the model, through files, to the programs that read their exports. */
class PaletteSwapsTest {
  private static final Path FROZEN =
      Path.of("src/test/resources/pixrom/format/project/version-3-swaps.pixrom");

  /** The three pixels in their own colours, in "ice" and in "Dark red". */
  private static final List<String> COLORS =
      List.of("F00", "0F0", "FFF", "00F", "0F0", "9CF", "800", "0F0", "FFF");

  @TempDir Path folder;

  private static Project project() {
    List<Swatch> entries =
        List.of(
            new Swatch("Coat", new Rgb444(0xF00))
                .withColorIn("ice", new Rgb444(0x00F))
                .withColorIn("Dark red", new Rgb444(0x800)),
            new Swatch("Eye", new Rgb444(0x0F0)),
            new Swatch("Boot", Rgb444.WHITE).withColorIn("ice", new Rgb444(0x9CF)));
    return Project.of(
        Sprite.of("enemy", new Palette("", entries, List.of("ice", "Dark red")), Art.grid("012")),
        new Scene(
            "scene",
            Modes.VGA,
            CounterOrigin.PICTURE,
            Rgb444.BLACK,
            List.of(
                new PlacedSprite("enemy", 0, 0),
                new PlacedSprite("enemy", 3, 0).withSwap("ice"),
                new PlacedSprite("enemy", 6, 0).withSwap("Dark red"))));
  }

  private static String saved(Project project) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProjectFile.write(project, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static List<String> swapsShown(EditState state) {
    return state.project().get(Scene.class, "scene").things().stream()
        .map(thing -> ((PlacedSprite) thing).look().swap())
        .toList();
  }

  @Test
  void theFrozenFileOpensWholeAndIsWrittenTheSame() throws IOException {
    String text = Files.readString(FROZEN);

    assertThat(ProjectFile.read(text)).isEqualTo(project());
    assertThat(saved(project())).isEqualToNormalizingNewlines(text);
    assertThatThrownBy(() -> ProjectFile.read(text.replace("\"swap\": \"ice", "\"swap\": \"icy")))
        .hasMessageContainingAll("\"scene\"", "no swap called \"icy\"");
    assertThatThrownBy(() -> ProjectFile.read(text.replace("{\"ice\": \"9", "{\"icy\": \"9")))
        .hasMessageContainingAll("colors[2]", "no swap called \"icy\"");
  }

  @Test
  void thingsAndRecipesFollowARenamedSwapAndWithNoneLeftItIsVersion1() throws IOException {
    Recipe recipe =
        new Recipe("png", List.of("enemy"), "a.png", new TreeMap<>(Map.of("swap", "ice")));
    EditState start = EditState.of(project().withRecipes(List.of(recipe)));

    EditState renamed = SwapEdits.rename(start, 1, "frost");
    EditState removed = SwapEdits.remove(SwapEdits.remove(renamed, "frost"), "Dark red");

    assertThat(swapsShown(renamed)).containsExactly("", "frost", "Dark red");
    assertThat(renamed.project().recipes().get(0).options()).containsEntry("swap", "frost");
    assertThat(swapsShown(removed)).containsOnly("");
    assertThat(saved(removed.project().withRecipes(List.of())))
        .contains("\"pixrom\": 1")
        .doesNotContain("swap");
  }

  @Test
  void everySwapLooksTheSameAfterItsPaletteIsSortedSharedOrReplaced() {
    EditState start = EditState.of(project());
    for (EditState changed :
        List.of(
            PaletteEdits.sort(start, PaletteEdits.Order.values()[1]),
            PaletteEdits.share(start),
            PaletteEdits.adopt(start, Art.COLORS))) {
      assertThat(swapsShown(changed)).isEqualTo(swapsShown(start));
      for (String swap : swapsShown(start)) {
        assertThat(Art.colors(changed.sprite().in(swap), 0))
            .isEqualTo(Art.colors(start.sprite().in(swap), 0));
      }
    }
  }

  @Test
  void entriesThatOnlyASwapTellsApartStayApartInAnotherPalette() {
    Swatch eye = new Swatch("Eye", new Rgb444(0xF00));
    Swatch coat = eye.withName("Coat").withColorIn("ice", new Rgb444(0x00F));
    Sprite enemy =
        Sprite.of("enemy", new Palette("", List.of(coat, eye), List.of("ice")), Art.grid("01"));

    Sprite moved = PaletteEdits.adopt(EditState.of(Project.of(enemy)), Art.COLORS).sprite();

    assertThat(Art.colors(moved, 0)).isEqualTo(Art.colors(enemy, 0));
    assertThat(Art.colors(moved.in("ice"), 0)).isEqualTo(Art.colors(enemy.in("ice"), 0));
  }

  private List<String> firstPixels(Path image, int count) {
    return Programs.run(folder, "convert", image, "-crop", count + "x1+0+0", "-depth", 8, "txt:-")
        .ok()
        .lines()
        .skip(1)
        .map(line -> line.replaceAll(".*#(.).(.).(.).*", "$1$2$3"))
        .toList();
  }

  @Test
  void aSceneAndAnImageShowTheSwapThatIsChosen() {
    Pixrom.run("render", FROZEN, "-o", folder.resolve("scene.png")).ok();
    Pixrom.run("export", FROZEN, "--swap", "ice", "-o", folder.resolve("ice.png")).ok();

    assertThat(firstPixels(folder.resolve("scene.png"), 9)).isEqualTo(COLORS);
    assertThat(firstPixels(folder.resolve("ice.png"), 3)).isEqualTo(COLORS.subList(3, 6));
  }

  @Test
  void swapsThatAreLeftOutOrUnknownAreNamed() {
    Result unknown = Pixrom.run("export", FROZEN, "-f", "coe", "--swap", "fire");

    assertThat(Pixrom.run("export", FROZEN, "-f", "coe").err())
        .contains("(ice, Dark red) are not written", "--pixels index");
    assertThat(unknown.exit()).isEqualTo(2);
    assertThat(unknown.err()).contains("\"fire\"", "ice, Dark red");
  }

  /** An export as indices, which still imports in the sprite's own colours. */
  private Path indexed(String format, String name) {
    Path file = folder.resolve(name);
    Pixrom.run("export", FROZEN, "-f", format, "--pixels", "index", "-o", file).ok();
    assertThat(Art.colors(InputFiles.project(file, Feedback.NONE).all(Sprite.class).get(0), 0))
        .isEqualTo(Art.colors(project().get(Sprite.class, "enemy"), 0));
    return file;
  }

  private static List<String> printed(Result result) {
    return result
        .ok()
        .lines()
        .map(line -> "%03X".formatted(Integer.parseInt(line.strip())))
        .toList();
  }

  @Test
  void ghdlLooksUpEverySwapByItsConstant() throws IOException {
    Files.writeString(
        folder.resolve("user.vhd"),
        """
        library ieee; use ieee.numeric_std.all; use std.textio.all; use work.enemy_pkg.all;
        entity user is end;
        architecture test of user is
          type list is array (0 to 2) of natural;
          constant SWAPS : list := (0, ENEMY_SWAP_ICE, ENEMY_SWAP_DARK_RED);
        begin
          process variable text : line; begin
            for n in 0 to 8 loop
              write(text, to_integer(unsigned(enemy_palette(
                SWAPS(n / 3) * ENEMY_PALETTE_STRIDE + to_integer(unsigned(enemy(0, n mod 3)))))));
              writeline(output, text);
            end loop;
            wait;
          end process;
        end;
        """);

    assertThat(
            printed(
                Programs.run(
                    folder,
                    "ghdl",
                    "-c",
                    indexed("vhdl-array", "enemy.vhd"),
                    "user.vhd",
                    "-r",
                    "user")))
        .isEqualTo(COLORS);
  }

  @Test
  void gccDoesToo() throws IOException {
    indexed("c", "enemy.h");
    Files.writeString(
        folder.resolve("user.c"),
        """
        #include <stdio.h>
        #include "enemy.h"
        int main(void) {
          int swaps[] = {0, ENEMY_SWAP_ICE, ENEMY_SWAP_DARK_RED};
          for (int n = 0; n < 9; n++)
            printf("%d\\n", enemy_palette[swaps[n / 3] * ENEMY_PALETTE_STRIDE + enemy[n % 3]]);
        }
        """);

    assertThat(printed(Programs.run(folder, "sh", "-c", "gcc -Wall -Werror user.c && ./a.out")))
        .isEqualTo(COLORS);
  }

  @Test
  void icarusFindsThemInThePalettesRom() throws IOException {
    indexed("verilog-rom", "enemy.v");
    Files.writeString(
        folder.resolve("user.v"),
        """
        module user;
          reg clk = 0; reg [1:0] swap, addr; wire [1:0] index; wire [11:0] color;
          enemy_rom pixels (clk, addr, index);
          enemy_palette_rom colors (clk, {swap, index}, color);
          initial for (swap = 0; swap < 3; swap = swap + 1) for (addr = 0; addr < 3; addr = addr + 1) begin
            repeat (4) #1 clk = !clk;
            $display("%d", color);
          end
        endmodule
        """);
    Programs.run(folder, "iverilog", "-o", "user.vvp", "user.v", "enemy.v", "enemy_palette.v").ok();

    assertThat(printed(Programs.run(folder, "vvp", "user.vvp"))).isEqualTo(COLORS);
  }

  @Test
  void theLucidModuleTakesTheSwapAsAnInput() throws IOException {
    HdlText text = new HdlText("enemy.luc", Files.readString(indexed("lucid-array", "enemy.luc")));
    LucidUnits units = LucidUnits.parse(List.of(text));
    RunningUnit module =
        new RunningUnit(
            units.find("enemy").orElseThrow(), request -> units.component(request.unit()));

    assertThat(
            Stream.iterate(0, n -> n + 1)
                .limit(9)
                .map(
                    n ->
                        "%03X"
                            .formatted(module.set("swap", n / 3).set("addr", n % 3).get("color"))))
        .isEqualTo(COLORS);
  }
}
