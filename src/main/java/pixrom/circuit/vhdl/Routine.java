package pixrom.circuit.vhdl;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Part;
import pixrom.circuit.vhdl.VhdlType.Base;
import pixrom.circuit.vhdl.VhdlType.Handle;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlDeclaration.Code;
import pixrom.syntax.vhdl.VhdlDeclaration.Data;
import pixrom.syntax.vhdl.VhdlDeclaration.Mode;
import pixrom.syntax.vhdl.VhdlDeclaration.Subprogram;
import pixrom.syntax.vhdl.VhdlExpression.Name;

/** A function or a procedure of the design's own. Each call of it is expanded in place. */
final class Routine {
  /** A parameter. */
  record Formal(Data declaration, VhdlType type) {}

  private final Name name;
  private final List<Formal> formals;
  private final @Nullable VhdlType result;
  private @Nullable Code code;
  private NameRegion home;

  Routine(Site site, Subprogram declaration) {
    name = declaration.name();
    formals =
        declaration.parameters().stream()
            .map(parameter -> new Formal(parameter, site.type(parameter.type())))
            .toList();
    result = declaration.result() == null ? null : site.type(declaration.result());
    home = site.region();
  }

  /** Gives it its body, with the names that the body sees. */
  void define(Code body, NameRegion region) {
    code = body;
    home = region;
  }

  List<Formal> formals() {
    return formals;
  }

  @Nullable VhdlType result() {
    return result;
  }

  /** Whether two declarations are of one subprogram. */
  boolean conformsTo(Routine other) {
    return signature().equals(other.signature());
  }

  private List<Base> signature() {
    return Stream.concat(formals.stream().map(Formal::type), Stream.ofNullable(result))
        .map(VhdlType::base)
        .toList();
  }

  /** How well the arguments suit this: 0 if it cannot be called with them. */
  int suits(List<CallArgument> actuals) {
    int score = 1;
    int used = 0;
    for (int n = 0; n < formals.size(); n++) {
      CallArgument actual = actualFor(n, actuals);
      int one = actual == null ? 0 : actual.suits(formals.get(n).type);
      if (one == 0 && (actual != null || formals.get(n).declaration.initial() == null)) {
        return 0;
      }
      score += one;
      used += actual == null ? 0 : 1;
    }
    return used == actuals.size() ? score : 0;
  }

  private @Nullable CallArgument actualFor(int position, List<CallArgument> actuals) {
    if (position < actuals.size() && actuals.get(position).name().isEmpty()) {
      return actuals.get(position);
    }
    String key = formals.get(position).declaration.name().key();
    return actuals.stream().filter(actual -> actual.name().equals(key)).findFirst().orElse(null);
  }

  /** Runs a function. */
  Datum evaluate(Site caller, List<CallArgument> actuals, Place place) {
    return run(caller, actuals, place)
        .orElseThrow(
            () ->
                name.place()
                    .mistake(name.spelling() + " ends with no result", "Add a return statement."));
  }

  Optional<Datum> run(Site caller, List<CallArgument> actuals, Place place) {
    Code body = code;
    if (body == null) {
      throw place.mistake(
          name.spelling() + " has no body", "Add the file with its package's body.");
    }
    return caller
        .design()
        .elaboration()
        .nested(
            place,
            () -> {
              Site site = caller.in(home.continuation());
              for (int n = 0; n < formals.size(); n++) {
                Formal formal = formals.get(n);
                site.region()
                    .put(
                        formal.declaration.name().key(), bind(site, formal, actualFor(n, actuals)));
              }
              VhdlDeclarations locals = new VhdlDeclarations(site, null);
              locals.declare(body.declarations());
              ReturnValue returned = new ReturnValue(site.procedure(), result);
              site.procedure()
                  .block(leave -> new VhdlStatements(returned, leave).run(site, body.statements()));
              locals.release();
              return returned.take();
            });
  }

  /** Signals and variables that can be assigned are passed by reference. */
  private static Meaning bind(Site site, Formal formal, @Nullable CallArgument actual) {
    Data declared = formal.declaration;
    if (actual == null) {
      Datum usual = site.fitted(Objects.requireNonNull(declared.initial()), formal.type);
      return VhdlDeclarations.constant(declared.name(), usual);
    } else if (formal.type instanceof Handle) {
      return actual.meaning();
    } else if (declared.mode() == Mode.IN) {
      Datum value = Fitting.fit(site, actual.value(site), formal.type, actual.place());
      return VhdlDeclarations.constant(declared.name(), value);
    } else if (actual.meaning() instanceof Part part) {
      return part.type() instanceof Scalar
          ? part
          : part.as(Fitting.complete(formal.type, part.type(), actual.place()));
    }
    throw actual
        .place()
        .mistake(declared.name().spelling() + " is assigned", "Give it a signal or a variable.");
  }
}
