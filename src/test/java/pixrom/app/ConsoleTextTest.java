package pixrom.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The properties are those that the JDK's source sets. No Windows console has been tried. */
class ConsoleTextTest {
  @ParameterizedTest
  @CsvSource({
    // A console, in Java 17 and in later ones.
    "Windows 11, sun.stdout.encoding, cp437, 82783f",
    "Windows 11, stdout.encoding, cp850, 829e3f",
    "Windows 11, stdout.encoding, cp1252, e9d73f",
    "Windows 11, stdout.encoding, UTF-8, c3a9c397e9b3a5",
    "Windows 11, stdout.encoding, cp99999, c3a9c397e9b3a5",
    // A file or a pipe.
    "Windows 11, sun.stderr.encoding, cp437, c3a9c397e9b3a5",
    "Windows 11, stdout.encoding, Cp1252, c3a9c397e9b3a5",
    "Linux, stdout.encoding, ANSI_X3.4-1968, c3a9c397e9b3a5"
  })
  void onlyAWindowsConsoleGetsItsCodePage(String os, String key, String value, String hex)
      throws IOException {
    Properties system = new Properties();
    system.setProperty("os.name", os);
    system.setProperty("native.encoding", "Cp1252");
    system.setProperty(key, value);
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    OutputStream out = ConsoleText.around(shown, "stdout", system);

    for (byte each : "é×鳥".getBytes(StandardCharsets.UTF_8)) {
      out.write(each);
    }

    assertThat(HexFormat.of().formatHex(shown.toByteArray())).isEqualTo(hex);
  }
}
