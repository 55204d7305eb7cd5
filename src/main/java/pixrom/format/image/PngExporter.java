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
import pixrom.memory.Usage;
import pixrom.model.Item;
import pixrom.model.Limits;
import pixrom.model.Sprite;

/** A PNG image. An animation becomes a sheet of its frames. */
public final class PngExporter implements Exporter {
  private static final ExportFormat FORMAT =
      new ExportFormat(
          "png",
          "PNG image",
          "A picture; a sheet for frames, and 16 columns for a font.",
          List.of("png"),
          ExportFormat.ALL_BUT_SCENES,
          Syntax.BINARY);

  private static final Option<Integer> COLUMNS =
      new Option.Whole(
          "sheet-columns",
          "Sheet columns",
          "Frames in each row of a PNG sheet; 0 for as many as fit in 4096 pixels.",
          0,
          Limits.MAX_FRAMES,
          0);

  @Override
  public ExportFormat format() {
    return FORMAT;
  }

  @Override
  public List<Option<?>> options(Item.Kind kind) {
    return kind == Item.Kind.SPRITE ? List.of(ExportOptions.SCALE, COLUMNS) : Images.options(kind);
  }

  @Override
  public Export prepare(ExportRequest request) {
    List<String> losses = new ArrayList<>(Images.losses(request));
    IndexedImage image =
        (request.item() instanceof Sprite sprite
                ? sheet(sprite, request.get(COLUMNS), losses)
                : IndexedImage.of(request))
            .scaled(request.get(ExportOptions.SCALE));
    return new Export(out -> PngWriter.write(image, out), losses);
  }

  private static IndexedImage sheet(Sprite sprite, int wantedColumns, List<String> losses) {
    int frames = sprite.frameCount();
    int columns =
        Math.min(frames, wantedColumns > 0 ? wantedColumns : Limits.MAX_SIDE / sprite.width());
    if (frames > 1) {
      losses.add(
          "The "
              + frames
              + " frames of "
              + sprite.width()
              + "x"
              + sprite.height()
              + " become a sheet of "
              + columns
              + " a row, without their durations.");
    }
    boolean needsClear = frames % columns != 0 || Usage.of(sprite).clearPixels() > 0;
    return IndexedImage.sheet(IndexedImage.framesOf(sprite, needsClear), columns);
  }
}
