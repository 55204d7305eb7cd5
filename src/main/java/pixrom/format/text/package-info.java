/** Edits to a user's text, and the differences that they make. */
package pixrom.format.text;
