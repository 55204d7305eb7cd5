package pixrom.sim.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import pixrom.model.InputException;
import pixrom.sim.Specimen;
import pixrom.sim.run.Folders;
import pixrom.sim.wiring.Overrides;
import pixrom.sim.wiring.PinMap;
import pixrom.sim.wiring.Stimulus;

/** However a source is damaged, reading and copying it ends well or with a message. */
class DamagedSourcesTest {
  private static final String[] SCRAPS = {
    "(",
    ")",
    "[",
    "]",
    "{",
    ";",
    ":",
    ",",
    "\"",
    "'",
    "/*",
    "`ifdef X",
    "`else",
    "`define",
    "`include",
    "\\",
    " is ",
    " end ",
    " module ",
    " entity ",
    " port ",
    " signal ",
    " process (",
    " always @(",
    " output ",
    " reg ",
    " function ",
    "99999999999",
    "**"
  };

  @Property(tries = 300, seed = "1")
  void neverCrashesAndKeepsEveryLinesNumber(@ForAll("sources") String name, @ForAll long seed)
      throws IOException {
    Path folder = Files.createTempDirectory("damaged");
    try {
      String text = damaged(name, new Random(seed));
      Path source = Files.writeString(folder.resolve(name), text);
      UserDesign design = Specimen.read(source);
      WorkingCopy copy = design.copyTo(Files.createDirectory(folder.resolve("copy")), true);
      for (String copied : copy.sources()) {
        assertThat(Files.readString(copy.folder().resolve(copied)))
            .hasLineCount((int) (text + "\n").lines().count());
      }
      design.vhdlContext();
      Stimulus.plan(design.ports(), List.of(), design::aliases, PinMap.NONE, Overrides.NONE)
          .alternatives();
    } catch (InputException refusal) {
      assertThat(refusal.remedy()).isNotEmpty();
    } finally {
      Folders.delete(folder);
    }
  }

  @Provide
  Arbitrary<String> sources() {
    return Arbitraries.of("design.v", "design.vhd", "lab.vhd");
  }

  private static String damaged(String name, Random random) {
    StringBuilder text = new StringBuilder(Specimen.resource(name));
    for (int n = random.nextInt(1, 6); n > 0; n--) {
      int at = random.nextInt(Math.min(text.length(), random.nextBoolean() ? 500 : 5000));
      text.replace(
          at,
          at + random.nextInt(12),
          random.nextBoolean() ? SCRAPS[random.nextInt(SCRAPS.length)] : "");
    }
    return text.toString();
  }
}
