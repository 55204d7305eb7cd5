package pixrom.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import pixrom.model.Grid;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.testing.Art;

/** The history's cap on memory. */
class HistoryTest {
  private static EditState noise(int seed) {
    Random random = new Random(seed);
    return EditState.of(
        Project.of(Sprite.of("s", Art.COLORS, Grid.of(256, 256, (x, y) -> random.nextInt(5)))));
  }

  @Test
  void theOldestStepsGoOnceTheBudgetIsSpent() {
    History history = new History(300_000);
    for (int i = 0; i < 5; i++) {
      history.add("step " + i, noise(i), noise(i + 1));
    }
    assertThat(history.names()).containsExactly("step 3", "step 4");
    assertThat(history.goTo(0)).contains(noise(3));
    history.add("other", noise(3), noise(9));
    assertThat(history.names()).containsExactly("other");
  }

  @Test
  void aThousandLongStrokesOnALargeSpriteAreAllKept() {
    Random random = new Random(5);
    EditState first =
        EditState.of(Project.of(Sprite.of("s", Art.COLORS, Grid.filled(1024, 600, 0))));
    EditState state = first;
    History history = new History(100_000_000);
    for (int i = 0; i < 1000; i++) {
      Press press =
          new Press(
              new Sheet(state.sprite().cel(0, 0), Selection.NONE, Grid.CLEAR),
              new Point(0, random.nextInt(600)),
              Ink.solid(1 + i % 4),
              new ToolOptions(
                  new Brush(1, true),
                  false,
                  false,
                  true,
                  2,
                  new ToolOptions.Repeat(false, false, false)),
              Press.Combine.REPLACE);
      Sheet drawn = Tool.PENCIL.begin(press).moveTo(new Point(1023, random.nextInt(600)), false);
      EditState next = state.with(state.sprite().withCel(0, 0, drawn.cells()));
      history.add("Pencil", state, next);
      state = next;
    }
    assertThat(history.done()).isEqualTo(1000);
    assertThat(history.goTo(0)).contains(first);
  }
}
