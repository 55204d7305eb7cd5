package pixrom.model;

/**
 * Something a user gave us cannot be used. The message is {@code file, place: cause. Remedy.}, fit
 * to show once a front end has worded each {@link Mention} in it. Code that knows the cause throws;
 * callers that know the place or the file add it.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final String place;
  private final String problem;
  private final String remedy;

  /**
   * @param problem what is wrong, in lower case with no full stop
   * @param remedy what to do about it, as whole sentences
   */
  public InputException(String problem, String remedy) {
    this("", "", problem, remedy);
  }

  private InputException(String file, String place, String problem, String remedy) {
    this.file = file;
    this.place = place;
    this.problem = problem;
    this.remedy = remedy;
  }

  /** This error with a place such as "byte 12", unless it already has one. */
  public InputException at(String where) {
    return place.isEmpty() ? new InputException(file, where, problem, remedy) : this;
  }

  /** This error with its place, if it has one, put inside a wider place such as a layer. */
  public InputException within(String wider) {
    return new InputException(
        file, place.isEmpty() ? wider : wider + ", " + place, problem, remedy);
  }

  /** This error on a line, counted from 1, unless it already has a place. */
  public InputException atLine(int line) {
    return at("line " + line);
  }

  /** This error in a file, unless it already names one. */
  public InputException inFile(String name) {
    return file.isEmpty() ? new InputException(name, place, problem, remedy) : this;
  }

  public String problem() {
    return problem;
  }

  public String remedy() {
    return remedy;
  }

  @Override
  public String getMessage() {
    String where = file.isEmpty() || place.isEmpty() ? file + place : file + ", " + place;
    return ((where.isEmpty() ? "" : where + ": ") + problem + ". " + remedy).strip();
  }
}
