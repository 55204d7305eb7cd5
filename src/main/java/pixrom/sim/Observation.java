package pixrom.sim;

import java.util.List;
import pixrom.model.Lists;
import pixrom.sim.diagnosis.Capture;
import pixrom.sim.diagnosis.Finding;
import pixrom.sim.run.Ending;

/**
 * What came of running a design or reading its trace, before its pins are judged.
 *
 * @param findings those that the pins cannot show
 */
record Observation(
    Setup setup, Capture capture, Ending ending, List<Finding> findings, RunLog log) {
  Observation with(Finding more) {
    return new Observation(
        setup, capture, ending, Lists.inserted(findings, findings.size(), more), log);
  }
}
