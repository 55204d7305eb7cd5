package pixrom.ui.timeline;

import javafx.css.PseudoClass;

/** The states that the timeline's style sheet tells apart. */
final class Marks {
  static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
  static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
  static final PseudoClass IN_LINE = PseudoClass.getPseudoClass("in-line");
  static final PseudoClass FILLED = PseudoClass.getPseudoClass("filled");

  private Marks() {}

  /** A name that the user gave, on one line. */
  static String oneLine(String name) {
    return name.replaceAll("\\R", " ");
  }
}
