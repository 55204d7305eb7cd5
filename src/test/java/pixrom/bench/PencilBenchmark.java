package pixrom.bench;

import static pixrom.testing.HeadlessEditor.onFx;
import static pixrom.testing.HeadlessEditor.runOnFx;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.Layer;
import pixrom.model.Limits;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.testing.HeadlessEditor;
import pixrom.testing.Mouse;
import pixrom.ui.canvas.CanvasView;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.workspace.InputFiles;

/**
 * What a pencil event costs the UI thread on the largest map beside a small one and on a large
 * sprite beside the bird, and what a thousand strokes cost in history. docs/performance.md has the
 * method.
 */
public final class PencilBenchmark {
  private static final int ROUNDS = 7;
  private static final int WARM_UP_ROUNDS = 3;
  private static final int EVENTS = 200;
  private static final int FRAME_MILLIS = 17;
  private static final int STROKES = 1000;

  private final Workbench bench;
  private final Random random = new Random(1);

  private PencilBenchmark(Workbench bench) {
    this.bench = bench;
  }

  public static void main(String[] args) throws Exception {
    PencilBenchmark benchmark = new PencilBenchmark(HeadlessEditor.start(1280, 720));
    runOnFx(benchmark::showCode);
    Project bird = InputFiles.project(Path.of("samples/bird.pixrom"), Feedback.NONE);
    Project large = large(bird);
    boolean onlyMaps = List.of(args).contains("maps");
    benchmark.compare(
        "20x15 map", map(20, 15), "1024x1024 map", map(Limits.MAX_MAP_SIDE, Limits.MAX_MAP_SIDE));
    if (!onlyMaps) {
      benchmark.compare("13x12 bird", bird, "1024x600, 4 layers", large);
      benchmark.history(large);
    }

    System.exit(0);
  }

  /** The code follows every stroke, so drawing costs most with it open. */
  private void showCode() {
    Stream.of(PanelPlace.values())
        .flatMap(place -> bench.actions().in(place).stream())
        .filter(action -> action.label().equals("Code panel"))
        .findFirst()
        .orElseThrow()
        .run();
  }

  private void compare(String smallName, Project smallOne, String largeName, Project largeOne)
      throws InterruptedException {
    List<double[]> small = new ArrayList<>();
    List<double[]> large = new ArrayList<>();
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      double[] onSmall = eventMillis(smallOne);
      double[] onLarge = eventMillis(largeOne);
      if (round >= 0) {
        small.add(onSmall);
        large.add(onLarge);
      }
    }
    double smallMean = report(smallName, small);
    System.out.printf(
        Locale.ROOT, "ratio of the means: %.2f%n", report(largeName, large) / smallMean);
  }

  /** A map that is full of the sample's tiles, but for the first, which the pencil puts down. */
  private static Project map(int columns, int rows) {
    Tileset tiles =
        InputFiles.project(Path.of("samples/meadow.pixrom"), Feedback.NONE)
            .all(Tileset.class)
            .get(0);
    Grid cells = Grid.of(columns, rows, (x, y) -> 1 + (x / 3 + y / 2) % (tiles.size() - 1));
    return Project.of(new TileMap("level", tiles.name(), cells), tiles);
  }

  /** Four layers: an opaque one, and three that each cover a third of the pixels. */
  private static Project large(Project bird) {
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      int layer = i;
      layers.add(
          new Layer(
              "Layer " + i,
              List.of(
                  Grid.of(
                      1024,
                      600,
                      (x, y) ->
                          layer == 0 || (x / 8 + y / 8) % 3 == layer - 1 && y % 2 == 0
                              ? (x / 5 + y / 7 + layer) % 6
                              : Grid.CLEAR))));
    }
    Scene scene = bird.all(Scene.class).get(0).withThings(List.of(new PlacedSprite("bird", 0, 0)));
    return bird.with(bird.get(Sprite.class, "bird").withLayers(layers)).with(scene);
  }

  private static double report(String name, List<double[]> rounds) {
    double[] all = rounds.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
    double mean = Arrays.stream(all).average().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "%-20s mean %.2f ms, 99th percentile %.2f ms%n",
        name,
        mean,
        all[all.length * 99 / 100]);
    return mean;
  }

  private CanvasView open(Project project) throws InterruptedException {
    runOnFx(() -> bench.document().load(project, Optional.empty()));
    Thread.sleep(1000);
    return onFx(() -> (CanvasView) bench.stage().getScene().lookup("#canvas"));
  }

  /** The UI thread's processor time from each event to the next, so with all that it leads to. */
  private double[] eventMillis(Project project) throws InterruptedException {
    CanvasView canvas = open(project);
    Grid cells =
        project
            .find(TileMap.class, "level")
            .map(TileMap::cells)
            .orElseGet(() -> project.get(Sprite.class, "bird").cel(0, 0));
    long thread = onFx(() -> Thread.currentThread().getId());
    int step = Math.max(1, cells.width() / 128);
    double[] millis = new double[EVENTS];
    for (int i = 0; i < EVENTS; i++) {
      // Strokes of ten events, along a row, each in the next colour so that every event changes
      // pixels.
      int x = i % 10 * step;
      int y = i / 10 * step % cells.height();
      long before = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread);
      runOnFx(() -> drawTo(canvas, x, y, 9 * step));
      Thread.sleep(FRAME_MILLIS);
      millis[i] = (ManagementFactory.getThreadMXBean().getThreadCpuTime(thread) - before) / 1e6;
    }
    return millis;
  }

  private void drawTo(CanvasView canvas, int x, int y, int lastX) {
    Mouse.fire(
        canvas,
        x == 0 ? MouseEvent.MOUSE_PRESSED : MouseEvent.MOUSE_DRAGGED,
        x,
        y,
        MouseButton.PRIMARY,
        false);
    if (x == lastX) {
      Mouse.fire(canvas, MouseEvent.MOUSE_RELEASED, x, y, MouseButton.PRIMARY, false);
      boolean onMap = bench.document().state().item(TileMap.class).isPresent();
      bench.actions().in(onMap ? PanelPlace.MAP_STAMP : PanelPlace.COLOR_PICK).stream()
          .filter(action -> action.label().equals(onMap ? "Rotate the stamp" : "Next colour"))
          .forEach(Action::run);
    }
  }

  private void history(Project project) throws InterruptedException {
    CanvasView canvas = open(project);
    long before = heap();
    for (int i = 0; i < STROKES; i++) {
      int fromY = random.nextInt(600);
      int toY = random.nextInt(600);
      runOnFx(
          () -> {
            drawTo(canvas, 0, fromY, 1022);
            drawTo(canvas, 1022, toY, 1022);
          });
    }
    double megabytes = (heap() - before) / 1e6;
    int steps = onFx(() -> bench.document().stepsProperty().get().done());
    runOnFx(() -> bench.document().goTo(0));
    System.out.printf(
        Locale.ROOT,
        "%d strokes from edge to edge: %d steps, %.0f MB of heap; undoing them all %s the first state%n",
        STROKES,
        steps,
        megabytes,
        onFx(bench.document()::project).equals(project) ? "gives" : "DOES NOT GIVE");
  }

  private static long heap() throws InterruptedException {
    Thread.sleep(2000);
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
