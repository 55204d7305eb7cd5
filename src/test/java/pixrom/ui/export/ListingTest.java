package pixrom.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pixrom.format.Content;
import pixrom.format.Syntax;
import pixrom.hdl.Language;

class ListingTest {
  @Test
  void aListingThatIsTooLongIsCutAndSaysSo() {
    Listing listing =
        Listing.of(
            Content.of(
                Syntax.data("//"),
                code -> {
                  while (true) {
                    code.line("0123456789");
                  }
                }),
            Syntax.data("//"));

    assertThat(listing.line(listing.lineCount() - 2)).isEqualTo("0123456789");
    assertThat(listing.line(listing.lineCount() - 1)).contains("preview ends here");
    assertThat(listing.text()).isEmpty();
  }

  @Test
  void colouringFindsKeywordsLiteralsAndComments() {
    assertThat(styles("when C_Red => rgb := x\"F00\"; -- is red", Syntax.of(Language.VHDL)))
        .containsExactly(
            "keyword:when",
            "plain: C_Red => rgb := ",
            "literal:x\"F00\"",
            "plain:; ",
            "comment:-- is red");
    assertThat(styles("F00;", Syntax.data(";"))).containsExactly("literal:F00", "plain:;");
  }

  private static Stream<String> styles(String line, Syntax syntax) {
    return Highlighter.runs(line, syntax).stream().map(run -> run.style() + ":" + run.text());
  }
}
