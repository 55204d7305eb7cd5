package pixrom.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;

/** An instance, a package or a labelled block: where signals get their names. */
public final class Namespace {
  private final Circuit circuit;
  private final @Nullable Namespace parent;
  private final String name;
  private final List<Namespace> children = new ArrayList<>();
  private final List<Signal> signals = new ArrayList<>();
  private final List<Constant> constants = new ArrayList<>();

  /** A constant or a parameter, kept so that it can be shown or imported. */
  public record Constant(String name, Shape shape, Bits value, Place place) {}

  Namespace(Circuit circuit, @Nullable Namespace parent, String name) {
    this.circuit = circuit;
    this.parent = parent;
    this.name = name;
  }

  public Namespace child(String childName) {
    Namespace child = new Namespace(circuit, this, childName);
    children.add(child);
    return child;
  }

  /** Declares a signal, a port, or a variable that keeps its value between a process's runs. */
  public Signal signal(String signalName, Shape shape, Place place) {
    circuit.admit(shape.width(), place);
    Signal signal = new Signal(this, signalName, shape, place);
    signals.add(signal);
    return signal;
  }

  public void constant(String constantName, Shape shape, Bits value, Place place) {
    constants.add(new Constant(constantName, shape, value, place));
  }

  public String name() {
    return name;
  }

  /** A name in here, as seen from the top: {@code game.ball.x}. */
  public String qualify(String inner) {
    return parent == null ? inner : parent.qualify(name + "." + inner);
  }

  public List<Namespace> children() {
    return Collections.unmodifiableList(children);
  }

  public List<Signal> signals() {
    return Collections.unmodifiableList(signals);
  }

  public List<Constant> constants() {
    return Collections.unmodifiableList(constants);
  }

  /** The signals here and in everything under here. */
  public List<Signal> allSignals() {
    List<Signal> all = new ArrayList<>(signals);
    children.forEach(child -> all.addAll(child.allSignals()));
    return all;
  }
}
