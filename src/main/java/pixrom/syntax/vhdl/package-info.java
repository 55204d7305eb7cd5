/**
 * Reads VHDL-93 and VHDL-2008 into trees. {@link pixrom.syntax.vhdl.VhdlSyntax} is the way in.
 * Names in the trees are in lower case, and shorthands, such as a conditional assignment, appear as
 * the statements that they stand for.
 */
package pixrom.syntax.vhdl;
