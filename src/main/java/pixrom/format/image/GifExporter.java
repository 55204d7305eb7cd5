package pixrom.format.image;

import java.util.ArrayList;
import java.util.List;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Option;
import pixrom.format.Syntax;
import pixrom.format.convert.Sprites;
import pixrom.memory.Usage;
import pixrom.model.Feedback;
import pixrom.model.Item;
import pixrom.model.Limits;
import pixrom.model.Sprite;

/** A GIF image, which loops through a sprite's frames. */
public final class GifExporter implements Exporter {
  private static final ExportFormat FORMAT =
      new ExportFormat(
          "gif",
          "Animated GIF",
          "A looping animation of up to 256 colours, timed for 60 Hz.",
          List.of("gif"),
          ExportFormat.ALL_BUT_SCENES,
          Syntax.BINARY);

  private static final double VIDEO_FRAMES_A_SECOND = 60;

  /** In hundredths of a second. Browsers show a shorter frame for a tenth of a second. */
  private static final int MIN_DELAY = 2;

  private static final int MAX_DELAY = 0xFFFF;

  /** ImageIO wants each frame whole in memory, at a byte a pixel. */
  private static final long MAX_FRAME_PIXELS = 1L << 26;

  @Override
  public ExportFormat format() {
    return FORMAT;
  }

  @Override
  public List<Option<?>> options(Item.Kind kind) {
    return Images.options(kind);
  }

  @Override
  public Export prepare(ExportRequest request) {
    List<String> losses = new ArrayList<>(Images.losses(request));
    List<IndexedImage> frames;
    List<Integer> delays;
    if (request.item() instanceof Sprite sprite) {
      boolean clear = Usage.of(sprite).clearPixels() > 0;
      frames = IndexedImage.framesOf(fitted(sprite, clear, losses::add), clear);
      delays = delays(sprite.durations(), losses::add);
    } else {
      frames = List.of(IndexedImage.of(request));
      delays = List.of(0);
    }
    List<IndexedImage> scaled =
        frames.stream().map(frame -> frame.scaled(request.get(ExportOptions.SCALE))).toList();
    IndexedImage first = scaled.get(0);
    Limits.checkRange(
        "the number of colours in a GIF", first.palette().size(), 1, IndexedImage.MAX_ENTRIES);
    Limits.checkRange(
        "the number of pixels in a GIF's frame",
        (long) first.width() * first.height(),
        1,
        MAX_FRAME_PIXELS);
    return new Export(out -> GifWriter.write(scaled, delays, out), losses);
  }

  /** The sprite with no more colours than a GIF has room for beside a transparent entry. */
  private static Sprite fitted(Sprite sprite, boolean clear, Feedback feedback) {
    boolean addsEntry = clear && sprite.palette().transparentIndex().isEmpty();
    if (sprite.palette().size() + (addsEntry ? 1 : 0) <= IndexedImage.MAX_ENTRIES) {
      return sprite;
    }
    return Sprites.reduced(sprite, IndexedImage.MAX_ENTRIES - (clear ? 1 : 0), feedback);
  }

  private static List<Integer> delays(List<Integer> durations, Feedback feedback) {
    List<Integer> delays = new ArrayList<>();
    long due = 0;
    long shown = 0;
    int changed = 0;
    for (int duration : durations) {
      // Rounding the running total keeps the whole loop at its true length.
      due += duration;
      long delay =
          Math.max(
              MIN_DELAY,
              Math.min(MAX_DELAY, Math.round(due * 100 / VIDEO_FRAMES_A_SECOND) - shown));
      shown += delay;
      delays.add((int) delay);
      changed += Math.round(delay * VIDEO_FRAMES_A_SECOND / 100) == duration ? 0 : 1;
    }
    if (changed > 0 && durations.size() > 1) {
      feedback.warn("GIF's timing changes " + changed + " of " + durations.size() + " durations.");
    }
    return delays;
  }
}
