package pixrom.ui.widget;

/** The colours that the monitor and the logic analyser share in both themes, as ARGB. */
public final class InstrumentColors {
  public static final int BACKDROP = 0xFF0B0D10;
  public static final int BEAM = 0xFFFFD24A;

  private InstrumentColors() {}
}
