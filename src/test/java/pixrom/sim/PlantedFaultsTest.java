package pixrom.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pixrom.model.PlacedBox;
import pixrom.model.Rgb444;
import pixrom.sim.run.Simulator;

/** One design with one mistake at a time, in both languages, must get exactly the right codes. */
class PlantedFaultsTest {
  private static final List<Simulator> BOTH_LANGUAGES = List.of(Simulator.GHDL, Simulator.ICARUS);

  @TempDir Path folder;

  record Row(String name, UnaryOperator<Specimen> plant, String... faults) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** Every fault, with the two languages taking turns. */
  private static Stream<Arguments> inTurns(int firstLanguage) {
    List<Row> rows = Stream.concat(signalFaults(), pictureFaults()).toList();
    return IntStream.range(0, rows.size())
        .mapToObj(i -> Arguments.of(BOTH_LANGUAGES.get((firstLanguage + i) % 2), rows.get(i)));
  }

  static Stream<Arguments> inOneLanguage() {
    return inTurns(0);
  }

  static Stream<Arguments> inTheOtherLanguage() {
    return inTurns(1);
  }

  private static Specimen neverBlanked(Specimen design) {
    return design
        .inVhdl("pixel when visible else x\"000\"", "pixel")
        .inVerilog("visible ? pixel : 12'h000", "pixel");
  }

  private static Specimen undefinedGreen(Specimen design) {
    return design.inVhdl("x\"024\"", "\"0000XXXX0100\"").inVerilog("12'h024", "12'h0x4");
  }

  private static Stream<Row> signalFaults() {
    return Stream.of(
        new Row("none", design -> design),
        new Row("line wraps late", design -> design.set("H_LAST", 128), "line-length"),
        new Row("line wraps early", design -> design.set("H_LAST", 126), "line-length"),
        new Row("line far too long", design -> design.set("H_LAST", 199), "line-length"),
        new Row("frame wraps late", design -> design.set("V_LAST", 80), "frame-length"),
        new Row("frame far too long", design -> design.set("V_LAST", 127), "frame-length"),
        new Row("hsync too short", design -> design.set("H_SYNC", 6), "sync-width"),
        new Row("vsync too long", design -> design.set("V_SYNC", 7), "sync-width"),
        new Row("clock divided twice", design -> design.set("DIVISOR", 2), "pixel-clock"),
        new Row("never blanked", PlantedFaultsTest::neverBlanked, "colour-in-blanking"),
        new Row(
            "one column too many",
            design -> design.change("= x < H_ACTIVE", "= x <= H_ACTIVE"),
            "colour-in-blanking"),
        new Row("vsync never pulses", design -> design.set("V_SYNC", 0), "no-sync"),
        new Row("syncs swapped", design -> design.swap("hsync", "vsync"), "no-sync"),
        new Row("unknown colour", PlantedFaultsTest::undefinedGreen, "undefined-output"),
        new Row(
            "blue not driven",
            design ->
                design
                    .inVhdl("blue <= shown(3 downto 0);", "")
                    .inVerilog("assign blue = shown[3:0];", ""),
            "undefined-output"),
        new Row(
            "vsync not driven",
            design -> design.inVhdl("vsync <= PULSE", "--").inVerilog("assign vsync", "//"),
            "undefined-output"));
  }

  private static Stream<Row> pictureFaults() {
    return Stream.of(
        new Row(
            "latency",
            design -> design.inVhdl("pixel when", "late when").inVerilog("? pixel", "? late"),
            "picture-shifted 1 0"),
        new Row(
            "sprite elsewhere",
            design -> design.set("LEFT", 57).set("TOP", 3),
            "picture-shifted 37 -7"),
        new Row(
            "syncs early",
            design -> design.set("H_FRONT", 6).set("V_FRONT", 3),
            "picture-shifted 2 1"),
        new Row(
            "mirrored",
            design -> design.change("5 + column", "5 + 4 - column"),
            "picture-differs mirrored"),
        new Row(
            "upside down",
            design -> design.change("row * 5", "(3 - row) * 5"),
            "picture-differs mirrored"),
        new Row(
            "transposed",
            design -> design.change("row * 5 + column", "column * 5 + row"),
            "picture-differs transposed"),
        new Row(
            "stride one long",
            design -> design.change("row * 5", "row * 6"),
            "picture-differs stride"),
        new Row(
            "stride padded",
            design -> design.change("row * 5", "row * 8"),
            "picture-differs stride"),
        new Row(
            "red and blue swapped",
            design -> design.swap("red", "blue"),
            "picture-differs channels-swapped"),
        new Row("one wrong word", design -> design.change("A5C", "A5D"), "picture-differs"),
        new Row("no sprite", design -> design.set("TOP", 500), "picture-differs"),
        new Row(
            "mirrored and moved",
            design -> design.change("5 + column", "5 + 4 - column").set("LEFT", 19),
            "picture-shifted -1 0",
            "picture-differs mirrored"));
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("inTheOtherLanguage")
  void againstTheExpectedSceneInTheOtherLanguage(Simulator simulator, Row row) {
    againstTheExpectedScene(simulator, row);
  }

  @ParameterizedTest
  @MethodSource("inOneLanguage")
  void againstTheExpectedScene(Simulator simulator, Row row) {
    row.plant
        .apply(Specimen.tiny(simulator))
        .checkTiny(folder, "--clock-mhz", 25)
        .hasOnlyFaults(row.faults);
  }

  static Stream<Arguments> inBothLanguages() {
    return Stream.concat(signalFaults(), pictureFaults())
        .flatMap(row -> Stream.of(Arguments.of("vhd", row), Arguments.of("v", row)));
  }

  @ParameterizedTest
  @MethodSource("inBothLanguages")
  void inTheBuiltinSimulator(String extension, Row row) {
    row.plant
        .apply(Specimen.tinyBuiltin(extension))
        .checkTiny(folder, "--clock-mhz", 25)
        .hasOnlyFaults(row.faults);
  }

  static Stream<Row> standardFaults() {
    return Stream.of(
        new Row(
            "a line lasts 801 clocks, not 800: the counter probably wraps one late",
            design -> design.set("H_LAST", 800),
            "line-length"),
        new Row(
            "a line lasts 1024 clocks, not 800: the counter probably overflows",
            design -> design.set("H_LAST", 1023),
            "line-length"),
        new Row(
            "a frame lasts 512 lines, not 525: the counter probably has too few bits",
            design -> design.set("V_LAST", 511),
            "frame-length"),
        new Row(
            "the hsync pulse lasts 48 clocks, not 96",
            design -> design.set("H_SYNC", 48),
            "sync-width"),
        new Row(
            "colour is on for 112,800 clocks of the blanking",
            PlantedFaultsTest::neverBlanked,
            "colour-in-blanking"));
  }

  @ParameterizedTest
  @MethodSource("standardFaults")
  void withNothingToCompareWith(Row row) {
    row.plant
        .apply(Specimen.standard(Simulator.GHDL))
        .check(folder)
        .hasOnlyFaults(row.faults)
        .hasMode("640x480@60")
        .says(row.name);
  }

  @Test
  void theBoardsClockShowsAMissingDivider() {
    Specimen.standard(Simulator.GHDL)
        .check(folder, "--board", "de10-lite")
        .hasOnlyFaults("pixel-clock")
        .says("50 MHz, not 25.175 MHz", "119.05 Hz", "by a further 2");
  }

  @Test
  void aDeadHsyncEndsWithNoMode() {
    Verdict verdict =
        Specimen.standard(Simulator.GHDL).set("H_LAST", 0).check(folder).hasOnlyFaults("no-sync");
    assertThat(verdict.json().get("mode").isJsonNull()).isTrue();
  }

  @Tag("long")
  @Test
  void verilatorFindsUnknownsThoughItHasNoSuchValue() {
    undefinedGreen(Specimen.standard(Simulator.VERILATOR))
        .check(folder)
        .hasOnlyFaults("undefined-output")
        .says("green is undefined");
  }

  @Test
  void oneSpriteOutOfPlaceAmongOtherThingsIsNamed() {
    Path expected =
        Specimen.save(
            Specimen.project(Specimen.TINY, new PlacedBox(0, 60, 96, 4, Rgb444.WHITE)), folder);
    Specimen.tiny(Simulator.GHDL)
        .change(
            "    else\n      pixel",
            "    elsif y >= 60 then pixel <= x\"FFF\";\n    else\n      pixel")
        .set("TOP", 30)
        .check(folder, "--expect", expected)
        .hasOnlyFaults("picture-shifted 0 20")
        .says("flag");
  }
}
