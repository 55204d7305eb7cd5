/** Immutable values: everything a project holds. Uses the JDK only. */
package pixrom.model;
