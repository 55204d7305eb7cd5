package pixrom.format.read.image;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import pixrom.format.Bitmap;
import pixrom.format.ImportLimits;
import pixrom.format.PaletteEntry;
import pixrom.format.Size;
import pixrom.model.InputException;

/** Has the JDK decode an image, once its size is known to be within the limits. */
final class ImageIoPixels {
  private ImageIoPixels() {}

  /** The size in an image's header, unless that is damaged. */
  static Optional<Size> size(byte[] bytes, String format) {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in, true, true);
      return Optional.of(new Size(reader.getWidth(0), reader.getHeight(0)));
    } catch (IOException | RuntimeException damaged) {
      return Optional.empty();
    } finally {
      reader.dispose();
    }
  }

  static Bitmap read(String name, byte[] bytes, String format) {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    List<String> complaints = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> complaints.add(warning));
    String cause;
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in, true, true);
      ImportLimits.checkPicture(reader.getWidth(0), reader.getHeight(0), 1, 1);
      BufferedImage image = reader.read(0);
      // The JPEG decoder fills in what a file lacks, and only mentions it.
      if (complaints.stream().noneMatch(text -> text.matches("(?is).*(premature|truncated).*"))) {
        return bitmap(name, image);
      }
      cause = "is cut off";
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      boolean cut = e instanceof EOFException || e.getCause() instanceof EOFException;
      cause = cut ? "is cut off" : "is damaged, or of a kind that cannot be read (such as CMYK)";
    } finally {
      reader.dispose();
    }
    throw new InputException("the " + format + " image " + cause, "Save it again as a PNG.")
        .at((cause.contains("cut") ? "byte " : "before byte ") + bytes.length);
  }

  private static Bitmap bitmap(String name, BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    if (image.getRaster().getNumBands() > 1) {
      return Bitmap.of(name, width, height, image.getRGB(0, 0, width, height, null, 0, width));
    }
    int[] samples = image.getRaster().getSamples(0, 0, width, height, 0, new int[width * height]);
    if (image.getColorModel() instanceof IndexColorModel colors) {
      int count = Math.max(colors.getMapSize(), Arrays.stream(samples).max().orElse(0) + 1);
      List<PaletteEntry> palette =
          IntStream.range(0, count).mapToObj(i -> new PaletteEntry("", colors.getRGB(i))).toList();
      return Bitmap.ofIndices(name, width, height, samples, palette);
    }
    // getRGB would pass grey through a gamma curve.
    Arrays.setAll(samples, i -> 0xFF000000 | samples[i] * 0x010101);
    return Bitmap.of(name, width, height, samples);
  }
}
