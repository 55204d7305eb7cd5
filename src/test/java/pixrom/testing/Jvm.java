package pixrom.testing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Starts classes of this project in processes of their own. */
public final class Jvm {
  private Jvm() {}

  /** The command that runs a main class, tuned to start quickly. */
  public static List<String> command(Class<?> main, Object... args) {
    return Stream.concat(
            Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()),
            Arrays.stream(args))
        .map(String::valueOf)
        .toList();
  }
}
