/** What the importers share: bounded reading of bytes and lines. A sub-package per family. */
package pixrom.format.read;
