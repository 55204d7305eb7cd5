package pixrom.syntax.verilog;

import java.util.Set;

/** Which words are reserved. Words that only unsupported constructs reserve are left as names. */
enum VerilogDialect {
  VERILOG,
  SYSTEM_VERILOG;

  private static final Set<String> VERILOG_WORDS =
      words(
          """
          always and assign automatic begin buf bufif0 bufif1 case casex casez cmos deassign default
          defparam disable else end endcase endfunction endgenerate endmodule endprimitive
          endspecify endtask event for force forever fork function generate genvar highz0 highz1 if
          initial inout input integer join localparam macromodule module nand negedge nmos nor not
          notif0 notif1 or output parameter pmos posedge primitive pull0 pull1 pulldown pullup real
          realtime reg release repeat signed specify specparam strong0 strong1 supply0 supply1 task
          time tran tranif0 tranif1 tri tri0 tri1 triand trior trireg unsigned uwire wait wand weak0
          weak1 while wire wor xnor xor""");

  private static final Set<String> SYSTEM_VERILOG_WORDS =
      words(
          """
          alias always_comb always_ff always_latch assert assume bind bit break byte class clocking
          const continue cover covergroup do endclass endclocking endgroup endinterface endpackage
          endprogram endproperty endsequence enum export final foreach iff import inside int
          interface logic longint modport package packed priority program property ref return
          sequence shortint shortreal static string struct timeprecision timeunit type typedef union
          unique unique0 var void""");

  boolean reserves(String word) {
    return VERILOG_WORDS.contains(word)
        || (this == SYSTEM_VERILOG && SYSTEM_VERILOG_WORDS.contains(word));
  }

  static Set<String> words(String text) {
    return Set.of(text.split("\\s+"));
  }
}
