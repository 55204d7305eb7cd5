/** Turns a netlist into rules on 64-bit words, and groups the rules into tasks. */
package pixrom.engine.plan;
