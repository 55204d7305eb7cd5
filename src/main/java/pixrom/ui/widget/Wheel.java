package pixrom.ui.widget;

import javafx.scene.input.ScrollEvent;

/** Counts the mouse wheel in notches, to which a touchpad's small steps add up. */
public final class Wheel {
  private static final double NOTCH = 0.75;

  private double turned;

  /** 1 when an event completes a notch away from the user, -1 for one towards them, or else 0. */
  public int notchOf(ScrollEvent event) {
    turned += event.getDeltaY() / Math.max(1, event.getMultiplierY());
    int notch = Math.abs(turned) < NOTCH ? 0 : (int) Math.signum(turned);
    if (notch != 0) {
      turned = 0;
    }
    return notch;
  }
}
