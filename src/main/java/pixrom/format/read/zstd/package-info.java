/** Unpacks Zstandard (RFC 8878), which Tiled can compress a layer with and the JDK cannot read. */
package pixrom.format.read.zstd;
