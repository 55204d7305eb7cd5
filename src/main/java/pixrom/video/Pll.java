package pixrom.video;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a family's PLL can do. It divides its input, multiplies that up to the oscillator's rate,
 * and divides again.
 */
public enum Pll {
  /** With whole factors, at the slowest speed grade. */
  XILINX_7("Xilinx 7-series MMCM", 10, 600, 1200, 64, upTo(128)),
  /** What Cyclone IV, Cyclone V and MAX 10 can all do. */
  INTEL("Intel PLL", 5, 600, 1300, 512, upTo(512)),
  /** With simple feedback. */
  ICE40("iCE40 PLL", 10, 533, 1066, 128, List.of(2, 4, 8, 16, 32, 64));

  private static final double MHZ = 1e6;

  /** Errors that differ by less than this are equal but for rounding. */
  private static final double SAME_ERROR = 1e-12;

  private final String title;
  private final int minCompareMhz;
  private final int minVcoMhz;
  private final int maxVcoMhz;
  private final int maxMultiplier;
  private final List<Integer> outputDivisors;

  /**
   * @param minCompareMhz the slowest that the divided input may be
   */
  Pll(
      String title,
      int minCompareMhz,
      int minVcoMhz,
      int maxVcoMhz,
      int maxMultiplier,
      List<Integer> outputDivisors) {
    this.title = title;
    this.minCompareMhz = minCompareMhz;
    this.minVcoMhz = minVcoMhz;
    this.maxVcoMhz = maxVcoMhz;
    this.maxMultiplier = maxMultiplier;
    this.outputDivisors = outputDivisors;
  }

  private static List<Integer> upTo(int last) {
    return IntStream.rangeClosed(1, last).boxed().toList();
  }

  /**
   * One setting of a PLL: output = input ÷ inputDivisor × multiplier ÷ outputDivisor.
   *
   * @param error how far the output is from the wanted clock: 0.01 is 1 % fast
   */
  public record Factors(
      Pll pll, int inputDivisor, int multiplier, int outputDivisor, double outputHz, double error) {
    /** Whether a monitor accepts this clock. */
    boolean fits() {
      return Math.abs(error) <= ClockPlan.TOLERANCE;
    }
  }

  public String title() {
    return title;
  }

  /** The setting that comes closest, or none if the PLL cannot run from this input. */
  Optional<Factors> closest(long inputHz, long wantedHz) {
    Factors best = null;
    for (int divisor = 1; inputHz >= divisor * minCompareMhz * MHZ; divisor++) {
      for (int multiplier = 2; multiplier <= maxMultiplier; multiplier++) {
        double vcoHz = (double) inputHz * multiplier / divisor;
        if (vcoHz < minVcoMhz * MHZ || vcoHz > maxVcoMhz * MHZ) {
          continue;
        }
        for (int output : outputDivisors) {
          double error = vcoHz / output / wantedHz - 1;
          // Of equal settings, the first has the smallest input divisor, and so the least jitter.
          if (best == null || Math.abs(error) < Math.abs(best.error()) - SAME_ERROR) {
            best = new Factors(this, divisor, multiplier, output, vcoHz / output, error);
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
