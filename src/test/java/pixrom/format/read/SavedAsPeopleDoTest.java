package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pixrom.format.DecodedText;
import pixrom.format.Source;
import pixrom.format.convert.ImportSettings;
import pixrom.format.registry.Input;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.Project;

/** Every text format reads the same however an editor saved it. */
class SavedAsPeopleDoTest {
  private static final Map<String, Function<String, byte[]>> WAYS =
      Map.ofEntries(
          Map.entry("CRLF", text -> utf8(text.replace("\n", "\r\n"))),
          Map.entry("CR", text -> utf8(text.replace('\n', '\r'))),
          Map.entry("a mark", text -> utf8("\uFEFF" + text)),
          Map.entry(
              "UTF-16 with a mark", text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE)),
          Map.entry("UTF-16LE", text -> text.getBytes(StandardCharsets.UTF_16LE)),
          Map.entry("UTF-16BE", text -> text.getBytes(StandardCharsets.UTF_16BE)),
          Map.entry(
              "no-break spaces in Latin-1",
              text -> text.replace(' ', '\u00A0').getBytes(StandardCharsets.ISO_8859_1)),
          Map.entry("tabs", text -> utf8(text.replaceAll("(?<!'h) ", "\t"))),
          Map.entry("blank lines", text -> utf8("\n\n" + text.replace("\n", "\n\n"))),
          Map.entry(
              "indents and trailing spaces", text -> utf8("  " + text.replace("\n", " \n  "))),
          Map.entry("no last line end", text -> utf8(text.stripTrailing())),
          Map.entry("lower case", text -> utf8(text.toLowerCase(Locale.ROOT))));

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static Stream<String> texts() {
    return Stream.of(
            MemoryFilesTest.files(),
            FontsAndPalettesTest.textPalettes(),
            List.of(FontsAndPalettesTest.BDF, FontsAndPalettesTest.UNIFONT),
            List.of(SourceCodeTest.LECTURE, SourceCodeTest.CASE_ROM, SourceCodeTest.C_ARRAY))
        .flatMap(List::stream);
  }

  @ParameterizedTest
  @MethodSource("texts")
  void readsAsTheCleanFileDoes(String text) {
    String clean = contents(utf8(text));
    WAYS.forEach((way, save) -> assertThat(contents(save.apply(text))).as(way).isEqualTo(clean));
  }

  private static String contents(byte[] bytes) {
    Input input = Input.read("a", new Source("a", bytes), "", Feedback.NONE);
    if (input.needsSize()) {
      MemoryImage words = input.words(ImportSettings.DEFAULT).orElseThrow().words();
      return words + " " + IntStream.range(0, words.depth()).mapToObj(words::bigWord).toList();
    }
    Project project = input.project(ImportSettings.DEFAULT, Feedback.NONE);
    return project.toString().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
  }

  @Test
  void decodedTextWritesTheSameBytesBack() {
    WAYS.forEach(
        (way, save) -> {
          byte[] bytes = save.apply("größe = 1;\nend;\n");
          DecodedText text = DecodedText.of(bytes);
          assertThat(text.normalized()).as(way).contains("größe");
          assertThat(text.encode(text.raw())).as(way).isEqualTo(bytes);
        });
  }
}
