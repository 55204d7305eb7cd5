package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.vhdl.Meaning.Certainty;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Overloads;
import pixrom.circuit.vhdl.Meaning.Pending;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Applied;

/** Chooses among the subprograms and literals of one name, and makes the call. */
final class Overloading {
  private record Candidate(VhdlType type, Supplier<Datum> value) {}

  private Overloading() {}

  static Value function(Site site, Overloads overloads, List<CallArgument> actuals, Place place) {
    if (overloads.routines().isEmpty() && overloads.literals().size() == 1 && actuals.isEmpty()) {
      return overloads.literals().get(0);
    }
    List<Candidate> candidates = functions(site, matching(overloads, actuals), actuals, place);
    if (actuals.isEmpty()) {
      overloads.literals().forEach(one -> candidates.add(new Candidate(one.type(), () -> one)));
    }
    if (!candidates.isEmpty()) {
      return byResult(candidates);
    } else if (overloads.builtIn()) {
      return StandardFunctions.call(site, overloads.name(), actuals, place);
    }
    throw noMatch(overloads.name(), actuals, place);
  }

  /** The result of an operator of the design's own, if one is meant for these operands. */
  static @Nullable Value operator(
      Site site, Overloads overloads, List<CallArgument> actuals, Place place) {
    List<Routine> routines =
        matching(overloads, actuals).stream()
            .filter(routine -> isMeantFor(routine, actuals))
            .toList();
    List<Candidate> candidates = functions(site, routines, actuals, place);
    return candidates.isEmpty() ? null : byResult(candidates);
  }

  /**
   * An operator for one integer type must not take over another's, nor one for records a literal's.
   */
  private static boolean isMeantFor(Routine routine, List<CallArgument> actuals) {
    return IntStream.range(0, actuals.size())
        .anyMatch(
            n ->
                actuals.get(n).suits(routine.formals().get(n).type()) > 1
                    || actuals.get(n).type() == null);
  }

  static void procedure(Site site, VhdlExpression call) {
    Place place = call.place();
    VhdlExpression name = call instanceof Applied applied ? applied.prefix() : call;
    if (!(site.meaning(name) instanceof Overloads overloads)) {
      throw place.mistake("this is not a procedure", "An assignment's \"<=\" may be missing.");
    }
    List<CallArgument> actuals =
        call instanceof Applied applied ? CallArgument.all(site, applied.arguments()) : List.of();
    Optional<Routine> own =
        matching(overloads, actuals).stream().filter(each -> each.result() == null).findFirst();
    if (own.isPresent()) {
      own.get().run(site, actuals, place);
    } else if (overloads.builtIn()) {
      TextIo.procedure(site, overloads.name(), actuals, place);
    } else {
      throw noMatch(overloads.name(), actuals, place);
    }
  }

  /** The best first. */
  private static List<Routine> matching(Overloads overloads, List<CallArgument> actuals) {
    return overloads.routines().stream()
        .filter(routine -> routine.suits(actuals) > 0)
        .sorted(Comparator.comparingInt(routine -> -routine.suits(actuals)))
        .toList();
  }

  private static List<Candidate> functions(
      Site site, List<Routine> routines, List<CallArgument> actuals, Place place) {
    List<Candidate> candidates = new ArrayList<>();
    for (Routine routine : routines) {
      VhdlType result = routine.result();
      if (result != null) {
        candidates.add(new Candidate(result, () -> routine.evaluate(site, actuals, place)));
      }
    }
    return candidates;
  }

  private static Value byResult(List<Candidate> candidates) {
    Candidate best = candidates.get(0);
    if (candidates.stream().allMatch(other -> other.type.base() == best.type.base())) {
      return best.value.get();
    }
    return new Pending(
        type -> candidates.stream().anyMatch(each -> type.admits(each.type)),
        type ->
            candidates.stream()
                .filter(each -> type.admits(each.type))
                .min(Comparator.comparing(each -> each.type.base() != type.base()))
                .orElse(best)
                .value
                .get(),
        best.type,
        Certainty.LOOSE);
  }

  static Refusal noMatch(String name, List<CallArgument> actuals, Place place) {
    String given =
        actuals.stream()
            .map(CallArgument::type)
            .map(type -> type == null ? "an aggregate" : type.name())
            .collect(Collectors.joining(", "));
    return place.mistake(
        name + " cannot be called here with " + (given.isEmpty() ? "nothing" : given),
        "Check the number and the types of its arguments.");
  }
}
