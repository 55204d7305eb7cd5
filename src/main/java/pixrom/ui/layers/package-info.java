/** The selected sprite's layers. */
package pixrom.ui.layers;
