/** Turns what the importers found into a project's items, as the user's import settings say. */
package pixrom.format.convert;
