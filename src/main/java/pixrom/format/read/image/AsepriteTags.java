package pixrom.format.read.image;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pixrom.format.read.ByteReader;
import pixrom.format.read.Lines;
import pixrom.model.AnimationTag;
import pixrom.model.Feedback;
import pixrom.model.Limits;

/** Collects the tags of an Aseprite file. */
final class AsepriteTags {
  private final List<AnimationTag> tags = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final List<String> losses = new ArrayList<>();
  private int count;

  /** Reads a tags chunk of a sprite that has so many frames. */
  void read(ByteReader chunk, int frames) {
    int listed = chunk.u16();
    chunk.skip(8);
    for (int i = 0; i < listed && count + i < Limits.MAX_TAGS; i++) {
      readTag(chunk, frames);
    }
    count = Math.min(count + listed, Limits.MAX_TAGS + 1);
  }

  private void readTag(ByteReader chunk, int frames) {
    int first = chunk.u16();
    int last = Math.min(chunk.u16(), frames - 1);
    int way = chunk.u8();
    int repeats = chunk.u16();
    String name = freeName(chunk.text(chunk.skip(10).u16()));
    if (first > last || way >= AnimationTag.Direction.values().length) {
      losses.add(
          "The tag "
              + Lines.quote(name)
              + " was left out: it has no frames, or an unknown direction.");
      return;
    }
    AnimationTag.Direction direction = AnimationTag.Direction.values()[way];
    // Aseprite counts each way of a ping-pong as one repeat, and 0 as for ever.
    if (direction.turnsBack() && repeats == 1) {
      direction =
          direction.startsAtLast()
              ? AnimationTag.Direction.REVERSE
              : AnimationTag.Direction.FORWARD;
    }
    if (repeats > (direction.turnsBack() ? 2 : 1)) {
      losses.add(
          "The tag " + Lines.quote(name) + " repeated " + repeats + " times; here it plays once.");
    }
    tags.add(new AnimationTag(name, first, last, direction, repeats == 0));
  }

  /** Aseprite lets tags share a name, or have none. */
  private String freeName(String wanted) {
    String stem = wanted.isBlank() ? "Tag" : wanted;
    String name = stem;
    for (int number = 2; !names.add(name); number++) {
      name = stem + " " + number;
    }
    return name;
  }

  /** The tags, once what they lost has been reported. */
  List<AnimationTag> finish(Feedback feedback) {
    losses.forEach(feedback::warn);
    if (count > Limits.MAX_TAGS) {
      feedback.warn("Only its first " + Limits.MAX_TAGS + " tags were kept.");
    }
    return List.copyOf(tags);
  }
}
