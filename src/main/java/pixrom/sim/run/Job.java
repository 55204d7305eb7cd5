package pixrom.sim.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pixrom.sim.source.UserDesign;
import pixrom.sim.source.WorkingCopy;
import pixrom.sim.wiring.Cable;
import pixrom.sim.wiring.Stimulus;

/** What a simulator needs in order to build a design and run it. */
record Job(UserDesign design, Cable cable, WorkingCopy copy, ScratchFolder scratch) {
  static final String TRACE = "pixrom_trace.bin";

  /** A bench writes a record at least this often, so that silence can be told from a hang. */
  private static final int BEAT_CLOCKS = 8192;

  /** Early on, it waits only this fraction of its clocks so far, so that a hang is placed well. */
  private static final int BEAT_DIVISOR = 64;

  /** A bench ends by itself here, in case whatever started it is no longer there to end it. */
  static final int MAX_CLOCKS = 1_000_000_000;

  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{(\\w+)}");

  /** Runs a program with some arguments, then the sources. */
  String compile(List<String> command) throws IOException, BuildFailure {
    return run(Stream.concat(command.stream(), copy.sources().stream()).toList());
  }

  String run(List<String> command) throws IOException, BuildFailure {
    return scratch.build(copy.folder(), command);
  }

  /** Fills in one of the bench templates, writes it beside the sources, and returns its name. */
  String write(String template, Map<String, String> values) throws IOException {
    Map<String, Object> all = new HashMap<>(values);
    all.putAll(
        Map.of(
            "top",
            design.top(),
            "trace",
            TRACE,
            "beat",
            BEAT_CLOCKS,
            "divisor",
            BEAT_DIVISOR,
            "limit",
            MAX_CLOCKS,
            "reset",
            Stimulus.RESET_CLOCKS,
            "syncs",
            Cable.SYNC_WIRES));
    try (InputStream in = Objects.requireNonNull(Job.class.getResourceAsStream(template))) {
      String text =
          PLACEHOLDER
              .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
              .replaceAll(name -> Matcher.quoteReplacement(String.valueOf(all.get(name.group(1)))));
      Files.write(
          copy.folder().resolve("pixrom_" + template), text.getBytes(StandardCharsets.ISO_8859_1));
    }
    return "pixrom_" + template;
  }
}
