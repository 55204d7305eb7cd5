/** The command line. It never loads JavaFX. */
package pixrom.cli;
