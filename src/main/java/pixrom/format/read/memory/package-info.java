/** Importers of the files that initialise memories. */
package pixrom.format.read.memory;
