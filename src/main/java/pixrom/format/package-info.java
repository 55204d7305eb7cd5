/** What importers and exporters have in common. Bytes in or out, with no file system. */
package pixrom.format;
