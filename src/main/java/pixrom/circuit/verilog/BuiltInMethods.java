package pixrom.circuit.verilog;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import pixrom.circuit.Node;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression;

/** The methods of enums, strings and arrays. */
final class BuiltInMethods {
  private final ExpressionReader reader;

  BuiltInMethods(ExpressionReader reader) {
    this.reader = reader;
  }

  Term call(Term owner, VerilogExpression.Member method, List<VerilogExpression.Argument> given) {
    Place place = method.place();
    String name = method.name();
    if (owner.type() instanceof DataType.Enumerated type) {
      VerilogExpression count = given.isEmpty() ? null : given.get(0).value();
      return ofEnum(owner, type, method, count == null ? 1 : reader.integer(count));
    } else if (owner.type() instanceof DataType.Characters && name.equals("len")) {
      return Term.integer(StringValues.of(owner, place).getBytes(StandardCharsets.UTF_8).length);
    } else if (owner.type().isUnpacked() && name.equals("size")) {
      return Term.integer(owner.type().asArray().range().size());
    } else if (owner.type().isUnpacked() || owner.type() instanceof DataType.Characters) {
      throw place.unsupported("the method " + name);
    }
    throw place.mistake(
        PartSelects.rootName(method) + " has no member " + name, "Check its declaration.");
  }

  private static Term ofEnum(
      Term owner, DataType.Enumerated type, VerilogExpression.Member method, int steps) {
    List<Node> codes = List.copyOf(type.members().values());
    List<String> names = List.copyOf(type.members().keySet());
    int count = codes.size();
    if (count == 0) {
      throw method.place().mistake("an enum depends on itself", "Break the circle.");
    }
    return switch (method.name()) {
      case "first" -> Term.of(type, codes.get(0));
      case "last" -> Term.of(type, codes.get(count - 1));
      case "num" -> Term.integer(count);
      case "next" -> lookUp(owner, codes, type, i -> codes.get(Math.floorMod(i + steps, count)));
      case "prev" -> lookUp(owner, codes, type, i -> codes.get(Math.floorMod(i - steps, count)));
      case "name" -> {
        int width = names.stream().mapToInt(n -> StringValues.node(n).width()).max().orElseThrow();
        DataType text = new DataType.Characters(width, false);
        yield lookUp(owner, codes, text, i -> StringValues.node(names.get(i)).resize(width, false));
      }
      default -> throw method.place().unsupported("the method " + method.name());
    };
  }

  private static Term lookUp(
      Term owner, List<Node> codes, DataType type, IntFunction<Node> answer) {
    return Term.selfSized(
        type,
        () -> {
          Node value = owner.value();
          Node result = Node.zero(type.width());
          for (int i = codes.size() - 1; i >= 0; i--) {
            result = value.equalTo(codes.get(i)).mux(answer.apply(i), result);
          }
          return result;
        });
  }
}
