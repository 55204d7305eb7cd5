package pixrom.ui.monitor;

import java.util.List;
import java.util.Locale;
import javafx.beans.value.ObservableValue;
import pixrom.video.Mistake;

/** What the editor says about a mistake. */
record WhatIf(Mistake mistake, String title, String cause, String cure) {
  static final List<WhatIf> ALL =
      List.of(
          new WhatIf(
              Mistake.ROM_LATENCY,
              "ROM latency not compensated",
              "The ROM answers one clock after its address, so all colour lands one pixel to the right.",
              "Delay hsync, vsync and visible by one clock too."),
          new WhatIf(
              Mistake.COLOR_IN_BLANKING,
              "Colour left on in blanking",
              "The monitor takes the back porch for black, so the colour there is subtracted and the picture darkens.",
              "Drive 000 whenever the beam is outside the picture."),
          new WhatIf(
              Mistake.WRONG_CLOCK,
              "Wrong pixel clock",
              "The counters run twice too fast, so lines and frames come at rates that the monitor refuses.",
              "Divide the board's clock down to the mode's pixel clock."),
          new WhatIf(
              Mistake.WRONG_STRIDE,
              "Wrong row stride",
              "The address steps one word too far for each row, so sprites slant.",
              "Use address = row × width + column, with the width that the memory file states."));

  /** Whether the monitor is showing this mistake. */
  ObservableValue<Boolean> isOn(MonitorModel model) {
    return model.hardwareProperty().map(hardware -> hardware.makes(mistake));
  }

  String explanation() {
    return cause + " Cure: " + cure.substring(0, 1).toLowerCase(Locale.ROOT) + cure.substring(1);
  }
}
