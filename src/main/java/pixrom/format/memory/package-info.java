/** Writers of memory initialisation files, and the options that lay an item out as words. */
package pixrom.format.memory;
