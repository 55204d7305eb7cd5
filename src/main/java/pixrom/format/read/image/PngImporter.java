package pixrom.format.read.image;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import pixrom.format.Bitmap;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.read.ByteReader;
import pixrom.format.read.Lines;
import pixrom.model.Feedback;
import pixrom.model.InputException;

/**
 * Reads PNG of every colour type and depth, ignoring gamma and colour profiles. ImageIO is not
 * used: in a new process it takes much longer, and it ignores checksums.
 */
public final class PngImporter implements Importer {
  private static final int SIGNATURE_BYTES = 8;

  @Override
  public String name() {
    return "png";
  }

  @Override
  public String title() {
    return "PNG image";
  }

  @Override
  public boolean recognizes(Source source) {
    return source.hasAt(0, "\u0089PNG");
  }

  @Override
  public Optional<Size> statedSize(Source source) {
    try {
      Chunk first = Chunk.next(ByteReader.bigEndian(source.bytes()).skip(SIGNATURE_BYTES));
      return first.type().equals("IHDR")
          ? Optional.of(new Size((int) first.data().u32(), (int) first.data().u32()))
          : Optional.empty();
    } catch (InputException damaged) {
      return Optional.empty();
    }
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    return List.of(decode(source, feedback));
  }

  static Bitmap decode(Source source, Feedback feedback) {
    ByteReader file = ByteReader.bigEndian(source.bytes()).skip(SIGNATURE_BYTES);
    Chunk first = Chunk.next(file);
    if (!first.type().equals("IHDR")) {
      throw first.data().damaged("the PNG does not start with its header");
    }
    PngPixels pixels = new PngPixels(first.data());
    List<ByteReader> compressed = new ArrayList<>();
    for (Chunk chunk = Chunk.next(file); !chunk.type().equals("IEND"); chunk = Chunk.next(file)) {
      switch (chunk.type()) {
        case "PLTE" -> pixels.readPalette(chunk.data());
        case "tRNS" -> pixels.readTransparency(chunk.data());
        case "IDAT" -> compressed.add(chunk.data());
        case "acTL" ->
            feedback.warn(
                "Only the first of this animated PNG's "
                    + chunk.data().u32()
                    + " frames was read. Save it as a GIF or a sheet to keep them all.");
        default -> {}
      }
    }
    if (compressed.isEmpty()) {
      throw file.damaged("the PNG holds no pixels");
    }
    return pixels.decode(source.stem(), compressed, feedback);
  }

  private record Chunk(String type, ByteReader data) {
    static Chunk next(ByteReader file) {
      long length = file.u32();
      ByteReader body = file.part(4 + length);
      CRC32 crc = new CRC32();
      crc.update(body.rest());
      String type = body.text(4);
      // A lower-case first letter marks a chunk that decoders may do without.
      boolean needed = !Character.isLowerCase(type.charAt(0)) || type.equals("tRNS");
      if (file.u32() != crc.getValue() && needed) {
        throw body.damaged("the checksum of the " + Lines.quote(type) + " chunk is wrong");
      }
      return new Chunk(type, body);
    }
  }
}
