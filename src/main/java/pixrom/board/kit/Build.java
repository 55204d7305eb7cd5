package pixrom.board.kit;

import java.util.Map;
import pixrom.hdl.Comments;
import pixrom.hdl.Language;

/**
 * What one toolchain needs beside the HDL.
 *
 * @param files constraints and scripts, by their paths in the kit
 * @param instructions how to get from them to a running board, in Markdown
 */
record Build(Map<String, String> files, String instructions) {
  static Build of(KitDesign design, Clocking clocking) {
    if (design.language() == Language.LUCID) {
      return AlchitryBuild.of(design);
    }
    return switch (design.board().chip().family().toolchain()) {
      case VIVADO -> VivadoBuild.of(design);
      case QUARTUS -> QuartusBuild.of(design);
      case ICESTORM -> IceStormBuild.of(design, clocking);
    };
  }

  /** The first line of a constraints file that has {@code #} comments. */
  static String heading(KitDesign design) {
    return Comments.line(
        "#",
        (design.isGame() ? "The game's" : "The clock and VGA")
            + " pins of the "
            + design.board().title()
            + ".");
  }
}
