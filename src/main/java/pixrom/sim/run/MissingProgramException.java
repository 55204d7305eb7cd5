package pixrom.sim.run;

import java.util.List;
import java.util.stream.Collectors;

/** No simulator for the design is installed. The message says how to install one here. */
public final class MissingProgramException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  MissingProgramException(List<Simulator> anyOf) {
    super(
        "this design needs %s, and the PATH has no %s. Install it with: %s"
            .formatted(
                anyOf.stream().map(Simulator::title).collect(Collectors.joining(" or ")),
                anyOf.stream()
                    .map(each -> each.missingPrograms().get(0))
                    .collect(Collectors.joining(" and no ")),
                anyOf.stream().map(Host::installCommand).collect(Collectors.joining("   or: "))));
  }
}
