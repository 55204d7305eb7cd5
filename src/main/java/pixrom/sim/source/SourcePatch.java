package pixrom.sim.source;

import java.util.Comparator;
import java.util.List;

/** A replacement in a source's text. It adds no line, so that errors keep their line numbers. */
record SourcePatch(int start, int end, String text) {
  static SourcePatch after(SourceToken token, String text) {
    return new SourcePatch(token.end(), token.end(), text);
  }

  static SourcePatch replacing(SourceToken token, String text) {
    return new SourcePatch(token.start(), token.end(), text);
  }

  /** The part of a source from one offset to another, with these edits made. */
  static String apply(String source, int from, int to, List<SourcePatch> edits) {
    StringBuilder result = new StringBuilder();
    int at = from;
    for (SourcePatch edit :
        edits.stream().sorted(Comparator.comparingInt(SourcePatch::start)).toList()) {
      if (edit.start >= at) {
        result.append(source, at, edit.start).append(edit.text);
        at = edit.end;
      }
    }
    return result.append(source, at, to).toString();
  }
}
