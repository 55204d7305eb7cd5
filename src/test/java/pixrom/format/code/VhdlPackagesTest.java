package pixrom.format.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.format.Art;
import pixrom.format.Readers;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.model.TextScreen;
import pixrom.testing.Pixrom;
import pixrom.testing.RealFiles;

class VhdlPackagesTest {
  private static final List<String> AWKWARD =
      List.of(
          "signal",
          "red",
          "hcount",
          "2 birds",
          "größe",
          "Cat",
          "cat",
          "a\nend;",
          "a--b",
          "colors",
          "T_2D",
          "to_rgb",
          "C_Transparent",
          "Transparent",
          "c_red",
          "C_",
          "鳥",
          "line",
          "can",
          "std_logic_vector",
          "H_START",
          "Cat_frames",
          "signal_px_pkg",
          "rgb",
          "c",
          "work");

  @TempDir Path folder;

  private Path write(Project project, String format, String... options) {
    Path file = folder.resolve("pkg.vhd");
    Art.write(
        file,
        project,
        Art.job(format, options).withItems(project.items().stream().map(Item::name).toList()));
    return file;
  }

  private static List<String> found(String pattern, Path file) throws IOException {
    return Pattern.compile(pattern, Pattern.MULTILINE)
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"93", "08"})
  void ghdlReadsEveryCellOfTheBird(String standard) {
    Path file = write(Project.of(Art.bird()), "vhdl-enum");

    assertThat(file)
        .content()
        .contains(
            "type colors is (C_Black, C_DarkGreen, C_LightGreen, C_Red, C_White, C_Pink);",
            "type T_2D is array (0 to 11, 0 to 12) of colors;",
            "constant bird : T_2D");
    assertThat(Readers.enumCells(file, standard, "bird")).isEqualTo(Art.colors(Art.bird()));
  }

  @Test
  void transparentIsTheLastLiteralAndOnlyWhereItIsUsed() {
    assertThat(Art.text(Art.sprite("s", 3, 0xF00, Art.CLEAR, 0x000), "vhdl-enum"))
        .contains(
            "(C_Red, C_Black, C_Transparent);",
            "(C_Red, C_Transparent, C_Black)",
            "C_Transparent => rgb := x\"000\"");
    assertThat(Art.text(Art.bird(), "vhdl-enum")).doesNotContain("C_Transparent");
  }

  private static Stream<Arguments> shapes() {
    return Stream.of(
            Art.sprite("s", 1, 0xF00),
            Art.sprite("s", 2, 0xF00, 0x0F0),
            Art.sprite("s", 1, 0xF00, 0x0F0),
            Art.sprite("s", 2, 0x123, 0x123, 0x123, 0x123),
            Art.sprite("s", 1, Art.CLEAR),
            Art.random(1, 37, 3, 1, 300).withName("s"))
        .flatMap(
            sprite ->
                Readers.VHDL_STANDARDS.stream().map(standard -> Arguments.of(sprite, standard)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("shapes")
  void oneElementAggregatesAnalyse(Sprite sprite, String standard) {
    Project project = Project.of(sprite);
    List<Integer> expected = Art.onBlack(sprite);

    assertThat(Readers.enumCells(write(project, "vhdl-enum"), standard, "s")).isEqualTo(expected);
    assertThat(
            Readers.ints(
                Readers.ghdl(
                    write(project, "vhdl-array", "pixels=index"),
                    standard,
                    "s_pkg",
                    Readers.everyCell("s", "s_palette(to_integer(unsigned(s(y, x))))"))))
        .isEqualTo(expected);
    assertThat(
            Readers.ints(
                Readers.ghdl(
                    write(project, "vhdl-array", "nested"),
                    standard,
                    "s_pkg",
                    "for y in s'range loop for x in s(0)'range loop show(s(y)(x)); end loop; end loop;")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"vhdl-enum, to_rgb", "vhdl-array, ''"})
  void framesAreAnArrayOfPictures(String format, String function) {
    Sprite sprite = Art.random(2, 5, 4, 3, 9);

    List<BigInteger> cells =
        Readers.ghdl(
            write(Project.of(sprite), format),
            "93",
            "art_pkg",
            "assert art = art_frames(0) severity failure; for f in art_frames'range loop "
                + Readers.everyCell("art", function + "(art_frames(f)(y, x))")
                + " end loop;");

    assertThat(Readers.ints(cells)).isEqualTo(Art.onBlack(sprite));
  }

  @ParameterizedTest
  @CsvSource({
    "vhdl-enum, to_rgb, 93",
    "vhdl-enum, to_rgb, 08",
    "vhdl-array, '', 93",
    "vhdl-array, '', 08"
  })
  void anyNamesGiveOneLegalPackageWithTheRightColours(
      String format, String function, String standard) throws IOException {
    List<Item> sprites = new ArrayList<>();
    List<Integer> expected = new ArrayList<>();
    for (String name : AWKWARD) {
      Sprite sprite = Art.random(sprites.size(), 9, 4, 1, AWKWARD.size()).withName(name);
      List<Swatch> swatches =
          IntStream.range(0, AWKWARD.size())
              .mapToObj(i -> sprite.palette().get(i).withName(AWKWARD.get(i)))
              .toList();
      sprites.add(sprite.withPalette(Palette.of(swatches)));
      expected.addAll(Art.onBlack(sprite));
    }
    Path file = write(new Project(sprites, List.of()), format);
    List<String> constants = found("^ *constant (\\w+)", file);

    String statements =
        constants.stream()
            .map(name -> Readers.everyCell(name, function + "(" + name + "(y, x))"))
            .collect(Collectors.joining());

    assertThat(constants).doesNotContain("red", "hcount", "H_START");
    assertThat(
            Readers.ints(
                Readers.ghdl(file, standard, found("^package (\\w+) is", file).get(0), statements)))
        .isEqualTo(expected);
  }

  @Test
  void severalSpritesShareOneColorsType() {
    Project project =
        Project.of(Art.sprite("a", 2, 0xF00, 0x000), Art.sprite("b", 1, 0x000, 0xE00));

    assertThat(write(project, "vhdl-enum", "name=game"))
        .content()
        .contains(
            "package game_pkg is",
            "type colors is (C_Red, C_Black, C_Red_2);",
            "constant a : T_2D_a",
            "constant b : T_2D_b");
  }

  @Test
  void aNameThatCannotBeUsedIsReported() {
    assertThat(Art.export(Art.bird(), "vhdl-enum", "name=red").losses())
        .singleElement()
        .asString()
        .contains("red_px");
    assertThat(Art.export(Art.bird(), "vhdl-rom", "name=red").losses()).isEmpty();
  }

  @Test
  void fontsScreensAndPalettesAreArraysToo() {
    Font font = Font.of("font", 8, 8, Map.of(0x46, Art.F));
    TextScreen screen =
        new TextScreen("page", "font", 1, Grid.of(3, 2, (x, y) -> 0x3841 + x + 16 * y));
    Project project = Project.of(font, screen, Art.bird().palette().withName("inks"));

    assertThat(
            Readers.ints(
                Readers.ghdl(
                    write(project, "vhdl-array"),
                    "93",
                    "font_pkg",
                    "show(font(70, 1)); show(page(1, 2)); show(inks(3));")))
        .containsExactly(0x62, 0x3853, 0xF00);
    assertThat(
            Readers.ghdl(
                write(Project.of(font), "vhdl-array", "word=glyph", "left-pixel=low", "codes=46"),
                "93",
                "font_pkg",
                "show(font(70));"))
        .containsExactly(new BigInteger("000F06161E16467F", 16));
    assertThat(
            Readers.ints(
                Readers.ghdl(
                    write(Project.of(font), "vhdl-array", "word=pixel", "nested", "codes=40-4F"),
                    "08",
                    "font_pkg",
                    "show(font(70)(1)(0)); show(font(70)(1)(1));")))
        .containsExactly(0, 1);
  }

  private static Stream<Path> realImages() throws IOException {
    try (Stream<Path> files = Files.list(RealFiles.get("images"))) {
      return files.sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("realImages")
  void realImagesCompileWithThePixelsThatImageMagickSees(Path image) {
    Path file = folder.resolve("pic.vhd");
    Pixrom.run("export", image, "-f", "vhdl-enum", "--name", "pic", "-o", file).ok();

    List<Integer> cells = Readers.enumCells(file, "93", "pic");

    List<Integer> seen = Readers.magick(image, folder, "-coalesce", "-delete", "1--1", "+repage");
    // JPEG decoders may differ by a level, which can fall on either side of a rounding step.
    int slack = image.toString().endsWith(".jpg") ? 1 : 0;
    assertThat(cells).hasSameSizeAs(seen);
    for (int i = 0; i < cells.size(); i++) {
      int argb = seen.get(i) >>> 24 < 128 ? 0 : seen.get(i);
      for (int channel = 0; channel < 3; channel++) {
        if (Math.abs(
                (cells.get(i) >> 4 * channel & 15) - Math.round((argb >> 8 * channel & 255) / 17.0))
            > slack) {
          fail("pixel %d is %03X, and ImageMagick sees %08X", i, cells.get(i), seen.get(i));
        }
      }
    }
  }
}
