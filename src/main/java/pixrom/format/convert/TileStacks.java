package pixrom.format.convert;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pixrom.format.TileLayers;
import pixrom.format.TileLayers.Piece;
import pixrom.format.TileLayers.Stratum;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.MapCell;
import pixrom.model.Parameter;
import pixrom.model.Rect;
import pixrom.model.Tileset;

/**
 * Brings layers of pieces onto one grid of tiles. A piece that fills a cell alone is a tile as it
 * stands. Where pieces overlap, are tinted or lie off the grid, a tile is made of what the cell
 * shows.
 */
final class TileStacks {
  private static final List<Integer> MIRRORS =
      List.of(0, MapCell.FLIP_H, MapCell.FLIP_V, MapCell.FLIP_H | MapCell.FLIP_V);
  private static final int MAX_STACKS = 1 << 21;
  private static final int NONE = -1;

  /**
   * The source's pieces, then the tiles that were made. Only those of a cell's size can be tiles.
   */
  final List<Piece> pieces;

  private final TileLayers source;
  private final int width;
  private final int height;
  private final List<Top> stacks = new ArrayList<>();
  private final Map<Top, Integer> stackNumbers = new HashMap<>();
  private final Map<Integer, Cell> cellOfStack = new HashMap<>();
  private final Map<Appearance, Cell> cellThatShows = new HashMap<>();
  private boolean clipped;
  private boolean stilled;

  /**
   * The top of a stack of pieces in a cell, (dx, dy) from its corner, on a stack or on {@link
   * #NONE}.
   */
  private record Top(int below, int piece, int flips, int dx, int dy, int tint) {}

  /** A piece as a map's cell. There may be too many pieces yet for a {@link MapCell}. */
  record Cell(int piece, int flips) {}

  private record Appearance(IntBuffer argb, int flags, List<Tileset.Step> animation) {}

  TileStacks(TileLayers source) {
    this.source = source;
    width = source.grid().width();
    height = source.grid().height();
    pieces = new ArrayList<>(source.pieces());
    IntStream.range(0, pieces.size()).filter(this::isTile).forEach(this::remember);
  }

  boolean isTile(int piece) {
    return pieces.get(piece).width() == width && pieces.get(piece).height() == height;
  }

  private void remember(int piece) {
    Piece tile = pieces.get(piece);
    cellThatShows.putIfAbsent(
        new Appearance(IntBuffer.wrap(tile.argb()), tile.facts().flags(), tile.facts().animation()),
        new Cell(piece, 0));
  }

  /** The cells of some layers seen together, row by row. */
  List<Optional<Cell>> flatten(List<Stratum> layers) {
    int[] tops = new int[(int) source.cells().area()];
    Arrays.fill(tops, NONE);
    for (Stratum layer : layers) {
      layer
          .drawing()
          .accept(
              (piece, flips, left, top) ->
                  put(tops, new Top(NONE, piece, flips, left, top, layer.tint())));
    }
    return Arrays.stream(tops)
        .mapToObj(
            top ->
                top == NONE
                    ? Optional.<Cell>empty()
                    : Optional.of(cellOfStack.computeIfAbsent(top, this::cellFor)))
        .toList();
  }

  /**
   * Adds a piece, whose offset is from the map's corner, to the stack of each cell that it reaches.
   */
  private void put(int[] tops, Top placed) {
    int columns = source.cells().width();
    Rect whole = covered(placed);
    Rect inside =
        whole.intersection(new Rect(0, 0, columns * width, source.cells().height() * height));
    clipped |= !inside.equals(whole);
    for (int row = inside.y() / height; row * height < inside.bottom(); row++) {
      for (int column = inside.x() / width; column * width < inside.right(); column++) {
        Top top =
            new Top(
                tops[row * columns + column],
                placed.piece(),
                placed.flips(),
                placed.dx() - column * width,
                placed.dy() - row * height,
                placed.tint());
        tops[row * columns + column] = stackNumbers.computeIfAbsent(top, this::number);
      }
    }
  }

  private int number(Top top) {
    Limits.checkRange("the number of ways in which tiles overlap", stacks.size(), 0, MAX_STACKS);
    stacks.add(top);
    return stacks.size() - 1;
  }

  private Rect covered(Top top) {
    Piece piece = pieces.get(top.piece());
    boolean turned = (top.flips() & MapCell.FLIP_D) != 0;
    return new Rect(
        top.dx(),
        top.dy(),
        turned ? piece.height() : piece.width(),
        turned ? piece.width() : piece.height());
  }

  private Cell cellFor(int number) {
    List<Top> stack = new ArrayList<>();
    for (int at = number; at != NONE; at = stacks.get(at).below()) {
      stack.add(stacks.get(at));
    }
    Collections.reverse(stack);
    Top first = stack.get(0);
    if (stack.size() == 1
        && first.tint() == TileLayers.NO_TINT
        && isTile(first.piece())
        && covered(first).equals(new Rect(0, 0, width, height))
        && animationOf(first).stream().allMatch(step -> isTile(step.tile()))) {
      return new Cell(first.piece(), first.flips());
    }
    int flags =
        stack.stream()
            .mapToInt(top -> pieces.get(top.piece()).facts().flags())
            .reduce(0, (all, more) -> all | more);
    List<Integer> times =
        stack.stream()
            .map(this::durationsOf)
            .filter(each -> !each.isEmpty())
            .reduce((lower, upper) -> upper)
            .orElse(List.of());
    stilled |=
        stack.stream()
            .map(this::durationsOf)
            .anyMatch(each -> !each.isEmpty() && !each.equals(times));
    List<Tileset.Step> steps = new ArrayList<>();
    for (int frame = 0; frame < times.size(); frame++) {
      steps.add(
          new Tileset.Step(
              tile(painted(stack, times, frame), 0, List.of(), List.of(0)).piece(),
              times.get(frame)));
    }
    boolean still = steps.stream().map(Tileset.Step::tile).distinct().count() < 2;
    return tile(
        painted(stack, times, 0), flags, still ? List.of() : steps, still ? MIRRORS : List.of(0));
  }

  private List<Tileset.Step> animationOf(Top top) {
    return pieces.get(top.piece()).facts().animation();
  }

  private List<Integer> durationsOf(Top top) {
    return animationOf(top).stream().map(Tileset.Step::duration).toList();
  }

  /**
   * What a stack shows in a frame of the animations that have these durations. Others stand still.
   */
  private int[] painted(List<Top> stack, List<Integer> times, int frame) {
    int[] argb = new int[width * height];
    for (Top top : stack) {
      List<Tileset.Step> steps = animationOf(top);
      Piece piece =
          pieces.get(
              steps.isEmpty()
                  ? top.piece()
                  : steps.get(durationsOf(top).equals(times) ? frame : 0).tile());
      Rect whole = covered(top);
      Rect inside = whole.intersection(new Rect(0, 0, width, height));
      for (int y = inside.y(); y < inside.bottom(); y++) {
        for (int x = inside.x(); x < inside.right(); x++) {
          int pixel = pixel(piece, top.flips(), x - whole.x(), y - whole.y(), whole);
          argb[y * width + x] = over(TileLayers.tinted(pixel, top.tint()), argb[y * width + x]);
        }
      }
    }
    return argb;
  }

  private static int pixel(Piece piece, int flips, int x, int y, Rect covered) {
    int across = (flips & MapCell.FLIP_H) == 0 ? x : covered.width() - 1 - x;
    int down = (flips & MapCell.FLIP_V) == 0 ? y : covered.height() - 1 - y;
    int column = (flips & MapCell.FLIP_D) == 0 ? across : down;
    int row = (flips & MapCell.FLIP_D) == 0 ? down : across;
    return column < piece.width() && row < piece.height()
        ? piece.argb()[row * piece.width() + column]
        : 0;
  }

  private static int over(int above, int below) {
    int upper = above >>> 24;
    int lower = ((below >>> 24) * (0xFF - upper) + 127) / 0xFF;
    if (upper == 0 || lower == 0) {
      return upper == 0 ? below : above;
    }
    int result = (upper + lower) << 24;
    for (int shift = 0; shift < 24; shift += 8) {
      result |=
          ((above >> shift & 0xFF) * upper + (below >> shift & 0xFF) * lower + (upper + lower) / 2)
                  / (upper + lower)
              << shift;
    }
    return result;
  }

  /**
   * A tile that shows these pixels when flipped in one of some ways. It is made if there is none.
   */
  private Cell tile(int[] argb, int flags, List<Tileset.Step> steps, List<Integer> ways) {
    Piece made = new Piece(width, height, argb, new Tileset.Tile("", flags, steps));
    Rect whole = new Rect(0, 0, width, height);
    for (int flips : ways) {
      int[] mirrored =
          IntStream.range(0, argb.length)
              .map(at -> pixel(made, flips, at % width, at / width, whole))
              .toArray();
      Cell known = cellThatShows.get(new Appearance(IntBuffer.wrap(mirrored), flags, steps));
      if (known != null) {
        return new Cell(known.piece(), flips);
      }
    }
    if (pieces.size() - source.pieces().size() == Tileset.mostTiles(width, height)) {
      throw tooMany();
    }
    pieces.add(made);
    remember(pieces.size() - 1);
    return new Cell(pieces.size() - 1, 0);
  }

  InputException tooMany() {
    return new InputException(
        "the map needs more than %s different tiles of %s, which is all that a tileset holds"
            .formatted(Tileset.mostTiles(width, height), source.grid()),
        "Hide some layers, or keep them apart with " + Parameter.AS.with("maps") + ".");
  }

  void report(Feedback feedback) {
    if (clipped) {
      feedback.warn("What reaches past the map's edges was cut off.");
    }
    if (stilled) {
      feedback.warn("Where animations of different timing overlap, only the top one plays.");
    }
  }
}
