/** Reading JSON files strictly, with errors that name the place, and writing them for diffs. */
package pixrom.format.json;
