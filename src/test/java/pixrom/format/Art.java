package pixrom.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import pixrom.format.project.ProjectFile;
import pixrom.format.registry.ExportJob;
import pixrom.format.registry.Exporters;
import pixrom.model.Feedback;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.ExportFiles;
import pixrom.workspace.InputFiles;

/** Small items to export, and their pixels in a form that is easy to compare. */
public final class Art {
  /** Stands for a transparent pixel in a list of 12-bit colours. */
  public static final int CLEAR = -1;

  /** An upright F: its rows from the top, left pixel high. */
  public static final Glyph F =
      new Glyph("F", 8, List.of(0xFE, 0x62, 0x68, 0x78, 0x68, 0x60, 0xF0, 0x00));

  public static final Path BIRD = Path.of("samples/bird.pixrom");

  private Art() {}

  public static Sprite bird() {
    return InputFiles.project(BIRD, Feedback.NONE).get(Sprite.class, "bird");
  }

  /** A still sprite from its colours, row by row. */
  public static Sprite sprite(String name, int width, int... colors) {
    List<Integer> distinct =
        Arrays.stream(colors).filter(color -> color != CLEAR).distinct().boxed().toList();
    return Sprite.of(
        name,
        Palette.ofColors(distinct.stream().map(Rgb444::new).toList()),
        Grid.of(
            width,
            colors.length / width,
            (x, y) ->
                colors[y * width + x] == CLEAR
                    ? Grid.CLEAR
                    : distinct.indexOf(colors[y * width + x])));
  }

  /** A sprite of random colours with some transparent pixels. */
  public static Sprite random(long seed, int width, int height, int frames, int colors) {
    Random random = new Random(seed);
    Palette palette =
        Palette.ofColors(
            random.ints(0, 4096).distinct().limit(colors).mapToObj(Rgb444::new).toList());
    List<Grid> grids =
        Stream.generate(
                () ->
                    Grid.of(
                        width,
                        height,
                        (x, y) -> random.nextInt(6) == 0 ? Grid.CLEAR : random.nextInt(colors)))
            .limit(frames)
            .toList();
    return Sprite.animated("art", palette, grids, random.ints(frames, 2, 40).boxed().toList());
  }

  /** Every pixel's 12-bit colour or {@link #CLEAR}, frame after frame. */
  public static List<Integer> colors(Sprite sprite) {
    List<Integer> colors = new ArrayList<>();
    for (int frame = 0; frame < sprite.frameCount(); frame++) {
      for (int y = 0; y < sprite.height(); y++) {
        for (int x = 0; x < sprite.width(); x++) {
          int index = sprite.indexAt(frame, x, y);
          colors.add(index == Grid.CLEAR ? CLEAR : sprite.palette().get(index).color().value());
        }
      }
    }
    return colors;
  }

  /** The same with transparent pixels black. */
  public static List<Integer> onBlack(Sprite sprite) {
    return colors(sprite).stream().map(color -> Math.max(0, color)).toList();
  }

  /** Options from words such as {@code pixels=index} or {@code snippet}. */
  public static Options options(String... words) {
    SortedMap<String, String> texts = new TreeMap<>();
    for (String word : words) {
      String[] parts = word.split("=", 2);
      texts.put(parts[0], parts.length == 1 ? "true" : parts[1]);
    }
    return new Options(texts);
  }

  public static ExportJob job(String format, String... options) {
    return new ExportJob(Exporters.named(format), List.of(), options(options));
  }

  public static Export export(Item item, String format, String... options) {
    return job(format, options).prepare(Project.of(item), "");
  }

  public static String text(Item item, String format, String... options) {
    return export(item, format, options).content().toText();
  }

  /** Writes an export and its side files. */
  public static Path write(Path file, Item item, String format, String... options) {
    return write(file, Project.of(item), job(format, options));
  }

  /** Writes an export and the files that go beside it, over whatever is there. */
  public static Path write(Path file, Project project, ExportJob job) {
    ExportFiles.of(job.prepare(project, String.valueOf(file.getFileName())), file)
        .contents()
        .forEach((path, content) -> AtomicFile.write(path, content::writeTo));
    return file;
  }

  public static Path save(Path file, Project project) {
    AtomicFile.write(file, out -> ProjectFile.write(project, out));
    return file;
  }
}
