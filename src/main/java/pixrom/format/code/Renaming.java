package pixrom.format.code;

import java.util.List;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;

/** Tells a user whose chosen name could not be used as it is. */
final class Renaming {
  private Renaming() {}

  /** One sentence if {@code --name} was given and the code does not use it plus {@code suffix}. */
  static List<String> of(ExportRequest request, String suffix, String used) {
    return request
        .get(ExportOptions.NAME)
        .filter(name -> !used.equals(name + suffix))
        .map(
            name ->
                List.of(
                    "\""
                        + name
                        + suffix
                        + "\" cannot be a name in this code, so it is "
                        + used
                        + "."))
        .orElse(List.of());
  }
}
