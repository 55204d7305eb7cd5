package pixrom.syntax;

/** A character of a source. It makes the refusals that point at it. */
public record Place(HdlText file, int offset) {
  /** For what pixrom adds to a design, which has no source. */
  public static final Place NOWHERE = new HdlText("", "").at(0);

  public int line() {
    return file.lineOf(offset);
  }

  /**
   * The source is wrong here.
   *
   * @param problem in lower case, with no full stop
   * @param remedy whole sentences
   */
  public Refusal mistake(String problem, String remedy) {
    return new Refusal(Refusal.Reason.MISTAKE, this, problem, remedy);
  }

  /**
   * The source may well be right, and pixrom cannot give it its meaning.
   *
   * @param construct its name in the singular, such as "an access type"
   */
  public Refusal unsupported(String construct) {
    return new Refusal(
        Refusal.Reason.UNSUPPORTED,
        this,
        construct + " is not supported",
        "Write it another way; the manual's page \"Supported HDL\" lists what can be used.");
  }

  /** The source asks for more than a stated limit, which the problem names. */
  public Refusal overLimit(String problem, String remedy) {
    return new Refusal(Refusal.Reason.LIMIT, this, problem, remedy);
  }

  @Override
  public String toString() {
    return file.name() + ", line " + line();
  }
}
