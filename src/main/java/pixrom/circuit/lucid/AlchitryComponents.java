package pixrom.circuit.lucid;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import pixrom.circuit.Definition;
import pixrom.circuit.verilog.VerilogUnits;
import pixrom.syntax.HdlText;
import pixrom.syntax.TextFinder;
import pixrom.syntax.lucid.LucidVersion;

/**
 * Stand-ins for the components of Alchitry's library, in components.v. Where the versions' differ,
 * V1's has the prefix {@code v1_}.
 */
final class AlchitryComponents {
  private static final VerilogUnits MODULES = load();

  private AlchitryComponents() {}

  private static VerilogUnits load() {
    try (InputStream in =
        Objects.requireNonNull(AlchitryComponents.class.getResourceAsStream("components.v"))) {
      HdlText text =
          new HdlText(
              "pixrom's stand-ins for Alchitry's components",
              new String(in.readAllBytes(), StandardCharsets.UTF_8));
      return VerilogUnits.parse(List.of(text), Map.of(), TextFinder.NONE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Optional<Definition> find(String name, LucidVersion version) {
    if (name.equals("pull_down")) {
      return MODULES.find("fake_pull_down");
    }
    return MODULES
        .find(version == LucidVersion.V1 ? "v1_" + name : name)
        .or(() -> MODULES.find(name));
  }
}
