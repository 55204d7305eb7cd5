package pixrom.video;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a family's PLL can do. It divides its input, multiplies that up to the oscillator's rate,
 * and divides again.
 *
 * @param minCompareHz the slowest that the divided input may be
 * @param outputDivisors in rising order
 */
public record Pll(
    long minCompareHz,
    long minVcoHz,
    long maxVcoHz,
    int maxMultiplier,
    List<Integer> outputDivisors) {
  /** The MMCM of Xilinx's 7 series, with whole factors, at the slowest speed grade. */
  public static final Pll XILINX_7 = new Pll(10_000_000, 600_000_000, 1_200_000_000, 64, upTo(128));

  /** The PLL of Intel's Cyclone IV and MAX 10. */
  public static final Pll INTEL = new Pll(5_000_000, 600_000_000, 1_300_000_000, 512, upTo(512));

  /** The PLL of Lattice's iCE40, with simple feedback. */
  public static final Pll ICE40 =
      new Pll(10_000_000, 533_000_000, 1_066_000_000, 128, List.of(2, 4, 8, 16, 32, 64));

  private static List<Integer> upTo(int last) {
    return IntStream.rangeClosed(1, last).boxed().toList();
  }

  /**
   * One setting of a PLL: output = input ÷ inputDivisor × multiplier ÷ outputDivisor.
   *
   * @param error how far the output is from the wanted clock: 0.01 is 1 % fast
   */
  public record Factors(
      int inputDivisor, int multiplier, int outputDivisor, double outputHz, double error) {
    /** Whether a monitor accepts this clock. */
    public boolean fits() {
      return Math.abs(error) <= ClockPlan.TOLERANCE;
    }
  }

  /** The setting that comes closest, or none if the PLL cannot run from this input. */
  public Optional<Factors> closest(long inputHz, long wantedHz) {
    Factors best = null;
    for (int divisor = 1; inputHz / divisor >= minCompareHz; divisor++) {
      for (int multiplier = 2; multiplier <= maxMultiplier; multiplier++) {
        double vcoHz = (double) inputHz * multiplier / divisor;
        if (vcoHz < minVcoHz || vcoHz > maxVcoHz) {
          continue;
        }
        for (int output : outputDivisors) {
          double error = vcoHz / output / wantedHz - 1;
          // Of equal settings, the first has the smallest input divisor, and so the least jitter.
          if (best == null || Math.abs(error) < Math.abs(best.error()) - 1e-12) {
            best = new Factors(divisor, multiplier, output, vcoHz / output, error);
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
