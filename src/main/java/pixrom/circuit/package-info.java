/**
 * What a design means, in no language. A front end in a sub-package turns syntax trees into {@link
 * pixrom.circuit.Signal}s that are driven by {@link pixrom.circuit.Node}s, running statements
 * through a {@link pixrom.circuit.Procedure}. Every value is a flat vector of zeros and ones.
 */
package pixrom.circuit;
