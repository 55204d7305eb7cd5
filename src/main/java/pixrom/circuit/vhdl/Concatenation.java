package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Certainty;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Message;
import pixrom.circuit.vhdl.Meaning.Pending;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Array;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Binary;

/** The {@code &} operator, taken a whole chain at a time. */
final class Concatenation {
  private Concatenation() {}

  static Value of(Site site, Binary chain) {
    List<VhdlExpression> operands = new ArrayList<>();
    VhdlExpression rest = chain;
    while (rest instanceof Binary link && link.operator().equals("&")) {
      operands.add(link.right());
      rest = link.left();
    }
    operands.add(rest);
    Collections.reverse(operands);
    return of(site, operands.stream().map(site::value).toList(), chain.place());
  }

  static Value of(Site site, List<Value> parts, Place place) {
    if (parts.stream().anyMatch(Message.class::isInstance)) {
      return VhdlMessages.join(parts.stream().map(part -> VhdlMessages.of(part, place)).toList());
    }
    Predicate<VhdlType> fits =
        type ->
            type instanceof Array array
                && parts.stream()
                    .allMatch(
                        part -> Fitting.fits(part, array) || Fitting.fits(part, array.element()));
    Optional<VhdlType> own =
        parts.stream()
            .map(Concatenation::firmType)
            .flatMap(Optional::stream)
            .filter(fits)
            .findFirst();
    Optional<VhdlType> usual =
        own.or(
            () ->
                Stream.<VhdlType>of(Standard.LOGIC_VECTOR, Standard.BIT_VECTOR, Standard.STRING)
                    .filter(fits)
                    .findFirst());
    if (usual.isEmpty()
        && parts.stream().allMatch(part -> firmType(part).filter(VhdlType::isVector).isPresent())
        && parts.stream().map(Fitting::describe).distinct().count() > 1) {
      throw place.mistake("\"&\" joins vectors of different types", "Convert them to one type.");
    }
    return new Pending(
        fits,
        type -> join(site, parts, (Array) type, place),
        usual.orElse(null),
        own.isPresent() ? Certainty.FIRM : Certainty.LOOSE);
  }

  static Optional<VhdlType> firmType(Value value) {
    if (value instanceof Pending pending) {
      return Optional.ofNullable(pending.certainty() == Certainty.FIRM ? pending.usual() : null);
    }
    return value instanceof Datum datum ? Optional.of(datum.type()) : Optional.empty();
  }

  private static Datum join(Site site, List<Value> parts, Array type, Place place) {
    List<Node> bits = new ArrayList<>(parts.size());
    VhdlType element = type.element();
    long length = 0;
    for (Value part : parts) {
      boolean single =
          !Fitting.fits(part, type)
              || (part instanceof Pending pending
                  && pending.certainty() == Certainty.NEEDS_BOUNDS
                  && Fitting.fits(part, element));
      Datum value =
          Fitting.fit(site, part, single ? element : type.with(null, element, place), place);
      if (!element.isConstrained()) {
        element = single ? value.type() : ((Array) value.type()).element();
      }
      bits.add(single ? Fitting.stored(value, element) : value.bits());
      length += single ? 1 : ((Array) value.type()).length();
    }
    return new Datum(type.with(null, element, place).ofLength(length, place), Node.concat(bits));
  }
}
