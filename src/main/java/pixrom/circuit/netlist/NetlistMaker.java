package pixrom.circuit.netlist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import pixrom.circuit.Circuit;
import pixrom.circuit.Event;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Rewriter;
import pixrom.circuit.Signal;

/** The steps from a circuit to a netlist: link it, drop X and Z, and keep what is still read. */
final class NetlistMaker {
  private final Circuit circuit;
  private final Interner interner = new Interner();
  private final Linker linker;

  NetlistMaker(Circuit circuit) {
    this.circuit = circuit;
    this.linker = new Linker(circuit, interner);
  }

  Netlist make(Node pins, List<Signal> signals) {
    Node linkedPins = linker.linkAll(pins);
    List<Event> events = circuit.events().stream().map(e -> map(e, linker::linkAll)).toList();
    Set<Flaw> flaws = new LinkedHashSet<>(linker.undriven);
    List<Linker.Contest> contests = List.copyOf(linker.contests);
    Map<Signal, Node> watched = new LinkedHashMap<>();
    signals.forEach(signal -> watched.put(signal, linker.linkAll(signal.read())));
    List<Circuit.MadeClock> clocks = map(circuit.madeClocks(), linker::linkAll);
    Netlist.Probe probe = new Netlist.Probe(linkedPins, linkedPins, linkedPins);
    Netlist linked =
        new Netlist(
            List.of(), linker.registers, linker.rams, events, probe, watched, clocks, List.of());
    List<Node> roots = linked.behaviour();
    roots.addAll(observed(linked));
    TwoStates states = new TwoStates(Cone.of(roots), linker.registers);
    for (Linker.Contest contest : contests) {
      if (!states.canFloat(contest.one()) && !states.canFloat(contest.other())) {
        flaws.add(contest.flaw());
      }
    }
    return withoutUnread(inTwoStates(linked, states, List.copyOf(flaws)));
  }

  private static List<Node> observed(Netlist netlist) {
    List<Node> roots = new ArrayList<>(netlist.watched().values());
    roots.addAll(
        List.of(netlist.pins().value(), netlist.pins().unknown(), netlist.pins().floating()));
    netlist.madeClocks().forEach(clock -> roots.add(clock.reference()));
    return roots;
  }

  private Netlist inTwoStates(Netlist linked, TwoStates states, List<Flaw> flaws) {
    UnaryOperator<Node> plain = node -> interner.intern(states.value(node));
    Node pins = linked.pins().value();
    Netlist.Probe probe =
        new Netlist.Probe(
            plain.apply(pins),
            interner.intern(states.unknown(pins)),
            interner.intern(states.floating(pins)));
    List<Register> registers = new ArrayList<>();
    linked.registers().forEach(register -> registers.add(map(register, plain)));
    List<Ram> rams = new ArrayList<>();
    for (Ram ram : linked.rams()) {
      rams.add(
          new Ram(
              ram.signal(),
              ram.initial(),
              ram.ports().stream()
                  .map(port -> port.map(plain))
                  .filter(port -> !port.enable().isZero())
                  .toList()));
    }
    Rewriter still = new Rewriter(node -> node.isEdge() ? Node.FALSE : null);
    List<Event> events =
        linked.events().stream()
            .map(event -> atEdges(map(event, plain), still))
            .filter(event -> !event.condition().isZero())
            .toList();
    Map<Signal, Node> watched = new LinkedHashMap<>(linked.watched());
    watched.replaceAll((signal, value) -> plain.apply(value));
    List<Circuit.MadeClock> clocks = map(linked.madeClocks(), plain);
    states.finish();
    states.shadows.forEach(shadow -> registers.add(map(shadow, interner::intern)));
    return new Netlist(
        List.copyOf(circuit.inputs()), registers, rams, events, probe, watched, clocks, flaws);
  }

  private Event atEdges(Event event, Rewriter withoutEdges) {
    Node level = interner.intern(withoutEdges.apply(event.condition()));
    Node condition = event.condition().and(level.not()).or(level.becomesTrue());
    return event.with(interner.intern(condition), event.values());
  }

  /** Folding can leave state that nothing reads. */
  private static Netlist withoutUnread(Netlist all) {
    Map<Signal, List<Node>> feeds = new IdentityHashMap<>();
    all.registers().forEach(register -> feeds.put(register.state(), List.of(register.next())));
    for (Ram ram : all.rams()) {
      List<Node> nodes = new ArrayList<>();
      ram.ports()
          .forEach(port -> Collections.addAll(nodes, port.enable(), port.index(), port.value()));
      feeds.put(ram.signal(), nodes);
    }
    Cone cone = new Cone();
    observed(all).forEach(cone::add);
    for (Event event : all.events()) {
      cone.add(event.condition());
      event.values().forEach(cone::add);
    }
    for (int n = 0; n < cone.nodes().size(); n++) {
      Node node = cone.nodes().get(n);
      List<Node> feed = node.op() == Op.READ ? feeds.remove(node.signal()) : null;
      if (feed != null) {
        feed.forEach(cone::add);
      }
    }
    return new Netlist(
        all.inputs(),
        all.registers().stream().filter(register -> !feeds.containsKey(register.state())).toList(),
        all.rams().stream().filter(ram -> !feeds.containsKey(ram.signal())).toList(),
        all.events(),
        all.pins(),
        Collections.unmodifiableMap(all.watched()),
        all.madeClocks(),
        all.flaws());
  }

  private static Register map(Register old, UnaryOperator<Node> change) {
    return new Register(old.state(), old.initial(), change.apply(old.next()), old.origin());
  }

  private static Event map(Event old, UnaryOperator<Node> change) {
    Node condition = change.apply(old.condition());
    return old.with(
        condition, condition.isZero() ? List.of() : old.values().stream().map(change).toList());
  }

  private static List<Circuit.MadeClock> map(
      List<Circuit.MadeClock> clocks, UnaryOperator<Node> change) {
    return clocks.stream()
        .map(
            old ->
                new Circuit.MadeClock(
                    old.clock(), change.apply(old.reference()), old.ratio(), old.nominalHertz()))
        .toList();
  }
}
