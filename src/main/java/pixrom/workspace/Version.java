package pixrom.workspace;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;

/** Which release of pixrom is running. */
public final class Version {
  private Version() {}

  /** The version in the POM, which the build stamps on the module and on the jar. */
  public static String current() {
    return Optional.ofNullable(Version.class.getModule().getDescriptor())
        .flatMap(ModuleDescriptor::rawVersion)
        .or(() -> Optional.ofNullable(Version.class.getPackage().getImplementationVersion()))
        .orElse("unreleased");
  }

  /** The version with those of Java and the system, as a bug report needs them. */
  public static String withPlatform() {
    return String.join(
        " ",
        "pixrom",
        current(),
        "on Java",
        System.getProperty("java.version") + ",",
        System.getProperty("os.name"),
        System.getProperty("os.arch"));
  }
}
