package pixrom.circuit.vhdl;

import org.jspecify.annotations.Nullable;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Part;
import pixrom.circuit.vhdl.VhdlType.Array;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Applied;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Range;

/**
 * A slice of a vector whose length depends on a signal. Xilinx's tools take one as the whole value
 * of an assignment, where the target settles how long it is to be.
 *
 * @param low how far its right end is from the vector's
 * @param mask the bits of the vector that it covers
 */
record OpenSlice(Part vector, Node low, Node mask) {
  /** Null for any other expression. */
  static @Nullable OpenSlice of(Site site, VhdlExpression expression) {
    if (!(expression instanceof Applied applied
        && applied.prefix() instanceof Name name
        && applied.arguments().size() == 1
        && applied.arguments().get(0).value() instanceof Range range
        && site.region().find(name) instanceof Part vector
        && vector.type() instanceof Array type
        && type.isVector()
        && type.bounds().ascending() == range.ascending())) {
      return null;
    }
    Place place = range.place();
    Node left = Integers.position(site.datum(range.left(), type.index()), place).bits();
    Node right = Integers.position(site.datum(range.right(), type.index()), place).bits();
    if ((left.isConstant() && right.isConstant()) || LinearForm.gap(site, range).isPresent()) {
      return null;
    }
    Node low = fromRight(type, right);
    Node past = fromRight(type, left).plus(Node.of(Long.SIZE, 1));
    Node ones = Node.zero(type.width()).not();
    site.tolerate(
        place, "the length of this slice depends on a signal; the right ends were lined up");
    return new OpenSlice(vector, low, ones.shiftLeft(low).and(ones.shiftLeft(past).not()));
  }

  private static Node fromRight(Array type, Node index) {
    Node distance = index.resize(Long.SIZE, true).minus(Node.of(Long.SIZE, type.bounds().right()));
    return type.bounds().ascending() ? distance.negate() : distance;
  }

  /** With zeros before it, or cut, to fill a vector. */
  Datum read(Site site, VhdlType target, Place place) {
    Node bits = Parts.read(site, vector, place).bits().and(mask).shiftRight(low, false);
    return VectorOperators.vector(vector.type(), bits.resize(target.width(), false), place);
  }
}
