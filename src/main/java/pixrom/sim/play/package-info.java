/**
 * Plays a design in a process of its own. The window holds a {@link pixrom.sim.play.DesignProcess},
 * sends it each {@link pixrom.sim.play.ToDesign} and hears each {@link pixrom.sim.play.FromDesign}.
 * At the other end of those pipes is {@link pixrom.sim.play.Player}.
 */
package pixrom.sim.play;
