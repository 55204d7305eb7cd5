package pixrom.engine.code;

import java.util.List;
import pixrom.circuit.BitBuffer;
import pixrom.circuit.Bits;
import pixrom.circuit.Event;
import pixrom.circuit.Signal;

/** What compiled code needs from whoever runs it. */
public interface ProgramHost {
  BitBuffer ram(Signal signal);

  void happened(Event event, List<Bits> values);

  /** The logic is still changing, and has been left so. */
  void unsettled();
}
