/** Writers of PNG and GIF images. */
package pixrom.format.image;
