package pixrom.circuit.vhdl;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Inside;
import pixrom.circuit.vhdl.Meaning.Overloads;
import pixrom.circuit.vhdl.Meaning.TypeMark;
import pixrom.circuit.vhdl.VhdlType.Kind;

/** The packages that are built in, with the names that each declares. */
enum StandardPackage {
  STANDARD("minimum maximum to_string to_hstring to_ostring to_bstring rising_edge falling_edge"),
  TEXTIO("readline read hread oread bread write hwrite swrite writeline"),
  ENV("stop finish"),
  STD_LOGIC_1164(
      "to_bit to_bitvector to_bit_vector to_bv to_stdulogic to_stdlogicvector to_stdulogicvector"
          + " to_std_logic_vector to_slv to_sulv to_x01 to_x01z to_ux01 to_01 is_x"),
  NUMERIC_STD(StandardPackage.NUMERIC + " to_unsigned to_signed std_match to_01"),
  NUMERIC_BIT(StandardPackage.NUMERIC + " to_unsigned to_signed"),
  NUMERIC_STD_UNSIGNED(StandardPackage.NUMERIC),
  NUMERIC_BIT_UNSIGNED(StandardPackage.NUMERIC + " to_bitvector to_bit_vector to_bv"),
  STD_LOGIC_ARITH("conv_integer conv_unsigned conv_signed conv_std_logic_vector ext sxt shl shr"),
  STD_LOGIC_UNSIGNED("conv_integer shl shr"),
  STD_LOGIC_SIGNED("conv_integer shl shr"),
  STD_LOGIC_MISC("and_reduce or_reduce xor_reduce nand_reduce nor_reduce xnor_reduce"),
  STD_LOGIC_TEXTIO("read hread oread write hwrite"),
  MATH_REAL(String.join(" ", Reals.FUNCTIONS) + " uniform"),
  /** Intel's. Its components are found by their names, as any unit is. */
  LPM_COMPONENTS(""),
  ALTERA_MF_COMPONENTS("");

  private static final String NUMERIC =
      "to_integer resize shift_left shift_right rotate_left rotate_right find_leftmost"
          + " find_rightmost";

  static {
    STANDARD.types(
        Standard.BOOLEAN,
        Standard.BIT,
        Standard.CHARACTER,
        Standard.SEVERITY,
        Standard.OPEN_KIND,
        Standard.OPEN_STATUS,
        Standard.INTEGER,
        Standard.REAL,
        Standard.TIME,
        Standard.STRING,
        Standard.BIT_VECTOR,
        Standard.array("boolean_vector", Kind.ARRAY, Standard.BOOLEAN),
        Standard.array("integer_vector", Kind.ARRAY, Standard.INTEGER),
        Standard.array("real_vector", Kind.ARRAY, Standard.REAL),
        Standard.array("time_vector", Kind.ARRAY, Standard.TIME));
    STANDARD.subtypes("natural", Standard.NATURAL);
    STANDARD.subtypes("positive", Standard.POSITIVE);
    STANDARD.subtypes("delay_length", Standard.TIME);
    STANDARD.functions("file_open file_close endfile deallocate now");
    long unit = 1;
    for (String name : List.of("fs", "ps", "ns", "us", "ms", "sec", "min", "hr")) {
      STANDARD.region.put(name, Integers.of(Standard.TIME, unit));
      unit *= name.equals("sec") || name.equals("min") ? 60 : 1000;
    }
    for (String library : List.of("std", "work", "ieee")) {
      STANDARD.region.put(library, new Inside(library, null));
    }
    TEXTIO.types(Standard.LINE, Standard.TEXT, Standard.SIDE);
    TEXTIO.region.put("output", TextIo.Console.OUTPUT);
    STD_LOGIC_1164.subtypes("std_logic std_ulogic x01 x01z ux01 ux01z", Standard.LOGIC);
    STD_LOGIC_1164.subtypes("std_logic_vector std_ulogic_vector", Standard.LOGIC_VECTOR);
    NUMERIC_STD.subtypes("unsigned u_unsigned unresolved_unsigned", Standard.UNSIGNED);
    NUMERIC_STD.subtypes("signed u_signed unresolved_signed", Standard.SIGNED);
    NUMERIC_BIT.types(Standard.BIT_UNSIGNED, Standard.BIT_SIGNED);
    STD_LOGIC_ARITH.types(Standard.UNSIGNED, Standard.SIGNED);
    STD_LOGIC_ARITH.subtypes("small_int", Standard.INTEGER.within(Bounds.upTo(0, 1)));
    LPM_COMPONENTS.types(Standard.matrix("std_logic_2d"));
    ALTERA_MF_COMPONENTS.types(Standard.matrix("altera_mf_logic_2d"));
    Reals.CONSTANTS.forEach((name, value) -> MATH_REAL.region.put(name, Reals.of(value)));
  }

  @SuppressWarnings("ImmutableEnumChecker") // Filled once, as the class is loaded.
  private final NameRegion region = new NameRegion();

  StandardPackage(String functions) {
    functions(functions);
  }

  static Optional<StandardPackage> named(String key) {
    return Stream.of(values()).filter(each -> each.name().equalsIgnoreCase(key)).findFirst();
  }

  static Optional<StandardPackage> declaring(String key) {
    return Stream.of(values()).filter(each -> each.find(key) != null).findFirst();
  }

  NameRegion region() {
    return region;
  }

  @Nullable Meaning find(String key) {
    return region.own(key);
  }

  String path() {
    String name = name().toLowerCase(Locale.ROOT);
    return name.endsWith("_components")
        ? name.replace("_components", ".") + name
        : (compareTo(ENV) <= 0 ? "std." : "ieee.") + name;
  }

  private void functions(String names) {
    Stream.of(names.split(" "))
        .filter(name -> !name.isEmpty())
        .forEach(name -> region.put(name, new Overloads(name, List.of(), List.of(), true)));
  }

  private void subtypes(String names, VhdlType type) {
    List.of(names.split(" ")).forEach(name -> region.put(name, new TypeMark(type)));
  }

  private void types(VhdlType... types) {
    for (VhdlType type : types) {
      subtypes(type.name(), type);
      List<String> literals = type.base().literals();
      for (int n = 0; n < literals.size(); n++) {
        List<Datum> literal = List.of(new Datum(type, Node.of(type.width(), n)));
        region.put(literals.get(n), new Overloads(literals.get(n), List.of(), literal, false));
      }
    }
  }
}
