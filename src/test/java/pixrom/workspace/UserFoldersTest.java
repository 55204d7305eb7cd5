package pixrom.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class UserFoldersTest {
  @Test
  void linuxFollowsXdgAndIgnoresARelativeValue() {
    Map<String, String> environment =
        Map.of("HOME", "/home/ada", "XDG_CONFIG_HOME", "/conf", "XDG_STATE_HOME", "state");
    assertThat(UserFolders.of("Linux", environment, "?"))
        .isEqualTo(
            new UserFolders(Path.of("/conf/pixrom"), Path.of("/home/ada/.local/state/pixrom")));
  }

  @Test
  void macAndWindowsUseTheirOwnPlaces() {
    assertThat(UserFolders.of("Mac OS X", Map.of(), "/Users/ada").settings())
        .isEqualTo(Path.of("/Users/ada/Library/Application Support/pixrom"));
    assertThat(UserFolders.of("Windows 11", Map.of("APPDATA", "/roaming"), "/ada").settings())
        .isEqualTo(Path.of("/roaming/pixrom"));
  }

  @Test
  void pixromHomeOverridesEverything() {
    assertThat(UserFolders.of("Linux", Map.of("PIXROM_HOME", "/stick", "HOME", "/home/ada"), "?"))
        .isEqualTo(UserFolders.under(Path.of("/stick")));
  }
}
