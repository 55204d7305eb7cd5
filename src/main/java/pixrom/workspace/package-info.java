/** The user's files: reading inputs, atomic saves, recovery, settings and export recipes. */
package pixrom.workspace;
