package pixrom.sim.design;

import java.nio.file.Path;
import java.util.regex.Pattern;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.sim.project.FileNames;
import pixrom.sim.project.ToolProject;

/**
 * Makes sure that a unit which seems to be outermost is so. The true top may be broken, a drawing
 * that pixrom cannot read, or a file that was never handed in.
 */
final class WholeDesign {
  private final UnitIndex index;
  private final TopCandidate design;
  private final Pattern mention;
  private final String remedy;

  /**
   * @param parts the units that the user could name instead
   */
  WholeDesign(UnitIndex index, TopCandidate design, String parts) {
    this.index = index;
    this.design = design;
    this.mention = Pattern.compile("(?i)\\b" + Pattern.quote(design.top().name()) + "\\b");
    this.remedy = "Add its HDL, or check one part with " + Parameter.TOP + ": " + parts + ".";
  }

  void requireNoBrokenUser() {
    for (SourceUnit unit : index.units()) {
      if (unit.isBroken()
          && unit.hasPorts()
          && !unit.isNamedAsBench()
          && !unit.isSpare()
          && !index.folder().isGenerated(unit.file())
          && design.unit(unit.name()).isEmpty()
          && !unit.file().equals(design.top().file())
          && mention.matcher(unit.outline().place().file().text()).find()) {
        throw unit.outline().error().orElseThrow().forUser();
      }
    }
  }

  /** An ISE schematic, a Vivado block design or AHDL, of which no HDL was generated. */
  void requireNoDrawingAbove() {
    for (Path file : index.folder().files()) {
      if (FileNames.extension(file).matches("sch|bd|tdf")
          && !index.folder().isNeighbour(file)
          && !fitsConstraints()
          && index.named(FileNames.stem(file)).isEmpty()
          && mention.matcher(index.folder().text(file).text()).find()) {
        throw new InputException(
                design.top().name() + " is a part of this drawing, which pixrom cannot read",
                remedy)
            .inFile(file.toString());
      }
    }
  }

  void requireTopOf(ToolProject project) {
    String top = project.top().orElse("");
    boolean lost =
        project.absent().stream()
            .anyMatch(name -> name.matches("(?i)" + Pattern.quote(top) + "\\.\\w+"));
    if (lost && index.named(top).isEmpty() && !fitsConstraints()) {
      throw new InputException("the project's top is " + top + ", whose file is not here", remedy)
          .inFile(project.file().toString());
    }
  }

  void requireNoStage() {
    if (design.isStage()) {
      throw new InputException(
              design.top().name()
                  + " is only a part: another unit must feed it, and the top that joins them is not here",
              remedy)
          .inFile(design.top().file().toString());
    }
  }

  /** A unit whose ports have the board's pins is a whole design, whatever else there once was. */
  private boolean fitsConstraints() {
    return design.isPlaced() && design.top().monitorLikelihood() == 2;
  }
}
