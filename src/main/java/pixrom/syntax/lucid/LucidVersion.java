package pixrom.syntax.lucid;

/** The two Lucids. They differ in spelling, and in how wide a result is. */
public enum LucidVersion {
  /** Of the Mojo IDE and Alchitry Labs 1. */
  V1,
  /** Of Alchitry Labs 2. */
  V2
}
