package pixrom.format.read.image;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.read.ByteReader;
import pixrom.model.Feedback;

/** Reads Windows bitmaps. */
public final class BmpImporter implements Importer {
  private static final int FILE_HEADER_BYTES = 14;
  private static final int OLDEST_HEADER = 12;
  private static final Set<Long> HEADERS = Set.of(12L, 40L, 52L, 56L, 64L, 108L, 124L);

  /** The compressions from this one up wrap a JPEG or a PNG, whose size would go unchecked. */
  private static final int WRAPPED = 4;

  @Override
  public String name() {
    return "bmp";
  }

  @Override
  public String title() {
    return "BMP image";
  }

  @Override
  public boolean recognizes(Source source) {
    return source.hasAt(0, "BM")
        && source.bytes().length >= FILE_HEADER_BYTES + 4
        && HEADERS.contains(ByteReader.littleEndian(source.bytes()).skip(FILE_HEADER_BYTES).u32());
  }

  @Override
  public Optional<Size> statedSize(Source source) {
    return ImageIoPixels.size(source.bytes(), "BMP");
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    ByteReader file = ByteReader.littleEndian(source.bytes());
    long pixelsAt = file.skip(FILE_HEADER_BYTES - 4).u32();
    if (file.u32() != OLDEST_HEADER && file.skip(12).u32() >= WRAPPED) {
      throw file.damaged("this BMP's kind of compression is only for printers");
    }
    file.skip(pixelsAt - file.position());
    return List.of(ImageIoPixels.read(source.stem(), source.bytes(), "BMP"));
  }
}
