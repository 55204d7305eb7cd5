package pixrom.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.format.image.PngWriter;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Project;
import pixrom.video.ColorDepth;
import pixrom.video.Modes;
import pixrom.video.ScreenImage;
import pixrom.video.StagedScene;
import pixrom.video.VideoFrame;
import pixrom.workspace.AtomicFile;
import pixrom.workspace.Spared;

/** {@code pixrom render}. */
@Command(
    name = "render",
    description = "Writes the monitor's picture as a PNG, one image pixel per screen pixel.",
    footer = {
      "",
      "Examples:",
      "  pixrom render samples/bird.pixrom -o bird.png",
      "  pixrom render ship.png --mode 1024x600 --at 100,50 --scale 4 -o screen.png",
      "  pixrom render samples/red-square.pixrom --full -o frame.png"
    })
final class RenderCommand implements Callable<Integer> {
  private static final Pattern OTHER_IMAGE = Pattern.compile("(?i).*\\.(bmp|gif|jpe?g|tiff?|webp)");

  private final Terminal terminal;

  @Parameters(paramLabel = "INPUT", description = "A project, or anything importable.")
  private Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.png",
      required = true,
      description = "The image to write.")
  private Path output = Path.of("");

  @Option(
      names = "--full",
      description =
          "Includes blanking and sync, shaded. Pixel (x, y) is then the clock with hcount x and vcount y.")
  private boolean full;

  @Option(
      names = "--frame",
      paramLabel = "N",
      description = "The video frame of a moving scene, counted from 0. Default: 0.")
  private int frame;

  @Option(
      names = "--board",
      paramLabel = "BOARD",
      description = "Shows the colours that this board's pins can make. A name, or a board file.")
  private @Nullable String boardName;

  @Mixin private PictureOptions picture = new PictureOptions();
  @Mixin private InputOptions input = new InputOptions();

  RenderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Limits.checkRange("--frame", frame, 0, Integer.MAX_VALUE);
    if (OTHER_IMAGE.matcher(output.toString()).matches()) {
      throw new InputException("render writes only PNG images", "Give a name that ends in .png.")
          .inFile(output.toString());
    }
    Optional<Board> board = Optional.ofNullable(boardName).map(Boards::find);
    Spared.check(output, input.sources(List.of(file), boardName));
    Project project = input.project(file, terminal);
    StagedScene stage =
        picture.stage(
            project, board.map(Board::usualMode).orElse(Modes.usualFor(project)), terminal);
    VideoFrame shown = stage.capture(frame, board.map(Board::colorDepth).orElse(ColorDepth.FULL));
    ScreenImage image = full ? shown.fullPicture(stage.scene().origin()) : shown.picture();
    AtomicFile.write(
        output, out -> PngWriter.writeRgb(image.width(), image.height(), image::rgb, out));
    return ExitCode.DONE;
  }
}
