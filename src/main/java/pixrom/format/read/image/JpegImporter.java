package pixrom.format.read.image;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pixrom.format.Bitmap;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.read.ByteReader;
import pixrom.model.Feedback;
import pixrom.model.InputException;

/** Reads JPEG, turned the way that its camera was held, and without its colour profile. */
public final class JpegImporter implements Importer {
  private static final int EXIF = 0xFFE1;
  private static final int PROFILE = 0xFFE2;
  private static final int COMMENT = 0xFE;
  private static final int ORIENTATION_TAG = 0x0112;

  @Override
  public String name() {
    return "jpeg";
  }

  @Override
  public String title() {
    return "JPEG image";
  }

  @Override
  public boolean recognizes(Source source) {
    return source.hasAt(0, "\u00FF\u00D8\u00FF");
  }

  @Override
  public Optional<Size> statedSize(Source source) {
    return ImageIoPixels.size(source.bytes(), "JPEG");
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    byte[] bytes = source.bytes().clone();
    ByteReader file = ByteReader.bigEndian(bytes).skip(2);
    int orientation = 1;
    // The segments that describe the picture are FFE0 and up, and come before those that hold it.
    for (int marker = file.u16(); marker >= 0xFFE0 && marker < 0xFFFF; marker = file.u16()) {
      int at = file.position();
      ByteReader segment = file.part(file.u16() - 2);
      if (marker == PROFILE) {
        bytes[at - 1] = (byte) COMMENT;
      } else if (marker == EXIF && source.hasAt(at + 2, "Exif")) {
        orientation = orientation(segment);
      }
    }
    return List.of(upright(ImageIoPixels.read(source.stem(), bytes, "JPEG"), orientation));
  }

  private static int orientation(ByteReader exif) {
    try {
      byte[] tiff = exif.skip(6).bytes(exif.remaining());
      boolean intel = tiff.length > 0 && tiff[0] == 'I';
      ByteReader tags = intel ? ByteReader.littleEndian(tiff) : ByteReader.bigEndian(tiff);
      tags.skip(tags.skip(4).u32() - 8);
      for (int left = tags.u16(); left > 0; left--) {
        ByteReader tag = tags.part(12);
        if (tag.u16() == ORIENTATION_TAG) {
          return tag.skip(6).u16();
        }
      }
      return 1;
    } catch (InputException damagedNotes) {
      return 1;
    }
  }

  private static Bitmap upright(Bitmap stored, int orientation) {
    if (orientation < 2 || orientation > 8) {
      return stored;
    }
    boolean swap = orientation >= 5;
    boolean flipX = Set.of(2, 3, 7, 8).contains(orientation);
    boolean flipY = Set.of(3, 4, 6, 7).contains(orientation);
    int width = swap ? stored.height() : stored.width();
    return stored.mapCels(
        width,
        swap ? stored.width() : stored.height(),
        cel -> {
          int[] turned = new int[cel.length];
          for (int i = 0; i < cel.length; i++) {
            int x = swap ? i / width : i % width;
            int y = swap ? i % width : i / width;
            turned[i] =
                cel[
                    (flipY ? stored.height() - 1 - y : y) * stored.width()
                        + (flipX ? stored.width() - 1 - x : x)];
          }
          return turned;
        });
  }
}
