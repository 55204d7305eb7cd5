package pixrom.sim.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;

/** The keyboard and the mouse, as a host in HDL hears them. A frame lasts 20 ms. */
class Ps2Test {
  @TempDir Path folder;

  private Result check(String device, String commands, int frames, String... presses)
      throws IOException {
    try (InputStream in = Ps2Test.class.getResourceAsStream("host.v")) {
      Files.writeString(
          folder.resolve("host.v"),
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .replace("DEVICE", device)
              .replace("COUNT = 0", "COUNT = " + commands.length() / 2)
              .replace("COMMANDS = 0", "COMMANDS = 64'h0" + commands));
    }
    List<Object> args =
        new ArrayList<>(List.of("check", folder, "--clock-mhz", 1, "--skip", frames));
    List.of(presses).forEach(press -> args.addAll(List.of("--press", press)));
    return Pixrom.run(args.toArray());
  }

  private static String bytes(Result result) {
    return result.out().replaceFirst("(?s).*\nPrinted", "").strip().replaceAll("\\s+", " ");
  }

  @Test
  void aKeyboardAnswersCommandsAndSendsMakesAndBreaks() throws IOException {
    assertThat(bytes(check("ps2", "FFED02F2EE", 12, "key:w@6", "key:left@8-9")))
        .isEqualTo("fa aa fa fa fa ab 83 ee 1d f0 1d e0 6b e0 f0 6b");
  }

  @Test
  void aHeldKeyRepeatsAfterHalfASecond() throws IOException {
    assertThat(bytes(check("ps2", "", 35, "key:a@1-32"))).isEqualTo("1c 1c 1c f0 1c");
  }

  @Test
  void aMouseIsSilentUntilItIsEnabled() throws IOException {
    assertThat(
            bytes(check("mouse", "FFF2F328F4", 12, "mouse:9,9@1", "mouse:3,2@7", "mouse:left@8")))
        .isEqualTo("fa aa 00 fa 00 fa fa fa 28 03 fe 09 00 00 08 00 00");
  }

  @Test
  void theWrongDeviceIsRefused() throws IOException {
    assertThat(check("mouse", "", 1, "key:w@0").err()).contains("no PS/2 ports of a keyboard");
    assertThat(check("mouse", "", 1, "mouse:300,0@0").err()).contains("by up to 255");
  }
}
