package pixrom.workspace;

import java.nio.file.Path;
import java.util.Map;

/**
 * Where pixrom keeps a user's own files. The folders need not exist yet.
 *
 * @param settings holds preferences, which are worth backing up
 * @param state holds snapshots of unsaved work, and what is known of the files that pixrom wrote
 */
public record UserFolders(Path settings, Path state) {
  /**
   * The usual places on this system, or the folder that {@code PIXROM_HOME} names. The property
   * {@code pixrom.home} does the same for commands that are run inside another program.
   */
  public static UserFolders standard() {
    String chosen = System.getProperty("pixrom.home", "");
    if (!chosen.isEmpty()) {
      return under(Path.of(chosen).toAbsolutePath());
    }
    return of(System.getProperty("os.name"), System.getenv(), System.getProperty("user.home"));
  }

  /** Everything in one folder. */
  public static UserFolders under(Path folder) {
    return new UserFolders(folder, folder);
  }

  static UserFolders of(String system, Map<String, String> environment, String userHome) {
    String chosen = environment.getOrDefault("PIXROM_HOME", "");
    if (!chosen.isEmpty()) {
      return under(Path.of(chosen).toAbsolutePath());
    }
    if (system.startsWith("Windows")) {
      return new UserFolders(
          folder(environment, "APPDATA", Path.of(userHome, "AppData", "Roaming")).resolve("pixrom"),
          folder(environment, "LOCALAPPDATA", Path.of(userHome, "AppData", "Local"))
              .resolve("pixrom-state"));
    }
    Path home = folder(environment, "HOME", Path.of(userHome));
    if (system.startsWith("Mac")) {
      return under(home.resolve("Library/Application Support/pixrom"));
    }
    return new UserFolders(
        folder(environment, "XDG_CONFIG_HOME", home.resolve(".config")).resolve("pixrom"),
        folder(environment, "XDG_STATE_HOME", home.resolve(".local/state")).resolve("pixrom"));
  }

  /** The XDG specification has empty and relative values ignored. */
  private static Path folder(Map<String, String> environment, String variable, Path usual) {
    Path named = Path.of(environment.getOrDefault(variable, ""));
    return named.isAbsolute() ? named : usual;
  }
}
