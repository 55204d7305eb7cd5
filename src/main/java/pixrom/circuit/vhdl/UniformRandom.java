package pixrom.circuit.vhdl;

import java.util.List;
import pixrom.syntax.Place;

/** {@code math_real}'s {@code uniform}: L'Ecuyer's combined generator, as the standard names it. */
final class UniformRandom {
  private UniformRandom() {}

  static void next(Site site, List<CallArgument> actuals, Place place) {
    if (!site.once()) {
      throw place.unsupported("uniform, other than for a constant or an initial value,");
    } else if (actuals.size() != 3) {
      throw Overloading.noMatch("uniform", actuals, place);
    }
    long mixed =
        advance(site, actuals.get(0), 40_014, 2_147_483_563)
            - advance(site, actuals.get(1), 40_692, 2_147_483_399);
    long positive = mixed < 1 ? mixed + 2_147_483_562 : mixed;
    Parts.write(
        site, TextIo.variable(actuals.get(2)), Reals.of((double) positive * 4.656613e-10), place);
  }

  private static long advance(Site site, CallArgument seed, long factor, long modulus) {
    Place place = seed.place();
    long old = Integers.constant(Fitting.typed(seed.value(site), Standard.INTEGER, place), place);
    long next = Math.floorMod(old * factor, modulus);
    Parts.write(site, TextIo.variable(seed), Integers.of(next), place);
    return next;
  }
}
