/** Importers of images and of pixel editors' files. */
package pixrom.format.read.image;
