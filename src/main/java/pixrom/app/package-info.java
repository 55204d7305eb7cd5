/** The entry point, which joins the command line to the editor. */
package pixrom.app;
