package pixrom.video;

import pixrom.model.Project;
import pixrom.model.ProjectBoard;
import pixrom.model.Rect;

/** Exercise 5.4 of the ZedBoard course, which draws a small sprite in a picture of 1024x600. */
public final class Exercise {
  public static final ProjectBoard BOARD = new ProjectBoard("zedboard", Modes.LECTURE);

  /** Its formula puts the sprite's corner, not its middle, near the middle of the picture. */
  public static final Staging.Position CORNER = new Staging.Position(511, 299);

  /** Anything larger would look misplaced at that corner. */
  private static final int LARGEST_SIDE = 64;

  private Exercise() {}

  /** Whether a project is made for the course's board. */
  public static boolean isFollowedBy(Project project) {
    return project.board().filter(BOARD::equals).isPresent();
  }

  /** Whether a picture of this size is a sprite like the exercise's. */
  public static boolean suits(Rect size) {
    return size.width() <= LARGEST_SIDE && size.height() <= LARGEST_SIDE;
  }
}
