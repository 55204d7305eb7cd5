/** Writes a plan's tasks, and the loop that runs them, as classes. */
package pixrom.engine.code;
