package pixrom.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import pixrom.model.Grid;
import pixrom.model.Posture;
import pixrom.model.Posture.Place;
import pixrom.model.Rect;
import pixrom.testing.Art;

/** Scaling and rotating a selection by its handles. */
class HandleTest {
  private static final Handle.Rules RULES = new Handle.Rules(1, 100, false);
  private static final Handle CORNER = new Handle(Handle.Kind.SCALE, 1, 1);
  private static final Place ZERO = new Place(0, 0);
  private final Random random = new Random(19);

  private Grid noise() {
    return Grid.of(1 + random.nextInt(9), 1 + random.nextInt(9), (x, y) -> random.nextInt(999));
  }

  private static Sheet holding(Grid cells) {
    return Moves.paste(
        new Sheet(Grid.clear(40, 40), Selection.NONE, Grid.CLEAR), cells, new Point(15, 15));
  }

  private static Posture postureOf(Sheet sheet) {
    return Moves.postureOf(sheet).orElseThrow();
  }

  private static Sheet pulled(Sheet sheet, Handle handle, double dx, double dy) {
    return Moves.pose(sheet, handle.drag(postureOf(sheet), ZERO, new Place(dx, dy), false, RULES))
        .orElseThrow();
  }

  private static Sheet turned(Sheet sheet, int degrees) {
    return Moves.pose(sheet, postureOf(sheet).withDegrees(degrees)).orElseThrow();
  }

  @Test
  void scalingIsTheScaleCommandsAndKeepsTheFarCorner() {
    for (int i = 0; i < 200; i++) {
      Grid cells = noise();
      int width = 1 + random.nextInt(20);
      int height = 1 + random.nextInt(20);
      Sheet scaled = pulled(holding(cells), CORNER, width - cells.width(), height - cells.height());
      assertThat(Moves.copy(scaled)).isEqualTo(Transforms.scale(cells, width, height));
      assertThat(scaled.selection().mask()).isEqualTo(Mask.of(new Rect(15, 15, width, height)));
    }
  }

  @Test
  void rightAnglesAndMirrorsKeepEveryPixel() {
    for (int i = 0; i < 200; i++) {
      Grid cells = noise();
      Sheet sheet = holding(cells);
      assertThat(Moves.copy(turned(sheet, 90))).isEqualTo(Transforms.rotateRight(cells));
      assertThat(Moves.copy(turned(sheet, 270))).isEqualTo(Transforms.rotateLeft(cells));
      assertThat(Moves.copy(turned(sheet, 180)))
          .isEqualTo(Transforms.flipH(Transforms.flipV(cells)));
      assertThat(Moves.copy(pulled(sheet, CORNER, -2 * cells.width(), 0)))
          .isEqualTo(Transforms.flipH(cells));
    }
  }

  @Test
  void anyRunOfDragsCanBeDraggedBackWithoutLoss() {
    for (int i = 0; i < 200; i++) {
      Sheet start = holding(noise());
      Sheet sheet = start;
      for (int drags = 0; drags < 4; drags++) {
        Posture posture =
            CORNER.drag(
                postureOf(sheet),
                ZERO,
                new Place(random.nextInt(15) - 7, random.nextInt(15) - 7),
                random.nextBoolean(),
                RULES);
        sheet =
            Moves.move(
                Moves.pose(sheet, posture.withDegrees(random.nextInt(360))).orElse(sheet), 1, -1);
      }
      assertThat(Moves.pose(sheet, postureOf(start))).contains(start);
    }
  }

  @Test
  void aTurnedSelectionStretchesAlongItsOwnSides() {
    Sheet upright = turned(holding(Art.grid("12")), 90);
    Rect before = upright.selection().mask().bounds();
    Sheet longer = pulled(upright, new Handle(Handle.Kind.SCALE, 1, 0), 5, 2);
    assertThat(Art.rows(Moves.copy(longer))).containsExactly("1", "1", "2", "2");
    assertThat(longer.selection().mask().bounds())
        .isEqualTo(new Rect(before.x(), before.y(), 1, 4));
  }

  @Test
  void aShapeKeepsItsHolesAndAnEighthOfATurnMakesADiagonal() {
    Sheet sheet =
        new Sheet(Art.grid("12..", "34..", "....", "...."), Selection.NONE, Grid.CLEAR)
            .selecting(Mask.of(new Rect(0, 0, 2, 2), (x, y) -> x == y));
    assertThat(Art.rows(pulled(sheet, CORNER, 2, 2).cells()))
        .containsExactly("11..", "11..", "..44", "..44");
    assertThat(Art.rows(Moves.copy(turned(holding(Art.grid("123")), 45))))
        .containsExactly("1..", ".2.", "..3");
  }

  @Test
  void shiftKeepsProportionsOrStepsAndAltKeepsTheMiddle() {
    Posture posture = Posture.of(new Rect(0, 0, 4, 2));
    assertThat(CORNER.drag(posture, ZERO, new Place(4, 0), true, RULES))
        .isEqualTo(Posture.of(new Rect(0, 0, 8, 4)));
    assertThat(CORNER.drag(posture, ZERO, new Place(900, 0), true, RULES))
        .isEqualTo(Posture.of(new Rect(0, 0, 100, 50)));
    assertThat(CORNER.drag(posture, ZERO, new Place(-4, -2), false, RULES))
        .isEqualTo(Posture.of(new Rect(0, 0, 1, 1)));
    assertThat(CORNER.drag(posture, ZERO, new Place(1, 1), false, new Handle.Rules(1, 100, true)))
        .isEqualTo(Posture.of(new Rect(-1, -1, 6, 4)));

    Handle knob = new Handle(Handle.Kind.ROTATE, 0, -1);
    Place arm = new Place(0, -9);
    Place from = posture.middle().plus(arm);
    assertThat(
            knob.drag(posture, from, posture.middle().plus(arm.turned(40)), false, RULES).degrees())
        .isEqualTo(40);
    assertThat(
            knob.drag(posture, from, posture.middle().plus(arm.turned(40)), true, RULES).degrees())
        .isEqualTo(45);
    assertThat(
            knob.drag(posture, from, posture.middle().plus(arm.turned(-89)), false, RULES)
                .degrees())
        .isEqualTo(-90);
  }
}
