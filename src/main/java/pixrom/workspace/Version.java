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
}
