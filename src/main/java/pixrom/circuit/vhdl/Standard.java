package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.List;
import pixrom.circuit.vhdl.VhdlType.Array;
import pixrom.circuit.vhdl.VhdlType.Base;
import pixrom.circuit.vhdl.VhdlType.Handle;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;

/** The types of the standard packages. */
final class Standard {
  static final String LOGIC_VALUES = "UX01ZWLH-";

  static final Scalar BOOLEAN = listing("boolean", "false true");
  static final Scalar BIT = listing("bit", "'0' '1'");
  static final Scalar SEVERITY = listing("severity_level", "note warning error failure");
  static final Scalar OPEN_KIND = listing("file_open_kind", "read_mode write_mode append_mode");
  static final Scalar OPEN_STATUS =
      listing("file_open_status", "open_ok status_error name_error mode_error");
  static final Scalar SIDE = listing("side", "right left");
  static final Scalar CHARACTER = Scalar.listing("character", Kind.ENUMERATION, characters());
  static final Scalar LOGIC =
      Scalar.listing(
          "std_logic", Kind.LOGIC, LOGIC_VALUES.chars().mapToObj(Standard::quoted).toList());

  static final Scalar INTEGER =
      new Scalar(
          new Base("integer", Kind.INTEGER), Bounds.upTo(Integer.MIN_VALUE, Integer.MAX_VALUE));
  static final Scalar NATURAL = INTEGER.within(Bounds.upTo(0, Integer.MAX_VALUE));
  static final Scalar POSITIVE = INTEGER.within(Bounds.upTo(1, Integer.MAX_VALUE));
  static final Bounds ANY = Bounds.upTo(Long.MIN_VALUE, Long.MAX_VALUE);
  static final Scalar REAL = new Scalar(new Base("real", Kind.REAL), ANY);

  /** In femtoseconds. */
  static final Scalar TIME = new Scalar(new Base("time", Kind.PHYSICAL), ANY);

  static final Array STRING = Array.open(new Base("string", Kind.ARRAY), POSITIVE, CHARACTER);
  static final Array BIT_VECTOR = array("bit_vector", Kind.ARRAY, BIT);
  static final Array LOGIC_VECTOR = array("std_logic_vector", Kind.ARRAY, LOGIC);

  /** Both numeric_std's and std_logic_arith's. The package in use decides what operators do. */
  static final Array UNSIGNED = array("unsigned", Kind.UNSIGNED, LOGIC);

  static final Array SIGNED = array("signed", Kind.SIGNED, LOGIC);
  static final Array BIT_UNSIGNED = array("unsigned", Kind.UNSIGNED, BIT);
  static final Array BIT_SIGNED = array("signed", Kind.SIGNED, BIT);
  static final Handle LINE = new Handle(new Base("line", Kind.LINE));
  static final Handle TEXT = new Handle(new Base("text", Kind.FILE));

  private Standard() {}

  static Array array(String name, Kind kind, VhdlType element) {
    return Array.open(new Base(name, kind), NATURAL, element);
  }

  static Array matrix(String name) {
    return array(name, Kind.ARRAY, array(name, Kind.ARRAY, LOGIC));
  }

  static String quoted(int character) {
    return "'" + (char) character + "'";
  }

  private static Scalar listing(String name, String literals) {
    return Scalar.listing(name, Kind.ENUMERATION, List.of(literals.split(" ")));
  }

  private static List<String> characters() {
    String controls =
        "nul soh stx etx eot enq ack bel bs ht lf vt ff cr so si"
            + " dle dc1 dc2 dc3 dc4 nak syn etb can em sub esc fsp gsp rsp usp";
    List<String> names = new ArrayList<>(List.of(controls.split(" ")));
    for (int code = ' '; code < 256; code++) {
      names.add(code == 127 ? "del" : Character.isISOControl(code) ? "c" + code : quoted(code));
    }
    return names;
  }
}
