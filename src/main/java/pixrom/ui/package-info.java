/** The editor: the JavaFX application, and the list of features that it is made of. */
package pixrom.ui;
