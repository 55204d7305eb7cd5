package pixrom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;

/** {@code pixrom info}. */
class InfoCommandTest {
  @TempDir Path folder;

  private static List<JsonObject> items(Object... arguments) {
    Object[] line = Stream.concat(Stream.of("info", "--json"), Stream.of(arguments)).toArray();
    JsonObject root = JsonParser.parseString(Pixrom.run(line).ok()).getAsJsonObject();
    return root.getAsJsonArray("items").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static void assertHas(JsonObject item, String json) {
    assertThat(item.asMap())
        .containsAllEntriesOf(JsonParser.parseString(json).getAsJsonObject().asMap());
  }

  @Test
  void describesAndCostsEveryKindOfItem() {
    List<JsonObject> bird = items("samples/bird.pixrom", "--board", "icebreaker");
    List<JsonObject> text = items("samples/text-game.pixrom");

    assertHas(
        bird.get(0),
        "{kind: sprite, width: 13, height: 12, words: 156, wordBits: 12, bits: 1872, blocks: 1, fits: true}");
    assertThat(bird.get(0).getAsJsonArray("colors").toString()).contains("\"000\"", "\"FFF\"");
    assertHas(bird.get(1), "{kind: scene, width: 1024, height: 600, bits: 1872}");
    assertHas(text.get(0), "{kind: screen, width: 20, height: 15, words: 300}");
    assertHas(text.get(1), "{kind: font, width: 8, height: 8, bits: 16384}");
    assertHas(items("samples/bird.pixrom", "--pixels", "index").get(0), "{wordBits: 3}");
  }

  @Test
  void aPaletteKeepsItsOrder() throws IOException {
    Path file = Files.writeString(folder.resolve("p.gpl"), "GIMP Palette\n255 0 0\n0 0 17\n");

    assertHas(items(file).get(0), "{kind: palette, colors: ['F00', '001']}");
  }

  @Test
  void wordsStayWordsUntilTheyAreGivenASize() throws IOException {
    Path file = Files.writeString(folder.resolve("old.mem"), "F00\n0F0\n00F\nF00\n0F0\n00F\n");

    assertHas(items(file).get(0), "{name: old, kind: memory, words: 6, wordBits: 12, bits: 72}");
    assertHas(items(file, "--size", "3x2").get(0), "{kind: sprite, width: 3, height: 2}");
    assertThat(Pixrom.run("info", file).ok())
        .contains("6 words of 12 bits = 72 bits", "0.5 RAMB36");
  }

  @Test
  void aRawFontIsAFont() throws IOException {
    byte[] rows = new byte[256 * 16];
    Arrays.fill(rows, (byte) 0x18);

    assertHas(
        items(Files.write(folder.resolve("vga.f16"), rows)).get(0),
        "{kind: font, width: 8, height: 16, glyphs: 256}");
  }

  @Test
  void ourOwnMemoryFileIsCostedAsItWasWritten() {
    Path file = folder.resolve("bird.mem");
    Pixrom.run("export", "samples/bird.pixrom", "-f", "mem", "--pixels", "rgb332", "-o", file).ok();

    assertHas(items(file).get(0), "{kind: sprite, width: 13, words: 156, wordBits: 8}");
  }

  @Test
  void warnsOfWhatDoesNotFit() {
    Result result =
        Pixrom.run(
            "info",
            "samples/bird.pixrom",
            "--item",
            "bird",
            "--resize",
            "640x480",
            "--board",
            "basys3");

    assertThat(result.ok()).contains("3,686,400 bits");
    assertThat(result.err())
        .contains("1,843,200 bits", "indexed colour", "half the size drawn at 2x");
  }

  @Test
  void aMissingFileIsOneMessage() {
    Result result = Pixrom.run("info", folder.resolve("none.png"));

    assertThat(result.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("none.png").hasLineCount(1);
  }
}
