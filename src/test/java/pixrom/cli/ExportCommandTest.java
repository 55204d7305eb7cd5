package pixrom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.format.Art;
import pixrom.format.ExportFormat;
import pixrom.format.Exporter;
import pixrom.format.Readers;
import pixrom.format.registry.Exporters;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;
import pixrom.workspace.InputFiles;

class ExportCommandTest {
  @TempDir Path folder;

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a.coe, memory_initialization_radix",
    "a.MIF, CONTENT BEGIN",
    "a.mem, // pixrom",
    "a.v, module bird_rom",
    "a.mi, #File_format",
    "a.ihex, :00000001FF",
    "a.h, uint16_t",
    "a.gpl, GIMP"
  })
  void theExtensionSettlesTheFormat(String name, String expected) {
    Pixrom.run("export", Art.BIRD, "-o", folder.resolve(name)).ok();

    assertThat(folder.resolve(name)).content().contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-o OUT.vhd | vhdl-enum, vhdl-array, vhdl-rom",
        "-o OUT.hex | mem, ihex",
        "-o OUT.txt | does not settle",
        "-f jpeg -o OUT.x | no format called",
        "-f bdf -o OUT.x | is a sprite",
        "-o OUT.coe --item cat | \"bird\"",
        "-o OUT.coe --pixels cmyk | rgb444",
        "-o OUT.coe --radix 8 | 16, 2, 10",
        "-o OUT.coe --stride 12 | at least 13",
        "-o OUT.png --scale 0 | from 1 to 64",
        "-o OUT.coe --scale x | from 1 to 64",
        "-o OUT.coe --board pynq | basys3",
        "-o OUT.coe --key-color F00 | also a colour",
        "-o OUT.coe --all | cannot be used with",
        "-f png | not text",
        "--all | no export recipes",
        "--watch --item bird | --watch without -f or -o cannot",
        "-o OUT.coe --item bird --codes 8F-80 | such as 80-8F",
        "--item bird | no format is given"
      })
  void aMistakeGetsOneMessageAndNoFile(String arguments, String message) throws IOException {
    Stream<Object> given =
        Arrays.stream(arguments.split(" "))
            .map(word -> word.startsWith("OUT") ? folder.resolve(word) : word);

    Result result = Pixrom.run(Stream.concat(Stream.of("export", Art.BIRD), given).toArray());

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(message).hasLineCount(1);
    assertThat(result.out()).isEmpty();
    assertThat(files()).isEmpty();
  }

  @Test
  void aBadInputLeavesTheOldOutputAlone() throws IOException {
    Path out = Readers.write(folder.resolve("out.coe"), "old");
    Path cut =
        Readers.write(folder.resolve("cut.pixrom"), Files.readString(Art.BIRD).substring(0, 400));

    for (Path input : List.of(cut, folder.resolve("missing.png"))) {
      Result result = Pixrom.run("export", input, "-o", out);
      assertThat(result.exit()).isEqualTo(2);
      assertThat(result.err()).contains(input.toString()).hasLineCount(1);
    }
    assertThat(out).hasContent("old");
  }

  @Test
  void neverOverwritesItsInput() throws IOException {
    Path project = Files.copy(Art.BIRD, folder.resolve("bird.pixrom"));

    assertThat(Pixrom.run("export", project, "-f", "coe", "-o", project).exit()).isEqualTo(2);
    assertThat(project).hasSameBinaryContentAs(Art.BIRD);
  }

  @Test
  void warningsGoToStandardErrorAndADryRunWritesNothing() throws IOException {
    Result result =
        Pixrom.run(
            "export",
            Art.BIRD,
            "-o",
            folder.resolve("a.coe"),
            "--pixels",
            "rgb111",
            "--nested",
            "--dry-run");

    assertThat(result.ok()).isEmpty();
    assertThat(result.err()).contains("--nested has no effect", "rgb111 changes");
    assertThat(files()).isEmpty();
  }

  @Test
  void aPaletteFileThatHasNowhereToGoIsMentioned() {
    Result result = Pixrom.run("export", Art.BIRD, "-f", "mem", "--pixels", "index");

    assertThat(result.ok()).contains("colours: 000 070 7E5 F00 FFF F9B");
    assertThat(result.err()).contains("bird_palette.mem was not written");
  }

  @Test
  void aPictureThatDoesNotFitGetsBothFiguresAndWhatWould() {
    Sprite large = Sprite.of("large", Art.bird().palette(), Grid.filled(640, 480, 1));
    Path project = Art.save(folder.resolve("large.pixrom"), Project.of(large));

    Result result =
        Pixrom.run("export", project, "-o", folder.resolve("a.coe"), "--board", "basys3");

    assertThat(result.ok() + result.err())
        .contains("3,686,400", "1,843,200", "indexed colour", "half the size");
    assertThat(
            Pixrom.run(
                    "export",
                    project,
                    "-o",
                    folder.resolve("a.coe"),
                    "--board",
                    "basys3",
                    "--pixels",
                    "index")
                .err())
        .contains("921,600 bits")
        .doesNotContain("warning");
  }

  @Test
  void aSharedPaletteIsNotTheDefaultItem() {
    Palette inks = Art.bird().palette().withName("inks");
    Path project =
        Art.save(folder.resolve("p.pixrom"), Project.of(inks, Art.bird().withPalette(inks)));

    assertThat(Pixrom.run("export", project, "-f", "mem").ok()).contains("sprite: bird");
    assertThat(Pixrom.run("export", project, "-f", "mem", "--item", "inks").ok())
        .contains("palette: inks");
  }

  @Test
  void anOptionForFontsMakesAFontTheDefaultItem() {
    Path game = Path.of("samples/text-game.pixrom");

    Result glyphs = Pixrom.run("export", game, "-f", "mem", "--word", "glyph");

    assertThat(glyphs.ok()).contains("font: game font");
    assertThat(glyphs.err()).isEmpty();
    assertThat(Pixrom.run("export", game, "-f", "mem", "--depth", "pow2").ok())
        .contains("screen: level 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-f vhdl-enum --at 1,2 | --at has no effect",
        "-f vhdl-enum --snippet --no-comments --scale 2 | --scale has no effect",
        "-f lucid-array --board basys3 | --board has no effect",
        "-f lucid-array --name head | so it is head_px",
        "-f lucid-array --snippet --name Bird | so it is BIRD"
      })
  void whatIsNotDoneAsAskedIsReported(String arguments, String warning) {
    Result result =
        Pixrom.run(
            Stream.concat(Stream.of("export", Art.BIRD), Stream.of(arguments.split(" ")))
                .toArray());

    assertThat(result.ok()).isNotEmpty();
    assertThat(result.err()).contains(warning).hasLineCount(1);
  }

  @Test
  void aSizeThatChangesAMemorysWordsIsReported() {
    Path bytes = Readers.write(folder.resolve("bytes.mem"), "E0\n1C\n03\nFF\n");
    Path twelve = Readers.write(folder.resolve("twelve.mem"), "F00\n0F0\n00F\nFFF\n");

    assertThat(Pixrom.run("export", bytes, "-f", "coe", "--size", "2x2").err())
        .contains("coded anew");
    assertThat(Pixrom.run("export", twelve, "-f", "coe", "--size", "2x2").err())
        .doesNotContain("coded anew");
  }

  @ParameterizedTest
  @ValueSource(strings = {"end\\", "\"quoted\"", "a: b", "pragma translate_off", "a*/b\n--"})
  void anyNameLeavesTheHeaderReadable(String name) {
    String words = Art.text(Art.bird(), "mem", "no-comments");

    for (String format :
        List.of("mem", "coe", "mif", "c", "vhdl-rom", "verilog-rom", "lucid-array")) {
      Path file = Art.write(folder.resolve(format), Art.bird().withName(name), format);
      assertThat(
              Pixrom.run("export", file, "-f", "mem", "--no-comments", "--pixels", "rgb444").ok())
          .isEqualTo(words);
    }
  }

  @Test
  void noCommentsLeavesTheSameCodeInEveryFormatThatHasThem() {
    Project game =
        InputFiles.project(Path.of("samples/text-game.pixrom"), Feedback.NONE).with(Art.bird());

    for (Exporter exporter : Exporters.all()) {
      ExportFormat format = exporter.format();
      if (format.syntax().language().isPresent()) {
        String comment = Pattern.quote(format.syntax().commentMark()) + ".*";
        String full = Art.job(format.name()).prepare(game, "").content().toText();
        assertThat(Art.job(format.name(), "no-comments").prepare(game, "").content().toText())
            .as(format.name())
            .isEqualToIgnoringWhitespace(full.replaceAll(comment, ""));
      }
    }
  }

  @Test
  void memoryToMemoryKeepsTheWordsExactly() {
    Path foreign =
        Readers.write(
            folder.resolve("old.coe"),
            "memory_initialization_radix=2;\nmemory_initialization_vector=1010101,0000001,1111110;\n");
    Path ours =
        Art.write(folder.resolve("ours.mif"), Art.bird(), "mif", "pixels=rgb332", "stride=pow2");

    assertThat(Pixrom.run("export", foreign, "-f", "memb", "--no-comments").ok())
        .isEqualTo("1010101\n0000001\n1111110\n");
    assertThat(Pixrom.run("export", ours, "-f", "coe").ok())
        .isEqualTo(Art.text(Art.bird(), "coe", "pixels=rgb332", "stride=pow2"));
    assertThat(Pixrom.run("export", ours, "-f", "coe", "--pixels", "rgb444").ok())
        .contains("width: 12 bits", "depth: 156");
  }

  @Test
  void intoShowsItsChangeFirstAndThenMakesOnlyThat() throws IOException {
    Font stock = Font.of("font", 8, 8, Map.of(0x41, Art.F.withName("A"))).rebased();
    Path rom = Art.write(folder.resolve("vga_font_rom.luc"), stock, "lucid-font");
    String before = Files.readString(rom);
    Path project = Art.save(folder.resolve("p.pixrom"), Project.of(stock.withGlyph(0x80, Art.F)));
    String entry = "8h80: font = 64h000F06161E16467F; // F";

    assertThat(
            Pixrom.run("export", project, "-f", "lucid-cases", "--into", rom, "--dry-run")
                .ok()
                .lines())
        .anyMatch(line -> line.startsWith("+") && line.endsWith(entry));
    assertThat(rom).hasContent(before);
    Pixrom.run("export", project, "--into", rom).ok();

    assertThat(Files.readString(rom).replaceFirst(" *" + entry + "\n", "")).isEqualTo(before);
    assertThat(rom).content().contains(entry);
  }

  @Test
  void theHelpAndTheListNameEveryFormatOfTheContract() {
    List<String> contract =
        List.of(
            "vhdl-enum vhdl-array vhdl-rom verilog-rom lucid-cases lucid-font lucid-screen lucid-array coe mif mem memb ihex gowin-mi logisim bin c png gif gpl bdf tmx vhdl-design"
                .split(" "));

    JsonArray listed =
        JsonParser.parseString(Pixrom.run("formats", "--json").ok()).getAsJsonArray();

    assertThat(listed)
        .extracting(format -> format.getAsJsonObject().get("name").getAsString())
        .isEqualTo(contract);
    assertThat(Pixrom.run("export", "--help").ok()).contains(contract);
    assertThat(Pixrom.run("formats", "coe").ok())
        .contains("--stride", "--radix")
        .doesNotContain("--snippet");
  }
}
