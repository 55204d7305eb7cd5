package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pixrom.testing.Pixrom;

/** Memory files in every form that their formats allow, and with the faults that they get. */
class MemoryFilesTest {
  private static final String COE =
      "memory_initialization_radix=16;\nmemory_initialization_vector=\n";
  private static final String MIF = "DEPTH = 4;\nWIDTH = 12;\nCONTENT BEGIN\n";
  private static final String GOWIN = "#File_format=Hex\n#Address_depth=4\n#Data_width=12\n";

  /** Each holds F00, 0F0, 0F0, 00F. */
  static List<String> files() {
    return List.of(
        COE + "F00,\n0F0,\n0F0,\n00F;\n",
        COE + "f00 f0 f0 f",
        "; a note\n" + COE + "F00, 0F0, ; top\n; bottom\n0F0, 00F\n; the end",
        "MEMORY_INITIALIZATION_RADIX = 10; MEMORY_INITIALIZATION_VECTOR = 3840, 240, 240, 15;",
        COE.replace("16", "2") + "111100000000,11110000,11110000,1111;",
        MIF + "0 : F00;\n1 : 0F0 0F0;\n3 : F;\nEND;\n",
        MIF + "[0..3] : F00 0F0; % over\ntwo lines %\n[2..3]:F0 F; -- 100%\nEND",
        "width=12; depth=4; address_radix=bin; data_radix=dec;\ncontent begin\n11:15; 0:-256; [1..10]:240; end;",
        "Depth=4;\nWidth=12;\nAddress_radix=uns;\nData_radix=oct;\nContent\nBegin\n0:7400 360 360 17;",
        "// a note\nF00 0F0 /* another\n*/ 0F_0\n00F\n",
        "@3 00F\n@0 F00 0F0\n@2 0F0\n",
        "111100000000\n000011110000\n0000_1111_0000\n000000001111\n",
        GOWIN + "F00\n0F0\n0F0\n00F\n",
        GOWIN.replace("Hex", "Bin") + "111100000000\n11110000\n11110000\n1111",
        GOWIN.replace("Hex", "AddrHex") + "3:F\n0:F00\n1:F0\n2:F0\n",
        "v2.0 raw\nf00 2*f0 # a note\nf\n",
        "v3.0 hex words addressed\n2: 0f0 00f\n0: f00 0f0\n",
        "v3.0 hex words plain\n0xf00 0f0 0f0 00f\n",
        ":020000000F00EF\n:0200010000F00D\n:0200020000F00C\n:02000300000FEC\n:00000001FF\n");
  }

  static List<String> byteFiles() {
    return List.of(
        ":080000000F0000F000F0000FFA\n:00000001FF\n",
        ":020000040800F2\n:040000000F0000F0FD\n:0400040000F0000FF9\n:00000001FF\n",
        "v3.0 hex bytes plain big-endian\n0f0000f0 00f0000f\n");
  }

  @ParameterizedTest
  @MethodSource({"files", "byteFiles"})
  void everyFormGivesTheSamePixels(String text) {
    assertThat(Imports.of("any.txt", text, "--size", "2x2").pixels())
        .isEqualTo("F00 0F0 / 0F0 00F");
  }

  @ParameterizedTest
  @MethodSource("files")
  void convertingToAnotherMemoryFormatKeepsTheWords(String text, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("any.txt"), text);
    String words = Pixrom.run("export", file, "-f", "mem", "--no-comments").ok();
    assertThat(words.lines().map(word -> Integer.parseInt(word, 16)))
        .containsExactly(0xF00, 0xF0, 0xF0, 0xF);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(COE + "F00,\n0F00F0,\n00F,\n000;", "line 4: a word is too wide"),
        Arguments.of(COE + "F00,\n0F0,\n0F0,\n00", "line 6: the file is cut off"),
        Arguments.of(COE + "F00,\n0G0;", "line 4: \"0G0\" is not a number of base 16"),
        Arguments.of(COE + "F00;\n0F0;", "line 3: a semicolon ends the vector"),
        Arguments.of(COE, "line 2: the file is cut off"),
        Arguments.of(MIF + "0 : 1F00;\nEND;", "line 4: the word \"1F00\" is too wide for 12 bits"),
        Arguments.of(MIF + "3 : 1 2;\nEND;", "line 4: a word goes to address 4"),
        Arguments.of(MIF + "0 : 1;\n1 : 2;\n", "line 5: the file is cut off"),
        Arguments.of(MIF + "[3..0] : 1;", "line 4: a range runs backwards"),
        Arguments.of(MIF + "% open\n0 : 1;", "line 4: a comment is never closed"),
        Arguments.of(MIF.replace("4", "4000000000"), "line 2: the number of words cannot be"),
        Arguments.of(MIF.replace("4", "60000000"), "line 2: 60000000 words of 12 bits are over"),
        Arguments.of("F00\n@FFFFFFFF 0F0", "line 2: a word goes to address 4294967295"),
        Arguments.of("v2.0 raw\n4000000000*0", "line 2: a word goes to address 3999999999"),
        Arguments.of(
            GOWIN + "F00\n0F0\n", "line 5: the file ends after 2 words, and its header says 4"),
        Arguments.of(GOWIN + "1\n2\n3\n4\n5\n", "line 8: a word goes to address 4"),
        Arguments.of(
            ":020000000F00EF\n:0200010000F00E\n", "line 2: the checksum is 0E, and should be 0D"),
        Arguments.of(":020000000F00EF\n:0200010000\n", "line 2: a record has 10 digits"),
        Arguments.of(
            "111100000000\n".repeat(5) + "111100000002\n", "line 6: \"111100000002\" is not"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsNamedWithItsLine(String text, String message) {
    assertThat(Imports.of("any.txt", text, "--size", "2x2").refusal())
        .contains("any.txt, " + message);
  }

  @Test
  void aFileOfOursThatLostWordsIsRefused() {
    String whole = Pixrom.run("export", "samples/bird.pixrom", "-f", "mem").ok();
    assertThat(Imports.of("bird.mem", whole.substring(0, whole.length() - 8)).refusal())
        .contains("there are 154 words", "says 156");
  }

  @Test
  void withoutASizeTheLikeliestAreNamed() {
    String bare = Pixrom.run("export", "samples/bird.pixrom", "-f", "coe", "--no-comments").ok();
    assertThat(Imports.of("bird.coe", bare).refusal()).contains("--size", "best first: 13x12");
    assertThat(Imports.of("bird.coe", bare, "--size", "16x16").refusal())
        .contains("too few", "13x12");
    assertThat(Imports.of("bird.coe", bare, "--size", "10x10").refusal())
        .contains("56 would be left");
  }

  @Test
  void aSizeInACommentIsUsedAndReported() {
    Imports found =
        Imports.of("a.coe", "; Height: 2, Width: 3\n" + COE + "F00 0F0 00F 000 FFF 888;");
    assertThat(found.pixels()).isEqualTo("F00 0F0 00F / 000 FFF 888");
    assertThat(found.warnings()).contains("3x2 from a comment");
  }

  @Test
  void aMemorysOwnSizeInACommentIsNotAPictures() {
    assertThat(Imports.of("a.mem", "// 3 x 2 = 6 words\n1 2 3 4 5 6").refusal()).contains("--size");
  }

  @Test
  void anAssumedPixelFormatIsReported() {
    assertThat(Imports.of("a.mem", "E0 1C", "--size", "2x1").warnings())
        .contains("rgb332", "--input-pixels");
    assertThat(Imports.of("a.mem", "E0 1C", "--size", "2x1", "--input-pixels", "rgb332").warnings())
        .isEmpty();
  }

  @Test
  void undefinedAndMissingWordsAreCounted() {
    assertThat(Imports.of("a.mem", "F00 xxx 0z0 00F", "--size", "2x2").warnings())
        .contains("in 2 of its words");
    assertThat(Imports.of("a.mif", MIF + "0 : F00;\nEND;", "--size", "2x2").warnings())
        .contains("The other 3 are 0");
  }

  @Test
  void logisimLeavesTrailingZerosOut() {
    assertThat(Imports.of("a.txt", "v2.0 raw\nf00", "--size", "2x1").pixels()).isEqualTo("F00 000");
  }

  @Test
  void indicesTakeTheirColorsFromAnotherFile(@TempDir Path folder) throws IOException {
    Path palette = Files.writeString(folder.resolve("palette.mem"), "123 456 789");
    assertThat(
            Imports.of("a.mem", "2 0\n1 1", "--size", "2x2", "--input-palette", palette).pixels())
        .isEqualTo("789 123 / 456 456");
  }

  @Test
  void rawBytesReadInEitherOrderAndWithPaddedRows() {
    byte[] bytes = HexFormat.of().parseHex("00F8E0070000" + "1F00FFFF0000");
    Imports found =
        Imports.of(
            "any.xyz",
            bytes,
            "--size",
            "2x2",
            "--input-pixels",
            "rgb565",
            "--input-byte-order",
            "little",
            "--input-stride",
            3);
    assertThat(found.pixels()).isEqualTo("F00 0F0 / 00F FFF");
  }
}
