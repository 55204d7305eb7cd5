package pixrom.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.format.Art;
import pixrom.format.Option;
import pixrom.format.Options;
import pixrom.format.registry.Exporters;
import pixrom.model.Project;

class OptionsInPlayTest {
  private static List<String> offered(String format, Options set) {
    return new OptionsInPlay(
            Project.of(Art.bird()), Art.bird(), Exporters.named(format), set, false)
        .list().stream().map(Option::name).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "coe, key-color, transparency=key",
    "coe, key-color, key-color=F0F",
    "mif, transparent-first, pixels=index",
    "mem, left-pixel, pixels-per-word=2",
    "vhdl-enum, at, snippet=true",
    "vhdl-enum, mode, snippet=true",
    "vhdl-enum, scale, snippet=true",
    "vhdl-design, scene, scene=title",
    "png, sheet-columns, sheet-columns=2"
  })
  void anOptionComesWithWhatGivesItAMeaning(String format, String option, String setting) {
    assertThat(offered(format, Options.NONE)).isNotEmpty().doesNotContain(option);
    assertThat(offered(format, Art.options(setting))).contains(option);
  }
}
