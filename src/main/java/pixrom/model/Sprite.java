package pixrom.model;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A picture or an animation in indexed colour.
 *
 * @param layers from the bottom up, each with one cel a frame, all of one size
 * @param durations how many video frames each frame is shown for
 * @param tags named runs of the frames, which may overlap
 * @param reference its reference image
 */
public record Sprite(
    String name,
    Palette palette,
    List<Layer> layers,
    List<Integer> durations,
    List<AnimationTag> tags,
    Optional<ReferenceImage> reference)
    implements Painting {
  /** A tenth of a second at 60 Hz. */
  public static final int DEFAULT_DURATION = 6;

  public Sprite {
    layers = List.copyOf(layers);
    durations = List.copyOf(durations);
    Limits.checkSprite(1, 1, durations.size(), layers.size());
    for (int duration : durations) {
      Limits.checkRange("a frame's duration", duration, 1, Limits.MAX_DURATION);
    }
    for (Layer layer : layers) {
      checkCels(layer, durations.size(), layers.get(0));
    }
    Grid first = layers.get(0).cels().get(0);
    Limits.checkSprite(first.width(), first.height(), durations.size(), layers.size());
    tags = List.copyOf(tags);
    checkTags(tags, durations.size());
  }

  /** A sprite with no reference image. */
  public Sprite(
      String name,
      Palette palette,
      List<Layer> layers,
      List<Integer> durations,
      List<AnimationTag> tags) {
    this(name, palette, layers, durations, tags, Optional.empty());
  }

  /** A sprite with no tags. */
  public Sprite(String name, Palette palette, List<Layer> layers, List<Integer> durations) {
    this(name, palette, layers, durations, List.of());
  }

  private static void checkTags(List<AnimationTag> tags, int frames) {
    Limits.checkRange("the number of tags", tags.size(), 0, Limits.MAX_TAGS);
    Set<String> names = new HashSet<>();
    for (AnimationTag tag : tags) {
      if (tag.last() >= frames) {
        throw new InputException(
            "the tag \"" + tag.name() + "\" runs past the last frame",
            "Shorten it, or add frames.");
      }
      if (!names.add(tag.name())) {
        throw new InputException(
            "two tags are called \"" + tag.name() + "\"", "Give one another name.");
      }
    }
  }

  private static void checkCels(Layer layer, int frames, Layer bottom) {
    if (layer.cels().size() != frames) {
      throw new IllegalArgumentException("a layer needs one cel for each frame");
    }
    Grid first = bottom.cels().get(0);
    for (Grid cel : layer.cels()) {
      if (cel.width() != first.width() || cel.height() != first.height()) {
        throw new IllegalArgumentException("a sprite's cels must be of one size");
      }
    }
  }

  /** A still picture with one layer. */
  public static Sprite of(String name, Palette palette, Grid pixels) {
    return animated(name, palette, List.of(pixels), List.of(DEFAULT_DURATION));
  }

  /** An animation with one layer. */
  public static Sprite animated(
      String name, Palette palette, List<Grid> frames, List<Integer> durations) {
    return new Sprite(name, palette, List.of(new Layer("Layer 1", frames)), durations);
  }

  @Override
  public Kind kind() {
    return Kind.SPRITE;
  }

  @Override
  public List<Reference> uses() {
    return palette.isShared() ? List.of(new Reference(Kind.PALETTE, palette.name())) : List.of();
  }

  @Override
  public Optional<Palette> colors() {
    return Optional.of(palette);
  }

  public int width() {
    return cel(0, 0).width();
  }

  public int height() {
    return cel(0, 0).height();
  }

  public int frameCount() {
    return durations.size();
  }

  /** What its cels count towards {@link Limits#MAX_CELLS}. */
  public long cellCount() {
    return Limits.cells(width(), height(), frameCount(), layers.size());
  }

  public Grid cel(int layer, int frame) {
    return layers.get(layer).cels().get(frame);
  }

  /** The palette index that the visible layers show at (x, y), or {@link Grid#CLEAR}. */
  public int indexAt(int frame, int x, int y) {
    for (int layer = layers.size() - 1; layer >= 0; layer--) {
      int index = layers.get(layer).visible() ? cel(layer, frame).get(x, y) : Grid.CLEAR;
      if (index != Grid.CLEAR) {
        return index;
      }
    }
    return Grid.CLEAR;
  }

  /** A frame's visible layers as one grid: what is exported and what the monitor shows. */
  public Grid flatten(int frame) {
    Grid flat = null;
    for (Layer layer : layers) {
      if (layer.visible()) {
        Grid cel = layer.cels().get(frame);
        flat = flat == null ? cel : cel.over(flat);
      }
    }
    return flat == null ? Grid.clear(width(), height()) : flat;
  }

  /** The frame on show in a video frame, when the animation starts with frame {@code first}. */
  public int frameAt(int first, long videoFrame) {
    long left = videoFrame % durations.stream().mapToLong(Integer::longValue).sum();
    int frame = first;
    while (left >= durations.get(frame)) {
      left -= durations.get(frame);
      frame = (frame + 1) % frameCount();
    }
    return frame;
  }

  /** The frame on show so many video frames after a tag began to play. */
  public int frameAt(AnimationTag tag, long videoFrame) {
    long length = lengthOf(tag);
    long left = tag.loops() ? videoFrame % length : Math.min(videoFrame, length - 1);
    List<Integer> frames = tag.frames();
    int step = 0;
    while (left >= durations.get(frames.get(step))) {
      left -= durations.get(frames.get(step));
      step++;
    }
    return frames.get(step);
  }

  /** How many video frames one pass of a tag lasts. */
  public long lengthOf(AnimationTag tag) {
    return tag.frames().stream().mapToLong(durations::get).sum();
  }

  public Optional<AnimationTag> tag(String tagName) {
    return tags.stream().filter(tag -> tag.name().equals(tagName)).findFirst();
  }

  /** A rectangle outside which a frame looks the same as in an earlier version of this sprite. */
  public Rect changedFrom(Sprite before, int frame) {
    Rect whole = cel(0, 0).bounds().union(before.cel(0, 0).bounds());
    if (layers.size() != before.layers.size()
        || frame >= before.frameCount()
        || !palette.equals(before.palette)) {
      return whole;
    }
    Rect changed = Rect.EMPTY;
    for (int layer = 0; layer < layers.size(); layer++) {
      if (layers.get(layer).visible() != before.layers.get(layer).visible()) {
        return whole;
      }
      changed = changed.union(cel(layer, frame).changedFrom(before.cel(layer, frame)));
    }
    return changed;
  }

  @Override
  public Sprite withName(String newName) {
    return new Sprite(newName, palette, layers, durations, tags, reference);
  }

  @Override
  public Sprite withPalette(Palette newPalette) {
    return new Sprite(name, newPalette, layers, durations, tags, reference);
  }

  /** The same pixels in the colours of one of its palette's swaps. */
  public Sprite in(String swap) {
    return palette.swaps().isEmpty() ? this : withPalette(palette.in(swap));
  }

  public Sprite withLayers(List<Layer> newLayers) {
    return new Sprite(name, palette, newLayers, durations, tags, reference);
  }

  public Sprite withTags(List<AnimationTag> newTags) {
    return new Sprite(name, palette, layers, durations, newTags, reference);
  }

  public Sprite withReference(Optional<ReferenceImage> newReference) {
    return new Sprite(name, palette, layers, durations, tags, newReference);
  }

  public Sprite withCel(int layer, int frame, Grid cel) {
    Layer old = layers.get(layer);
    return withLayers(
        Lists.replaced(layers, layer, old.withCels(Lists.replaced(old.cels(), frame, cel))));
  }

  @Override
  public Stream<Grid> cels() {
    return layers.stream().flatMap(layer -> layer.cels().stream());
  }

  @Override
  public Sprite mapCels(UnaryOperator<Grid> change) {
    return withLayers(
        layers.stream()
            .map(layer -> layer.withCels(layer.cels().stream().map(change).toList()))
            .toList());
  }
}
