package pixrom.sim.live;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pixrom.circuit.Node;
import pixrom.circuit.Shape;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Machine;
import pixrom.circuit.netlist.Netlist;
import pixrom.engine.Engine;
import pixrom.format.Content;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.Cable;
import pixrom.syntax.DeepStack;

/** Writes chosen signals as a VCD, by running a design again with the inputs that it had. */
public final class Waves {
  private static final int MAX_BITS = 1024;
  private static final int SLICE = 3600;

  private final LinkedDesign design;
  private final List<Signal> signals;

  /** Where each signal's bits start, among those of all of them. */
  private final int[] offsets;

  Waves(LinkedDesign design, Cable cable, List<String> names) {
    this.design = design;
    Stream<Signal> chosen =
        names.isEmpty()
            ? cable.wires().stream().map(Bit::port).map(design.chip()::signal)
            : names.stream().flatMap(this::named);
    signals =
        chosen
            .filter(signal -> signal != design.clocks().base())
            .distinct()
            .sorted(Comparator.comparing(signal -> String.join(".", scopeOf(signal)) + "."))
            .toList();
    offsets = new int[signals.size() + 1];
    for (int n = 0; n < signals.size(); n++) {
      offsets[n + 1] = offsets[n] + signals.get(n).width();
      if (offsets[n + 1] > MAX_BITS) {
        throw new InputException(
            "the signals to record have more than " + MAX_BITS + " bits",
            "Choose fewer with " + Parameter.SIGNAL + ".");
      }
    }
  }

  /** A star stands for any part of one name, and leaves memories out. */
  private Stream<Signal> named(String name) {
    Pattern path =
        Pattern.compile(
            Stream.of(name.strip().split("\\*+", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("[^.]*")),
            Pattern.CASE_INSENSITIVE);
    List<Signal> all = design.chip().circuit().top().allSignals();
    List<Signal> found =
        all.stream()
            .filter(signal -> signal.width() > 0 && path.matcher(signal.path()).matches())
            .filter(signal -> !name.contains("*") || signal.width() <= Long.SIZE)
            .toList();
    if (found.isEmpty()) {
      String last = name.substring(name.lastIndexOf('.') + 1);
      throw new InputException(
          "there is no signal \"" + name + "\"",
          all.stream()
              .sorted(Comparator.comparing(signal -> !signal.name().equalsIgnoreCase(last)))
              .limit(12)
              .map(Signal::path)
              .collect(Collectors.joining(", ", "Name one by its instances, as in ", ".")));
    }
    return found.stream();
  }

  private static List<String> scopeOf(Signal signal) {
    List<String> parts = List.of(signal.path().split("\\.", -1));
    return parts.subList(0, parts.size() - 1);
  }

  /** The VCD of a run between two of its ticks. */
  public Content of(LiveRun run, long from, long to) {
    return out -> write(run.schedule(), from, to, out);
  }

  private void write(InputSchedule schedule, long from, long to, OutputStream stream)
      throws IOException {
    List<Engine> engines = DeepStack.call(this::engines);
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    writeHeader(out);
    long[][] words = new long[engines.size()][SLICE];
    String[] shown = new String[signals.size()];
    engines.forEach(engine -> schedule.run(engine, from, (ticks, value) -> {}));
    double picoseconds = 1e12 / design.clocks().baseHertz();
    for (long start = from; start < to; start += SLICE) {
      int count = (int) Math.min(SLICE, to - start);
      for (int n = 0; n < engines.size(); n++) {
        record(engines.get(n), schedule, count, words[n]);
      }
      for (int at = 0; at < count; at++) {
        out.write("#" + Math.round((start + at) * picoseconds) + "\n1!\n");
        writeChanges(words, at, shown, out);
        out.write("#" + Math.round((start + at + 0.5) * picoseconds) + "\n0!\n");
      }
    }
    out.flush();
  }

  /** An engine shows 64 bits, so one is run for each word of them. */
  private List<Engine> engines() {
    Netlist netlist = Netlist.link(design.chip().circuit(), signals);
    Node all = Node.concatLowFirst(signals.stream().map(netlist::valueOf).toList());
    List<Engine> engines = new ArrayList<>();
    for (int lo = 0; lo < all.width(); lo += Long.SIZE) {
      Node word = all.slice(lo, Math.min(Long.SIZE, all.width() - lo));
      engines.add(Engine.start(netlist, design.clocks().forEngine(), word, Machine.Listener.NONE));
    }
    return engines;
  }

  private static void record(Engine engine, InputSchedule schedule, int count, long[] values) {
    int[] at = {0};
    schedule.run(
        engine,
        engine.ticks() + count,
        (ticks, value) -> {
          Arrays.fill(values, at[0], at[0] + (int) ticks, value);
          at[0] += (int) ticks;
        });
  }

  private void writeChanges(long[][] words, int at, String[] shown, Writer out) throws IOException {
    if (at > 0 && Stream.of(words).allMatch(word -> word[at] == word[at - 1])) {
      return;
    }
    for (int n = 0; n < signals.size(); n++) {
      StringBuilder bits = new StringBuilder();
      for (int bit = offsets[n + 1] - 1; bit >= offsets[n]; bit--) {
        bits.append(words[bit / Long.SIZE][at] >>> bit % Long.SIZE & 1);
      }
      if (!bits.toString().equals(shown[n])) {
        shown[n] = bits.toString();
        out.write((bits.length() == 1 ? bits : "b" + bits + " ") + "s" + n + "\n");
      }
    }
  }

  private void writeHeader(Writer out) throws IOException {
    out.write("$version pixrom $end\n$timescale 1ps $end\n$scope module top $end\n");
    Signal clock = design.clocks().base();
    boolean isPort = design.chip().inputs().containsValue(clock);
    out.write("$var wire 1 ! " + (isPort ? word(clock.name()) : "pll_clk") + " $end\n");
    List<String> open = List.of();
    for (int n = 0; n < signals.size(); n++) {
      Signal signal = signals.get(n);
      List<String> scope = scopeOf(signal);
      int shared = 0;
      while (shared < Math.min(open.size(), scope.size())
          && open.get(shared).equals(scope.get(shared))) {
        shared++;
      }
      out.write("$upscope $end\n".repeat(open.size() - shared));
      for (String name : scope.subList(shared, scope.size())) {
        out.write("$scope module " + word(name) + " $end\n");
      }
      open = scope;
      out.write("$var wire " + signal.width() + " s" + n + " " + reference(signal) + " $end\n");
    }
    out.write("$upscope $end\n".repeat(open.size() + 1) + "$enddefinitions $end\n");
  }

  private static String reference(Signal signal) {
    return word(signal.name())
        + (signal.shape() instanceof Shape.Vector vector
            ? " [" + vector.range().left() + ":" + vector.range().right() + "]"
            : "");
  }

  /** A user's name as one word of a VCD. */
  private static String word(String name) {
    return name.replaceAll("[^\\w\\[\\]()]", "_");
  }
}
