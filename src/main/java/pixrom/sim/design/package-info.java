/**
 * Turns a folder into one design: reads its sources, chooses the top and one declaration of each
 * unit under it, and elaborates them.
 */
package pixrom.sim.design;
