package pixrom.sim.live;

import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import pixrom.circuit.Bits;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.Stimulus;
import pixrom.sim.wiring.TopPort;

/** Puts the inputs' levels in a schedule: at rest, through the reset's pulse, and when pressed. */
final class InputLevels {
  private final InputSchedule schedule;
  private final Map<TopPort, Bits> resetting = new LinkedHashMap<>();
  private final Map<TopPort, Bits> resting = new LinkedHashMap<>();
  private final int resetClocks;
  private List<Bit> pressed = List.of();

  InputLevels(LinkedDesign design, Stimulus stimulus) {
    ChipPins chip = design.chip();
    resetClocks = stimulus.resetClocks();
    schedule = new InputSchedule(chip);
    chip.inputs().keySet().forEach(port -> resting.put(port, chip.idle(port)));
    resetting.putAll(resting);
    for (Stimulus.Input input : stimulus.inputs()) {
      int width = chip.input(input.port()).width();
      resetting.put(input.port(), bits(width, stimulus.value(input, true)));
      resting.put(input.port(), bits(width, stimulus.value(input, false)));
    }
    for (Map<TopPort, Bits> levels : List.of(resetting, resting)) {
      levels.keySet().removeAll(design.clocks().oscillators());
      for (TopPort port : design.ps2Ports()) {
        levels.remove(port);
        schedule.set(0, port, Bits.TRUE);
      }
    }
    resting.keySet().forEach(port -> schedule(port, 0));
  }

  private static Bits bits(int width, long value) {
    return Bits.of(width, new BigInteger(Long.toUnsignedString(value)));
  }

  InputSchedule schedule() {
    return schedule;
  }

  /** The inputs that can be pressed. */
  List<TopPort> ports() {
    return List.copyOf(resting.keySet());
  }

  boolean restsHigh(Bit bit) {
    return level(resting, bit.port()).bit(position(bit));
  }

  /** From a tick on, just these wires are away from their resting levels. */
  void press(Collection<Bit> bits, long tick) {
    List<Bit> before = pressed;
    pressed = List.copyOf(bits);
    if (!pressed.equals(before)) {
      before.forEach(bit -> schedule(bit.port(), tick));
      pressed.forEach(bit -> schedule(bit.port(), tick));
    }
  }

  private void schedule(TopPort port, long tick) {
    if (tick < resetClocks) {
      schedule.set(tick, port, withPresses(port, level(resetting, port)));
    }
    schedule.set(Math.max(tick, resetClocks), port, withPresses(port, level(resting, port)));
  }

  private Bits withPresses(TopPort port, Bits level) {
    BigInteger value = level.unsigned();
    for (Bit bit : pressed) {
      if (bit.port().equals(port)) {
        value = restsHigh(bit) ? value.clearBit(position(bit)) : value.setBit(position(bit));
      }
    }
    return Bits.of(level.width(), value);
  }

  private int position(Bit bit) {
    return Math.min(bit.position(), level(resting, bit.port()).width() - 1);
  }

  private static Bits level(Map<TopPort, Bits> levels, TopPort port) {
    return Objects.requireNonNull(levels.get(port));
  }
}
