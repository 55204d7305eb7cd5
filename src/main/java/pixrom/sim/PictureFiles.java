package pixrom.sim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import pixrom.format.Content;
import pixrom.format.Export;
import pixrom.format.ExportRequest;
import pixrom.format.Options;
import pixrom.format.image.GifExporter;
import pixrom.format.image.PngWriter;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.sim.project.FileNames;
import pixrom.video.ScreenImage;

/** A check's pictures as image files. */
public final class PictureFiles {
  private static final int COLOURS = 1 << 12;

  /** A GIF's shortest frame is about two video frames long. */
  private static final int GIF_DURATION = 2;

  private PictureFiles() {}

  /** Refuses a name that is neither a PNG's nor a GIF's. */
  public static void requireImageName(Path file) {
    if (!Set.of("png", "gif").contains(FileNames.extension(file))) {
      throw new InputException(
              "a picture is written as PNG or GIF", "End the name with .png or .gif.")
          .inFile(file.toString());
    }
  }

  /**
   * What to write where. A GIF holds every picture, as an animation. A PNG holds the first,
   * exactly, and the others go beside it, as {@code NAME-2.png} and so on.
   */
  public static Map<Path, Content> of(List<ScreenImage> pictures, Path file, Feedback feedback) {
    requireImageName(file);
    if (FileNames.extension(file).equals("gif")) {
      return Map.of(file, gif(pictures, feedback));
    }
    Map<Path, Content> files = new LinkedHashMap<>();
    for (ScreenImage picture : pictures) {
      String name =
          FileNames.name(file)
              .replaceFirst("\\.\\w+$", files.isEmpty() ? "$0" : "-" + (files.size() + 1) + "$0");
      files.put(
          file.resolveSibling(name),
          out -> PngWriter.writeRgb(picture.width(), picture.height(), picture::rgb, out));
    }
    return files;
  }

  private static Content gif(List<ScreenImage> pictures, Feedback feedback) {
    List<Swatch> swatches = new ArrayList<>();
    int[] indices = new int[COLOURS];
    Arrays.fill(indices, -1);
    IntUnaryOperator index =
        rgb -> {
          int colour = Rounding.NEAREST.reduce(rgb);
          if (indices[colour] < 0) {
            indices[colour] = swatches.size();
            swatches.add(new Swatch("", new Rgb444(colour)));
          }
          return indices[colour];
        };
    ScreenImage first = pictures.get(0);
    List<Grid> frames =
        pictures.stream()
            .map(
                picture ->
                    Grid.of(
                        first.width(),
                        first.height(),
                        (x, y) ->
                            index.applyAsInt(
                                picture.bounds().contains(x, y) ? picture.rgb(x, y) : 0)))
            .toList();
    Sprite sprite =
        Sprite.animated(
            "frames",
            new Palette("", swatches),
            frames,
            Collections.nCopies(frames.size(), GIF_DURATION));
    Export export =
        new GifExporter().prepare(ExportRequest.of(Project.of(sprite), sprite, Options.NONE));
    export.losses().forEach(feedback::warn);
    return export.content();
  }
}
