package pixrom.sim.live;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pixrom.circuit.Event;
import pixrom.sim.diagnosis.Code;
import pixrom.sim.diagnosis.Finding;
import pixrom.sim.run.Ending;
import pixrom.syntax.Place;

/** What a running design has told its user. It stays small, however long the design runs. */
public final class EventLog {
  private static final int MAX_LINES = 1000;

  /** Of findings with one code. */
  private static final int MAX_LISTED = 12;

  private final Set<Object> told = new HashSet<>();
  private final Map<Code, List<Finding>> findings = new EnumMap<>(Code.class);
  private final List<String> printed = new ArrayList<>();
  private long unlistedLines;
  private Optional<Ending> ending = Optional.empty();

  void add(Event event, String message, long tick) {
    if (ending.isPresent()) {
      return;
    }
    switch (event.kind()) {
      case PRINT -> print(message);
      case COMPLAINT -> {
        print(at(event.place()) + message);
        find(Code.ASSERTION, event, message, "");
      }
      case STOP -> end(Ending.Cause.STOPPED, event, message, tick);
      case HANG -> end(Ending.Cause.HUNG, event, message, tick);
      case WRAPPED, STRAY_READ, STRAY_WRITE, DIVIDED_BY_ZERO ->
          find(
              Code.OUT_OF_RANGE,
              event,
              message,
              message.contains("board") ? "" : ". A board may differ");
      case TOLERATED -> find(Code.TOLERATED, event, message, "");
      case STOOD_IN -> find(Code.VENDOR_IP, event, message, "");
      case MISSING_FILE -> find(Code.MISSING_FILE, event, message, "");
      case UNSETTLED -> find(Code.LOGIC_LOOP, event, message, "");
    }
  }

  private void print(String text) {
    for (String line : text.isEmpty() ? List.of("") : text.lines().toList()) {
      if (printed.size() < MAX_LINES) {
        // What a design prints must not steer the user's terminal.
        printed.add(line.replaceAll("[\\p{Cntrl}⟦⟧&&[^\\t]]", "?"));
      } else {
        unlistedLines++;
      }
    }
  }

  private void end(Ending.Cause cause, Event event, String message, long tick) {
    ending = Optional.of(new Ending(cause, at(event.place()) + message, tick, List.of()));
  }

  /** The instances of one unit would each tell of the same line. */
  private void find(Code code, Event event, String message, String more) {
    boolean byLine = code == Code.OUT_OF_RANGE || code == Code.ASSERTION;
    if (told.add(List.of(event.kind(), at(event.place()), byLine ? "" : message))) {
      String text =
          at(event.place()) + message.replaceAll("\\p{Cntrl}", " ").replaceFirst("\\.$", "");
      findings
          .computeIfAbsent(code, key -> new ArrayList<>())
          .add(Finding.of(code, "%s", text + more));
    }
  }

  static String at(Place place) {
    return place.file().name().isEmpty() ? "" : place + ": ";
  }

  /** Why the design cannot go on, if it cannot. */
  public Optional<Ending> ending() {
    return ending;
  }

  public List<Finding> findings() {
    List<Finding> listed = new ArrayList<>();
    findings.forEach(
        (code, all) -> {
          listed.addAll(all.subList(0, Math.min(MAX_LISTED, all.size())));
          if (all.size() > MAX_LISTED) {
            listed.add(Finding.of(code, "there are %d more like these", all.size() - MAX_LISTED));
          }
        });
    return listed;
  }

  /** The lines of {@code $display} and {@code report}. */
  public List<String> printed() {
    List<String> lines = new ArrayList<>(printed);
    if (unlistedLines > 0) {
      lines.add("(and " + unlistedLines + " more lines)");
    }
    return lines;
  }
}
