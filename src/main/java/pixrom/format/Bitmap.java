package pixrom.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import pixrom.model.AnimationTag;
import pixrom.model.Limits;
import pixrom.model.Rect;
import pixrom.model.Sprite;

/**
 * An image as a file holds it, at eight bits a channel. Its arrays are shared and never changed.
 *
 * @param planes its layers, from the bottom up
 * @param durations how many video frames each frame is shown for
 * @param palette the colours that the file lists, if any; the sprite's palette starts with them
 * @param indexed whether a pixel is an index into the palette or {@link #NO_INDEX}, and not ARGB
 * @param tags named runs of its frames
 */
public record Bitmap(
    String name,
    int width,
    int height,
    List<Plane> planes,
    List<Integer> durations,
    List<PaletteEntry> palette,
    boolean indexed,
    List<AnimationTag> tags)
    implements Imported {
  /** The pixel of an indexed picture that has no colour. */
  public static final int NO_INDEX = -1;

  /** A picture with no tags. */
  public Bitmap(
      String name,
      int width,
      int height,
      List<Plane> planes,
      List<Integer> durations,
      List<PaletteEntry> palette,
      boolean indexed) {
    this(name, width, height, planes, durations, palette, indexed, List.of());
  }

  /** A layer: for each frame, its pixels row by row. */
  public record Plane(String name, boolean visible, boolean locked, List<int[]> cels) {
    public Plane withCels(List<int[]> newCels) {
      return new Plane(name, visible, locked, newCels);
    }

    /** The only layer of a flat picture. */
    public static Plane of(List<int[]> cels) {
      return new Plane("Layer 1", true, false, cels);
    }
  }

  /** A still picture of ARGB pixels. */
  public static Bitmap of(String name, int width, int height, int[] argb) {
    return still(name, width, height, argb, List.of(), false);
  }

  /** A still picture of palette indices. */
  public static Bitmap ofIndices(
      String name, int width, int height, int[] indices, List<PaletteEntry> palette) {
    return still(name, width, height, indices, palette, true);
  }

  private static Bitmap still(
      String name, int width, int height, int[] cel, List<PaletteEntry> palette, boolean indexed) {
    List<Plane> planes = List.of(Plane.of(List.of(cel)));
    return new Bitmap(
        name, width, height, planes, List.of(Sprite.DEFAULT_DURATION), palette, indexed);
  }

  /** A time in milliseconds as a number of video frames at 60 Hz. */
  public static int duration(double milliseconds) {
    return (int) Math.max(1, Math.min(Limits.MAX_DURATION, Math.round(milliseconds * 0.06)));
  }

  /** Whether alpha is one half or more, which is what counts as opaque. */
  public static boolean isOpaque(int argb) {
    return argb < 0;
  }

  public int frameCount() {
    return durations.size();
  }

  /** The value of a pixel that has no colour. */
  public int clearPixel() {
    return indexed ? NO_INDEX : 0;
  }

  /** A pixel's colour, whether or not the picture is indexed. */
  public int argb(int pixel) {
    if (!indexed) {
      return pixel;
    }
    return pixel == NO_INDEX ? 0 : palette.get(pixel).argb();
  }

  /** This picture with every cel changed alike, to a new size. Shared cels stay shared. */
  public Bitmap mapCels(int newWidth, int newHeight, UnaryOperator<int[]> change) {
    Map<int[], int[]> done = new IdentityHashMap<>();
    List<Plane> changed = new ArrayList<>();
    for (Plane plane : planes) {
      changed.add(
          plane.withCels(plane.cels().stream().map(c -> done.computeIfAbsent(c, change)).toList()));
    }
    return new Bitmap(name, newWidth, newHeight, changed, durations, palette, indexed, tags);
  }

  /** This picture with ARGB pixels. It keeps its palette. */
  public Bitmap trueColor() {
    if (!indexed) {
      return this;
    }
    Bitmap wide = mapCels(width, height, cel -> Arrays.stream(cel).map(this::argb).toArray());
    return new Bitmap(name, width, height, wide.planes, durations, palette, false, tags);
  }

  /** An area of one of this picture's cels. */
  public int[] cut(int[] cel, Rect area) {
    int[] part = new int[area.width() * area.height()];
    for (int y = 0; y < area.height(); y++) {
      System.arraycopy(
          cel, (area.y() + y) * width + area.x(), part, y * area.width(), area.width());
    }
    return part;
  }

  /** A frame's visible layers as one array of pixels. */
  public int[] flatten(int frame) {
    int[] flat = new int[width * height];
    Arrays.fill(flat, clearPixel());
    for (Plane plane : planes) {
      int[] cel = plane.cels().get(frame);
      for (int i = 0; plane.visible() && i < flat.length; i++) {
        flat[i] = isOpaque(argb(cel[i])) ? cel[i] : flat[i];
      }
    }
    return flat;
  }
}
