package pixrom.syntax.verilog;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/**
 * A list of case arms, assignments or a pattern's entries that starts with many that differ only in
 * their numbers, as scripts write pictures. It reads as the plain list does, making each member
 * when it is asked for; whoever minds the time takes the numbers instead.
 */
public final class VerilogSeries<T> extends AbstractList<T> implements RandomAccess {
  private final VerilogNumbers keys;
  private final VerilogNumbers values;
  private final IntFunction<T> member;
  private final List<T> rest;

  VerilogSeries(VerilogNumbers keys, VerilogNumbers values, IntFunction<T> member, List<T> rest) {
    this.keys = keys;
    this.values = values;
    this.member = member;
    this.rest = rest;
  }

  /** Each arm's label or each assignment's index. Entries have only their values. */
  public VerilogNumbers keys() {
    return keys;
  }

  public VerilogNumbers values() {
    return values;
  }

  /** What follows the like members. Only a case has any. */
  public List<T> rest() {
    return rest;
  }

  /** The same like members, with others after them. */
  public VerilogSeries<T> followedBy(List<T> others) {
    return new VerilogSeries<>(keys, values, member, List.copyOf(others));
  }

  @Override
  public T get(int index) {
    return index < values.size() ? member.apply(index) : rest.get(index - values.size());
  }

  @Override
  public int size() {
    return values.size() + rest.size();
  }
}
