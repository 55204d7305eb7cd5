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
 * Stand-ins for the components of Alchitry's library. Those that work are in components.v, where
 * V1's has the prefix {@code v1_} if the versions' differ. Those that are idle are in
 * components.luc.
 */
final class AlchitryComponents {
  private static final VerilogUnits WORKING =
      VerilogUnits.parse(List.of(load("components.v")), Map.of(), TextFinder.NONE);

  static final LucidUnits IDLE = LucidUnits.parse(List.of(load("components.luc")));

  private AlchitryComponents() {}

  private static HdlText load(String file) {
    try (InputStream in =
        Objects.requireNonNull(AlchitryComponents.class.getResourceAsStream(file))) {
      return new HdlText(
          "pixrom's stand-ins for Alchitry's components",
          new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Optional<Definition> find(String name, LucidVersion version) {
    return WORKING
        .find(version == LucidVersion.V1 ? "v1_" + name : name)
        .or(() -> WORKING.find(name.equals("pull_down") ? "fake_pull_down" : name))
        .or(() -> IDLE.find(name));
  }
}
