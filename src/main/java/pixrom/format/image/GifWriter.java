package pixrom.format.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import pixrom.memory.MemoryImage;
import pixrom.model.Rgb444;

/** Writes frames of one size and one palette as a GIF, through ImageIO. */
final class GifWriter {
  private static final String METADATA = "javax_imageio_gif_image_1.0";

  private GifWriter() {}

  /** Each delay is in hundredths of a second. */
  static void write(List<IndexedImage> frames, List<Integer> delays, OutputStream out)
      throws IOException {
    IndexedImage first = frames.get(0);
    BufferedImage canvas =
        new BufferedImage(
            first.width(), first.height(), BufferedImage.TYPE_BYTE_INDEXED, colors(first));
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    ImageWriteParam plain = writer.getDefaultWriteParam();
    plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      for (int i = 0; i < frames.size(); i++) {
        paint(frames.get(i), canvas);
        IIOMetadata metadata =
            writer.getDefaultImageMetadata(new ImageTypeSpecifier(canvas), plain);
        metadata.mergeTree(
            METADATA, control(delays.get(i), first.clearIndex(), i == 0 && frames.size() > 1));
        metadata.mergeTree(METADATA, colorTable(first));
        writer.writeToSequence(new IIOImage(canvas, null, metadata), plain);
        stream.flush();
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  /** A GIF's table has a power of two of entries; the decoder in the JDK wants at least four. */
  private static int tableSize(IndexedImage image) {
    return Math.max(4, 1 << MemoryImage.bitsFor(image.palette().size()));
  }

  private static int rgb(IndexedImage image, int index) {
    return (index < image.palette().size() ? image.palette().get(index).color() : Rgb444.BLACK)
        .argb();
  }

  private static IndexColorModel colors(IndexedImage image) {
    int[] table = IntStream.range(0, tableSize(image)).map(i -> rgb(image, i)).toArray();
    return new IndexColorModel(
        8, table.length, table, 0, false, image.clearIndex(), DataBuffer.TYPE_BYTE);
  }

  private static void paint(IndexedImage frame, BufferedImage canvas) {
    byte[] row = new byte[frame.width()];
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < row.length; x++) {
        row[x] = (byte) frame.index(x, y);
      }
      canvas.getRaster().setDataElements(0, y, row.length, 1, row);
    }
  }

  /** ImageIO would otherwise give a small palette its own web-safe table. */
  private static IIOMetadataNode colorTable(IndexedImage image) {
    IIOMetadataNode table =
        node(
            "LocalColorTable",
            Map.of("sizeOfLocalColorTable", tableSize(image), "sortFlag", false));
    for (int i = 0; i < tableSize(image); i++) {
      int rgb = rgb(image, i);
      table.appendChild(
          node(
              "ColorTableEntry",
              Map.of(
                  "index",
                  i,
                  "red",
                  rgb >> 16 & 0xFF,
                  "green",
                  rgb >> 8 & 0xFF,
                  "blue",
                  rgb & 0xFF)));
    }
    IIOMetadataNode root = new IIOMetadataNode(METADATA);
    root.appendChild(table);
    return root;
  }

  private static IIOMetadataNode control(int delay, int clearIndex, boolean startsLoop) {
    IIOMetadataNode root = new IIOMetadataNode(METADATA);
    // Unless a frame is cleared away, it shows through the next one's transparent pixels.
    root.appendChild(
        node(
            "GraphicControlExtension",
            Map.of(
                "disposalMethod",
                "restoreToBackgroundColor",
                "userInputFlag",
                false,
                "transparentColorFlag",
                clearIndex >= 0,
                "transparentColorIndex",
                Math.max(0, clearIndex),
                "delayTime",
                delay)));
    if (startsLoop) {
      IIOMetadataNode loop =
          node(
              "ApplicationExtension",
              Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
      loop.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
    }
    return root;
  }

  private static IIOMetadataNode node(String name, Map<String, Object> attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
    return node;
  }
}
