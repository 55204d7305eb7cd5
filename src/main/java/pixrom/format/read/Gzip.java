package pixrom.format.read;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import pixrom.format.ImportLimits;
import pixrom.format.Source;
import pixrom.model.InputException;

/** Unpacks gzipped files, as console fonts usually are. */
public final class Gzip {
  private Gzip() {}

  /** What a gzipped source holds; any other source as it is. */
  public static Source unpacked(Source source) {
    if (!source.hasAt(0, "\u001F\u008B\u0008")) {
      return source;
    }
    ByteArrayInputStream packed = new ByteArrayInputStream(source.bytes());
    try (InputStream in = new GZIPInputStream(packed)) {
      byte[] bytes = in.readNBytes(ImportLimits.MAX_UNPACKED_BYTES);
      if (in.read() >= 0) {
        throw new InputException(
            "the file unpacks to more than " + (ImportLimits.MAX_UNPACKED_BYTES >> 20) + " MB",
            "Unpack it with gunzip first.");
      }
      return new Source(source.extension().equals("gz") ? source.stem() : source.fileName(), bytes);
    } catch (IOException e) {
      throw ByteReader.bigEndian(source.bytes())
          .skip(source.bytes().length - packed.available())
          .damaged("the gzipped data is " + (e instanceof EOFException ? "cut off" : "damaged"));
    }
  }
}
