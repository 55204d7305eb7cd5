/** Writers of palette files. */
package pixrom.format.palette;
