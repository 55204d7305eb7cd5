package pixrom.syntax.vhdl;

import java.util.List;
import pixrom.syntax.HdlText;
import pixrom.syntax.Refusal;

/**
 * All that was read from one file.
 *
 * @param errors every place that could not be read, in order
 */
public record VhdlFile(
    HdlText text, List<VhdlUnit> units, List<Comment> comments, List<Refusal> errors) {

  /** The span of a comment, its delimiters included. */
  public record Comment(int start, int end) {}
}
