package pixrom.format.read.image;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pixrom.format.Bitmap;
import pixrom.format.ImportLimits;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.PaletteEntry;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.read.ByteReader;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Rect;
import pixrom.model.Sprite;

/**
 * Reads GIF, giving each frame as a viewer would show it. ImageIO is not used: it leaves putting
 * frames together to its caller, and does not say where a file is damaged.
 */
public final class GifImporter implements Importer {
  private static final int EXTENSION = 0x21;
  private static final int IMAGE = 0x2C;
  private static final int TRAILER = 0x3B;
  private static final int CONTROL = 0xF9;
  private static final int TO_BACKGROUND = 2;
  private static final int TO_PREVIOUS = 3;

  /** How a frame is shown. Its transparent index is -1 if it has none. */
  private record Control(int disposal, int hundredths, int transparent) {
    static final Control NONE = new Control(0, 0, -1);

    /** Viewers show a frame that asks for next to no time for a tenth of a second. */
    int duration() {
      return hundredths < 2 ? Sprite.DEFAULT_DURATION : Bitmap.duration(10.0 * hundredths);
    }
  }

  private record Frame(
      Control control, Rect area, boolean interlaced, List<PaletteEntry> table, GifLzw pixels) {}

  @Override
  public String name() {
    return "gif";
  }

  @Override
  public String title() {
    return "GIF image";
  }

  @Override
  public boolean recognizes(Source source) {
    return source.hasAt(0, "GIF8");
  }

  @Override
  public Optional<Size> statedSize(Source source) {
    try {
      ByteReader file = ByteReader.littleEndian(source.bytes()).skip(6);
      return Optional.of(new Size(file.u16(), file.u16()));
    } catch (InputException damaged) {
      return Optional.empty();
    }
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    ByteReader file = ByteReader.littleEndian(source.bytes()).skip(6);
    Rect screen = new Rect(0, 0, file.u16(), file.u16());
    int flags = file.u8();
    List<PaletteEntry> global = table(file.skip(2), flags, List.of());
    List<Frame> frames = new ArrayList<>();
    Control control = Control.NONE;
    while (file.remaining() > 0) {
      int block = file.u8();
      if (block == TRAILER) {
        break;
      } else if (block == IMAGE) {
        Frame frame = frame(file, control, global);
        frames.add(frame);
        screen =
            new Rect(
                0,
                0,
                Math.max(screen.width(), frame.area().right()),
                Math.max(screen.height(), frame.area().bottom()));
        ImportLimits.checkPicture(screen.width(), screen.height(), frames.size(), 1);
        control = Control.NONE;
      } else if (block == EXTENSION) {
        control = extension(file, control);
      } else if (block != 0) {
        throw file.damaged("a block of the GIF is of no known kind");
      }
    }
    if (frames.isEmpty()) {
      throw file.damaged("the GIF ends before its first frame");
    }
    return List.of(animate(source.stem(), screen, frames, feedback));
  }

  private static List<PaletteEntry> table(ByteReader file, int flags, List<PaletteEntry> fallback) {
    if ((flags & 0x80) == 0) {
      return fallback;
    }
    return IntStream.range(0, 2 << (flags & 7))
        .mapToObj(i -> PaletteEntry.of(file.u8(), file.u8(), file.u8(), 0xFF))
        .toList();
  }

  private static Control extension(ByteReader file, Control before) {
    boolean isControl = file.u8() == CONTROL;
    ByteReader data = ByteReader.littleEndian(blocks(file));
    if (!isControl || data.remaining() < 4) {
      return before;
    }
    int flags = data.u8();
    return new Control(flags >> 2 & 7, data.u16(), (flags & 1) == 0 ? -1 : data.u8());
  }

  private static Frame frame(ByteReader file, Control control, List<PaletteEntry> global) {
    Rect area = new Rect(file.u16(), file.u16(), file.u16(), file.u16());
    int flags = file.u8();
    List<PaletteEntry> table = table(file, flags, global);
    GifLzw pixels = new GifLzw(file.part(0), file.u8(), blocks(file));
    return new Frame(control, area, (flags & 0x40) != 0, table, pixels);
  }

  private static byte[] blocks(ByteReader file) {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    for (int length = file.u8(); length > 0; length = file.u8()) {
      data.writeBytes(file.bytes(length));
    }
    return data.toByteArray();
  }

  private static Bitmap animate(String name, Rect screen, List<Frame> frames, Feedback feedback) {
    List<PaletteEntry> palette = new ArrayList<>(frames.get(0).table());
    boolean indexed = frames.stream().allMatch(frame -> frame.table().equals(palette));
    int clear = indexed ? Bitmap.NO_INDEX : 0;
    int[] canvas = new int[screen.width() * screen.height()];
    Arrays.fill(canvas, clear);
    List<int[]> cels = new ArrayList<>();
    for (Frame frame : frames) {
      boolean last = cels.size() == frames.size() - 1;
      int[] shown = last ? canvas : canvas.clone();
      draw(frame, shown, screen.width(), indexed);
      cels.add(shown);
      if (!last && frame.control().disposal() != TO_PREVIOUS) {
        System.arraycopy(shown, 0, canvas, 0, canvas.length);
        Rect erased = frame.control().disposal() == TO_BACKGROUND ? frame.area() : Rect.EMPTY;
        for (int y = erased.y(); y < erased.bottom(); y++) {
          int row = y * screen.width();
          Arrays.fill(canvas, row + erased.x(), row + erased.right(), clear);
        }
      }
      feedback.progress((double) cels.size() / frames.size());
    }
    int key = frames.get(frames.size() - 1).control().transparent();
    if (indexed
        && key >= 0
        && key < palette.size()
        && cels.stream().flatMapToInt(Arrays::stream).noneMatch(index -> index == key)) {
      palette.set(key, palette.get(key).withAlpha(0));
    }
    return new Bitmap(
        name,
        screen.width(),
        screen.height(),
        List.of(Bitmap.Plane.of(cels)),
        frames.stream().map(frame -> frame.control().duration()).toList(),
        indexed ? palette : List.of(),
        indexed);
  }

  private static void draw(Frame frame, int[] canvas, int stride, boolean indexed) {
    Rect area = frame.area();
    byte[] indices = frame.pixels().unpack(area.width() * area.height());
    int next = 0;
    for (int row : rowOrder(area.height(), frame.interlaced())) {
      for (int x = area.x(); x < area.right(); x++) {
        int index = indices[next++] & 0xFF;
        if (index == frame.control().transparent()) {
          continue;
        }
        if (index >= frame.table().size()) {
          throw frame.pixels().damaged();
        }
        canvas[(area.y() + row) * stride + x] = indexed ? index : frame.table().get(index).argb();
      }
    }
  }

  /** An interlaced frame has every eighth row first, then those halfway between, and so on. */
  private static List<Integer> rowOrder(int height, boolean interlaced) {
    return IntStream.range(0, height)
        .boxed()
        .sorted(
            Comparator.comparingInt(y -> interlaced ? -Integer.numberOfTrailingZeros(y | 8) : 0))
        .toList();
  }
}
