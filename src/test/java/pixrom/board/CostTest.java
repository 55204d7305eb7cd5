package pixrom.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;

class CostTest {
  private static final Board BASYS3 = Boards.find("basys3");

  private static Sprite picture(int width, int height, int colors) {
    List<Rgb444> palette = IntStream.range(0, colors).mapToObj(Rgb444::new).toList();
    return Sprite.of("photo", Palette.ofColors(palette), Grid.filled(width, height, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "RAMB36, 156, 12, 0.5",
    "RAMB36, 1024, 18, 0.5",
    "RAMB36, 1025, 18, 1",
    "RAMB36, 4096, 12, 1.5",
    "RAMB36, 32768, 1, 1",
    "M9K, 1024, 9, 1",
    "M9K, 9216, 1, 2",
    "M10K, 2048, 5, 1",
    "EBR, 256, 16, 1",
    "EBR, 4096, 1, 2",
    "EBR, 1024, 12, 3",
    "EBR, 0, 12, 0"
  })
  void countsWholeBlocksOfARealShape(BlockRam ram, int words, int wordBits, double blocks) {
    assertThat(ram.blocksFor(new MemorySize(words, wordBits))).isEqualTo(blocks);
  }

  @Test
  void aFullScreenOnABasys3WarnsWithBothFiguresAndWhatWouldFit() {
    Sprite sprite = picture(640, 480, 16);
    Cost cost = Demand.of(List.of(sprite), 12).on(BASYS3);

    assertThat(cost.fits()).isFalse();
    assertThat(cost.warning("photo", Alternative.toFit(BASYS3, List.of(sprite), 12)))
        .contains("3,686,400 bits", "1,843,200 bits")
        .contains("indexed colour (38 of 50", "half the size drawn at 2x (28.5 of 50");
  }

  @Test
  void offersOnlyWhatFits() {
    Board small = Boards.find("icebreaker");

    assertThat(Alternative.toFit(small, List.of(picture(640, 480, 16)), 12))
        .extracting(Alternative::describe)
        .containsExactly(
            "a map of 1 tile of 16x16 (2 of 30 EBR blocks)",
            "1/4 of the size drawn at 4x in indexed colour (19 of 30 EBR blocks)");
    assertThat(Alternative.toFit(BASYS3, List.of(picture(640, 480, 4000)), 12).get(1).describe())
        .startsWith("indexed colour reduced to 32 colours");
  }
}
