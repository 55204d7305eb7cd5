package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import pixrom.format.ExportRequest;
import pixrom.format.Options;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.convert.Coloring;
import pixrom.format.convert.ImportSettings;
import pixrom.format.convert.Shaping;
import pixrom.format.convert.Sprites;
import pixrom.format.convert.Target;
import pixrom.format.convert.WordReading;
import pixrom.format.registry.Exporters;
import pixrom.format.registry.Input;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.testing.Pixrom;

/**
 * A Jazzer target for every importer and the conversion after it: whatever the bytes, the only
 * thing thrown is an {@link InputException}. Its {@code main} writes seeds, all made by us.
 */
public final class ImportFuzzer {
  private static final ImportSettings SIZED =
      new ImportSettings(
          Target.AUTO,
          OptionalInt.empty(),
          WordReading.UNSAID.withSize(new Size(2, 2)),
          Shaping.NONE,
          Coloring.PLAIN);

  private ImportFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      Input input =
          Input.read("input", new Source("input", withChecksums(bytes)), "", Feedback.NONE);
      input.project(
          input.needsSize() && bytes.length % 4 > 0 ? SIZED : ImportSettings.DEFAULT,
          Feedback.NONE);
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).startsWith("input");
    }
  }

  /** Mends a PNG's checksums, which would otherwise keep every mutation from the decoder. */
  static byte[] withChecksums(byte[] bytes) {
    ByteBuffer png = ByteBuffer.wrap(bytes.clone());
    for (int at = 8; bytes.length > at + 12 && bytes[0] == (byte) 0x89; ) {
      int length = png.getInt(at);
      if (length < 0 || length > bytes.length - at - 12) {
        break;
      }
      CRC32 crc = new CRC32();
      crc.update(bytes, at + 4, length + 4);
      png.putInt(at + 8 + length, (int) crc.getValue());
      at += length + 12;
    }
    return png.array();
  }

  /** Writes a folder of seeds for each family of formats into the folder given. */
  public static void main(String[] args) throws IOException {
    for (Map.Entry<String, List<byte[]>> family : seeds().entrySet()) {
      Path folder = Files.createDirectories(Path.of(args[0], family.getKey()));
      for (int i = 0; i < family.getValue().size(); i++) {
        Files.write(folder.resolve("seed-" + i), family.getValue().get(i));
      }
    }
  }

  static Map<String, List<byte[]>> seeds() throws IOException {
    List<byte[]> images = new ArrayList<>(exports("png", "gif"));
    images.addAll(texts(Stream.of(SampleImages.piskel())));
    images.addAll(
        List.of(
            SampleImages.png("F00 --- / 123 000"),
            SampleImages.aseprite(0),
            SampleImages.aseprite(12)));
    for (String format : List.of("bmp", "jpeg")) {
      images.add(
          SampleImages.encode(new BufferedImage(3, 2, BufferedImage.TYPE_BYTE_GRAY), format));
    }
    List<byte[]> memories = new ArrayList<>(exports("coe", "mif", "mem"));
    memories.addAll(
        texts(
            Stream.concat(MemoryFilesTest.files().stream(), MemoryFilesTest.byteFiles().stream())));
    List<byte[]> code = new ArrayList<>(exports("vhdl-enum", "vhdl-array", "verilog-rom", "c"));
    code.addAll(texts(SourceCodeTest.samples()));
    List<byte[]> fonts = new ArrayList<>(texts(FontsAndPalettesTest.textPalettes().stream()));
    fonts.addAll(texts(Stream.of(FontsAndPalettesTest.BDF, FontsAndPalettesTest.UNIFONT)));
    fonts.addAll(
        List.of(
            FontsAndPalettesTest.psf1(),
            FontsAndPalettesTest.psf2(),
            FontsAndPalettesTest.gzip(FontsAndPalettesTest.psf2()),
            FontsAndPalettesTest.rawFont(32, 96, false),
            FontsAndPalettesTest.riff(),
            FontsAndPalettesTest.act()));
    List<byte[]> projects = new ArrayList<>(exports("lucid-array"));
    projects.addAll(
        texts(
            Stream.of(
                Pixrom.run(
                        "export",
                        "samples/text-game.pixrom",
                        "-f",
                        "lucid-font",
                        "--codes",
                        "65-66")
                    .ok())));
    for (String sample : List.of("bird", "red-square", "text-game")) {
      projects.add(Files.readAllBytes(Path.of("samples", sample + ".pixrom")));
    }
    return new TreeMap<>(
        Map.of(
            "images",
            images,
            "memories",
            memories,
            "code",
            code,
            "fonts",
            fonts,
            "projects",
            projects));
  }

  private static List<byte[]> texts(Stream<String> texts) {
    return texts.map(text -> text.getBytes(StandardCharsets.UTF_8)).toList();
  }

  private static List<byte[]> exports(String... formats) {
    Sprite tiny = Sprites.fromArgb("tiny", 2, 2, new int[] {-1, 0, 0xFFFF0000, -1}, Feedback.NONE);
    return Stream.of(formats)
        .map(
            format ->
                Exporters.named(format)
                    .prepare(ExportRequest.of(Project.of(tiny), tiny, Options.NONE))
                    .content()
                    .toBytes())
        .toList();
  }
}
