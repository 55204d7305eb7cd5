package pixrom.edit.glyph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pixrom.edit.Point;
import pixrom.model.Grid;
import pixrom.model.TextCell;

class TypingTest {
  private final Typing start = new Typing(Grid.filled(3, 2, 0), new Point(1, 0), 1);

  @Test
  void wrapsAtTheEdgeAndSkipsWhatHasNoCode() {
    Typing typed = start.type("A€Bé", new TextCell(0, 0, 1));

    assertThat(typed.cells())
        .isEqualTo(
            Grid.filled(3, 2, 0)
                .edit()
                .set(1, 0, 0x141)
                .set(2, 0, 0x142)
                .set(0, 1, 0x1E9)
                .snapshot());
    assertThat(typed.step(2).caret()).isEqualTo(new Point(0, 0));
  }

  @Test
  void aNewLineStartsAtTheMargin() {
    assertThat(start.type("A\r\nB", TextCell.BLANK).cells().get(1, 1)).isEqualTo(0x3842);
  }
}
