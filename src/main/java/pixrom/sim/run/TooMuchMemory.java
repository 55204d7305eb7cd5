package pixrom.sim.run;

/** A program was ended because it took more memory than a check allows. */
final class TooMuchMemory extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TooMuchMemory(long limitBytes) {
    super("took more than the limit of " + (limitBytes >> 20) + " MB of memory");
  }
}
