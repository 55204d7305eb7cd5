/** Legal identifiers, literals, safe comments and an indenting writer, for each language. */
package pixrom.hdl;
