package pixrom.hdl;

import java.util.Locale;
import java.util.Set;

/** The words that each language keeps for itself. */
public final class Keywords {
  private static final Set<String> VHDL =
      words(
          """
      abs access after alias all and architecture array assert assume assume_guarantee attribute
      begin block body buffer bus case component configuration constant context cover default
      disconnect downto else elsif end entity exit fairness file for force function generate
      generic group guarded if impure in inertial inherit inout is label library linkage literal
      loop map mod nand new next nor not null of on open or others out package parameter port
      postponed private procedure process property protected pure range record register reject
      release rem report restrict restrict_guarantee return rol ror select sequence severity
      shared signal sla sll sra srl strong subtype then to transport type unaffected units until
      use variable view vmode vprop vunit wait when while with xnor xor
      """);

  /** A constant with one of these names would hide the library's, or be hidden by it. */
  private static final Set<String> VHDL_LIBRARIES =
      words(
          """
      std work ieee standard textio std_logic_1164 numeric_std std_logic_unsigned std_logic_arith
      boolean bit character severity_level integer real time delay_length natural positive string
      bit_vector boolean_vector integer_vector real_vector time_vector file_open_kind
      file_open_status foreign now true false note warning error failure read_mode write_mode
      append_mode open_ok status_error name_error mode_error fs ps ns us ms sec min hr nul soh stx
      etx eot enq ack bel bs ht lf vt ff cr so si dle dc1 dc2 dc3 dc4 nak syn etb can em sub esc
      fsp gsp rsp usp del minimum maximum to_string to_hstring to_ostring to_bstring std_ulogic
      std_logic std_ulogic_vector std_logic_vector resolved x01 x01z ux01 ux01z to_bit
      to_bitvector to_stdulogic to_stdlogicvector to_stdulogicvector to_slv to_x01 to_01 is_x
      rising_edge falling_edge unsigned signed resize to_integer to_unsigned to_signed shift_left
      shift_right rotate_left rotate_right std_match conv_integer conv_unsigned conv_signed
      conv_std_logic_vector small_int ext sxt shl shr line text side width left right input output
      read write readline writeline hread hwrite oread owrite bread bwrite sread swrite justify
      tee flush endfile deallocate file_open file_close
      """);

  private static final Set<String> VERILOG =
      words(
          """
      accept_on alias always always_comb always_ff always_latch and assert assign assume automatic
      before begin bind bins binsof bit bool break buf bufif0 bufif1 byte case casex casez cell
      chandle checker class clocking cmos config const constraint context continue cover
      covergroup coverpoint cross deassign default defparam design disable dist do edge else end
      endcase endchecker endclass endclocking endconfig endfunction endgenerate endgroup
      endinterface endmodule endpackage endprimitive endprogram endproperty endsequence endspecify
      endtable endtask enum event eventually expect export extends extern final first_match for
      force foreach forever fork forkjoin function generate genvar global highz0 highz1 if iff
      ifnone ignore_bins illegal_bins implements implies import incdir include initial inout input
      inside instance int integer interconnect interface intersect join join_any join_none large
      let liblist library local localparam logic longint macromodule mailbox matches medium
      modport module nand negedge nettype new nexttime nmos nor noshowcancelled not notif0 notif1
      null or output package packed parameter pmos posedge primitive priority process program
      property protected pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure
      rand randc randcase randsequence rcmos real realtime ref reg reject_on release repeat
      restrict return rnmos rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime s_until
      s_until_with scalared semaphore sequence shortint shortreal showcancelled signed small soft
      solve specify specparam static std string strong strong0 strong1 struct super supply0
      supply1 sync_accept_on sync_reject_on table tagged task this throughout time timeprecision
      timeunit tran tranif0 tranif1 tri tri0 tri1 triand trior trireg type typedef union unique
      unique0 unsigned until until_with untyped use uwire var vectored virtual void wait
      wait_order wand weak weak0 weak1 while wildcard wire with within wone wor wreal xnor xor
      """);

  private static final Set<String> LUCID =
      words(
          """
      always case const default dff else enum for fsm fun global if inout input module output
      repeat sig signed struct test testbench var
      """);

  private static final Set<String> C =
      words(
          """
      alignas alignof and and_eq asm auto bitand bitor bool break case catch char class compl
      concept const const_cast consteval constexpr constinit continue decltype default delete do
      double dynamic_cast else enum explicit export extern false float for friend goto if inline
      int long main mutable namespace new noexcept not not_eq nullptr operator or or_eq private
      protected public register reinterpret_cast requires restrict return short signed sizeof
      static static_assert static_cast struct switch template this thread_local throw true try
      typedef typeid typename typeof union unsigned using virtual void volatile while xor xor_eq
      """);

  /** Names from the usual headers, and those that compilers predefine. */
  private static final Set<String> C_LIBRARIES =
      words(
          """
      abort abs assert clock cos div errno exit exp floor free getc index link linux log malloc
      memcpy memset pause pipe pow printf putc puts raise rand random read remove rename round
      signal sin sleep sqrt std stderr stdin stdout system tan time unix write y0 y1
      """);

  private Keywords() {}

  private static Set<String> words(String text) {
    return Set.of(text.strip().replace('\n', ' ').split(" "));
  }

  /** Whether this is a word of the language's own grammar. */
  public static boolean isKeyword(Language language, String word) {
    return switch (language) {
      case VHDL -> VHDL.contains(word.toLowerCase(Locale.ROOT));
      case VERILOG -> VERILOG.contains(word);
      case LUCID -> LUCID.contains(word);
      case C -> C.contains(word);
    };
  }

  /**
   * Whether a declaration with this name would fail, or break code that uses the usual libraries.
   */
  static boolean isReserved(Language language, String name) {
    return isKeyword(language, name)
        || switch (language) {
          case VHDL ->
              VHDL_LIBRARIES.contains(name.toLowerCase(Locale.ROOT))
                  || name.matches("[cC]1(2[89]|[345]\\d)");
          case VERILOG -> false;
          // Lucid reads "head" as a number, and is translated to Verilog under the same names.
          case LUCID ->
              VERILOG.contains(name) || name.matches("h[0-9a-fA-FxXzZ_]+|b[01xXzZ_]+|d[0-9_]+");
          case C ->
              C_LIBRARIES.contains(name)
                  || name.matches(
                      "\\w+_t|NULL|EOF|FILE|(?i)(U?INT(MAX|PTR|(_FAST|_LEAST)?(8|16|32|64))?|SIZE|WCHAR|WINT|PTRDIFF|SIG_ATOMIC)(_MAX|_MIN|_WIDTH)?");
        };
  }
}
