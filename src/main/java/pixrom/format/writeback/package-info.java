/** Writes a redrawn sprite into the file that it was read from, changing only its words. */
package pixrom.format.writeback;
