package pixrom.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.format.registry.Exporters;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;

/** An export that a vendor's tool would stall on or refuse comes with a warning. */
class LargeExportsTest {
  private static List<String> warnings(String format, int width, int height) {
    Grid cells = Grid.filled(width, height, 0);
    Item item =
        format.endsWith("screen")
            ? new TextScreen("level", "font", 1, cells)
            : Sprite.of("sky", Palette.ofColors(List.of(Rgb444.WHITE)), cells);
    Project project = Project.of(Font.of("font", 8, 8, Map.of()), item);
    return Exporters.named(format).prepare(ExportRequest.of(project, item, Options.NONE)).losses();
  }

  @ParameterizedTest
  @CsvSource({
    "lucid-array, 64, 64, Alchitry Labs can take minutes",
    "lucid-screen, 40, 30, Alchitry Labs can take many seconds",
    "verilog-rom, 400, 300, var_size_limit 2097152",
    "vhdl-rom, 400, 300, var_size_limit 2097152",
    "vhdl-array, 400, 300, var_size_limit 2097152"
  })
  void aLargeOneIsWarnedOfAndAUsualOneIsNot(String format, int width, int height, String warning) {
    assertThat(warnings(format, width, height)).singleElement().asString().contains(warning);
    assertThat(warnings(format, 20, 15)).isEmpty();
  }
}
