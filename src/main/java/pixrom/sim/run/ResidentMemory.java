package pixrom.sim.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Asks the system how much memory some processes hold. A limit on their address space would not do:
 * macOS and Windows have none to set, and a simulator that meets one merely crashes.
 */
final class ResidentMemory {
  private static final boolean HAS_PROC = Files.exists(Path.of("/proc/self/status"));

  /** How often it is worth asking. Without Linux's files, asking starts a program. */
  static final Duration INTERVAL = Duration.ofMillis(HAS_PROC ? 200 : 1000);

  private static final Pattern STATUS = Pattern.compile("(?m)^VmRSS:\\s*(\\d+) kB");

  /** A process's number and its kilobytes, as {@code ps} and as {@code tasklist} print them. */
  private static final List<Pattern> ROWS =
      List.of(
          Pattern.compile("(?m)^ *(\\d+) +(\\d+) *$"),
          Pattern.compile("(?m)^\".*?\",\"(\\d+)\",.*,\"(\\d[^\"]*)\"\\r?$"));

  private ResidentMemory() {}

  /** Their sum in bytes. One that has ended, or that cannot be asked about, counts as none. */
  static long of(Set<Long> pids) {
    if (HAS_PROC) {
      return pids.stream().mapToLong(ResidentMemory::fromProc).sum();
    }
    List<String> command =
        Host.isWindows()
            ? List.of("tasklist", "/FO", "CSV", "/NH")
            : List.of("ps", "-A", "-o", "pid=", "-o", "rss=");
    try {
      Process lister = new ProcessBuilder(command).redirectErrorStream(true).start();
      byte[] table = lister.getInputStream().readAllBytes();
      return inTable(new String(table, StandardCharsets.ISO_8859_1), pids);
    } catch (IOException e) {
      return 0;
    }
  }

  static long inTable(String table, Set<Long> pids) {
    return ROWS.stream()
        .flatMap(row -> row.matcher(table).results())
        .filter(row -> pids.contains(Long.valueOf(row.group(1))))
        .mapToLong(row -> bytes(row.group(2)))
        .sum();
  }

  private static long fromProc(long pid) {
    try {
      String status =
          Files.readString(
              Path.of("/proc", Long.toString(pid), "status"), StandardCharsets.ISO_8859_1);
      return STATUS.matcher(status).results().mapToLong(line -> bytes(line.group(1))).sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  /** Windows groups the digits in the user's own way. */
  private static long bytes(String kilobytes) {
    return Long.parseLong(kilobytes.replaceAll("\\D", "")) * 1024;
  }
}
