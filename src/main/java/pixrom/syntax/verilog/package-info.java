/**
 * Reads Verilog-2005 and SystemVerilog. Text goes through a lexer and the preprocessor to a parser
 * that looks ahead but never back, so tokens are not kept. {@link
 * pixrom.syntax.verilog.VerilogParser} is the way in.
 */
package pixrom.syntax.verilog;
