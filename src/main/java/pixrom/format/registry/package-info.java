/**
 * The lists of every format. They sit above the families, so that no package depends on its users.
 */
package pixrom.format.registry;
