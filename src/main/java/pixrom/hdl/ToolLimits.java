package pixrom.hdl;

import java.util.List;
import java.util.Locale;

/** Sizes at which vendors' tools fail or stall on HDL that is correct. */
public final class ToolLimits {
  /** Vivado refuses a larger variable, with the error Synth 8-4556. */
  public static final long VIVADO_VARIABLE_BITS = 1_000_000;

  /**
   * Alchitry Labs 2.0.57 checks a Lucid table in time that grows with the square of its length: 14
   * seconds for this many words, and three minutes for four times as many.
   */
  private static final int SLOW_LUCID_WORDS = 1024;

  private ToolLimits() {}

  /** The Tcl command after which Vivado takes a variable of so many bits, with room to spare. */
  public static String raiseVivadoLimit(long bits) {
    return "set_param synth.elaboration.rodinMoreOptions {rt::set_parameter var_size_limit %s}"
        .formatted(Math.min(Integer.MAX_VALUE, 2 * Long.highestOneBit(bits)));
  }

  /** A warning for an array of VHDL or Verilog, if Vivado may refuse it. */
  public static List<String> ofArray(long bits) {
    return bits <= VIVADO_VARIABLE_BITS
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "The array has %,d bits, and Vivado may refuse over %,d. If so, run this before synthesis: %s",
                bits,
                VIVADO_VARIABLE_BITS,
                raiseVivadoLimit(bits)));
  }

  /** A warning for a table of Lucid, if Alchitry Labs will be slow to check it. */
  public static List<String> ofLucidTable(long words) {
    return words < SLOW_LUCID_WORDS
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "Alchitry Labs can take %s to check %,d words of Lucid. Write it as verilog-rom, which a Lucid project can use too.",
                words < 2 * SLOW_LUCID_WORDS ? "many seconds" : "minutes",
                words));
  }
}
