package pixrom.format.read.tiles;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import pixrom.format.read.zstd.Zstd;
import pixrom.model.MapCell;
import pixrom.model.Rect;

/**
 * A rectangle of a layer's cells: all of them, or one chunk of an infinite map.
 *
 * @param gids each cell's tile in the numbering of the whole map, with flips in the highest bits; 0
 *     for none
 */
record TiledCells(Rect area, int[] gids) {
  private static final int NUMBER_BITS = 28;

  static int number(int gid) {
    return gid & ((1 << NUMBER_BITS) - 1);
  }

  static int flips(int gid) {
    return (gid < 0 ? MapCell.FLIP_H : 0)
        | ((gid << 1) < 0 ? MapCell.FLIP_V : 0)
        | ((gid << 2) < 0 ? MapCell.FLIP_D : 0);
  }

  /** The cells of a tile layer, in any encoding. Each part is offered to {@code count} first. */
  static List<TiledCells> of(TiledNode layer, LongConsumer count) {
    TiledNode data = layer.first("data").orElseThrow(() -> layer.error("this layer has no data"));
    List<TiledNode> chunks = data.all("chunk");
    if (chunks.isEmpty()) {
      return data.text.toString().isBlank() ? List.of() : List.of(read(layer, data, data, count));
    }
    return chunks.stream().map(chunk -> read(chunk, chunk, data, count)).toList();
  }

  private static TiledCells read(
      TiledNode sized, TiledNode holder, TiledNode data, LongConsumer count) {
    Rect area =
        new Rect(
            sized.number("x", 0),
            sized.number("y", 0),
            sized.required("width", 1),
            sized.required("height", 1));
    count.accept((long) area.width() * area.height());
    int cells = area.width() * area.height();
    int[] gids =
        switch (data.word("encoding")) {
          case "", "csv" -> fromText(holder);
          case "base64" ->
              fromBytes(holder, unpacked(holder, data.word("compression"), Integer.BYTES * cells));
          default ->
              throw data.error(
                  "the encoding \"" + data.get("encoding") + "\" is not one of Tiled's");
        };
    if (gids.length != cells) {
      throw holder.error(
          "there are %s cells where %sx%s belong"
              .formatted(gids.length > cells ? "more" : gids.length, area.width(), area.height()));
    }
    return new TiledCells(area, gids);
  }

  private static int[] fromText(TiledNode holder) {
    IntStream.Builder gids = IntStream.builder();
    StringTokenizer words = new StringTokenizer(holder.text.toString(), ", \t\r\n");
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      try {
        gids.add(Integer.parseUnsignedInt(word));
      } catch (NumberFormatException e) {
        throw holder.error(
            "\"" + word.substring(0, Math.min(20, word.length())) + "\" is not a tile's number");
      }
    }
    return gids.build().toArray();
  }

  private static int[] fromBytes(TiledNode holder, byte[] bytes) {
    if (bytes.length % Integer.BYTES != 0) {
      throw holder.error(
          "the cells are not the "
              + Integer.BYTES
              + " bytes each, or the number, that they should be");
    }
    int[] gids = new int[bytes.length / Integer.BYTES];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(gids);
    return gids;
  }

  /** The bytes that an element holds as Base64. */
  static byte[] decoded(TiledNode holder) {
    try {
      return Base64.getDecoder().decode(holder.text.toString().replaceAll("\\s+", ""));
    } catch (IllegalArgumentException e) {
      throw holder.error("the Base64 text is damaged");
    }
  }

  /** Never unpacks much more than is expected. */
  private static byte[] unpacked(TiledNode holder, String compression, int expected) {
    byte[] bytes = decoded(holder);
    int most = expected + Integer.BYTES;
    try {
      return switch (compression) {
        case "" -> bytes;
        case "zlib" -> start(new InflaterInputStream(new ByteArrayInputStream(bytes)), most);
        case "gzip" -> start(new GZIPInputStream(new ByteArrayInputStream(bytes)), most);
        case "zstd" -> Zstd.unpack(bytes, most);
        default ->
            throw holder.error("the compression \"" + compression + "\" is not one of Tiled's");
      };
    } catch (IOException | DataFormatException e) {
      throw holder.error("the cells' " + compression + " data is damaged");
    }
  }

  private static byte[] start(InputStream stream, int bytes) throws IOException {
    try (stream) {
      return stream.readNBytes(bytes);
    }
  }

  /** The smallest rectangle that holds every cell with a tile. */
  Rect used() {
    Rect used = Rect.EMPTY;
    for (int i = 0; i < gids.length; i++) {
      used =
          number(gids[i]) == 0
              ? used
              : used.union(
                  new Rect(area.x() + i % area.width(), area.y() + i / area.width(), 1, 1));
    }
    return used;
  }
}
