package pixrom.syntax.vhdl;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlConcurrent.Binding;
import pixrom.syntax.vhdl.VhdlExpression.Name;

/** Something that gives a name its meaning. A list of names becomes one declaration for each. */
public sealed interface VhdlDeclaration {
  /** The classes of object. */
  enum Storage {
    CONSTANT,
    SIGNAL,
    VARIABLE,
    SHARED_VARIABLE,
    FILE
  }

  /** The direction of a port or a parameter. Other objects are {@code INOUT}. */
  enum Mode {
    IN,
    OUT,
    INOUT,
    BUFFER
  }

  /** An object, a generic, a port or a parameter. A file's initial value is its name on disk. */
  record Data(
      Name name, Storage storage, Mode mode, VhdlExpression type, @Nullable VhdlExpression initial)
      implements VhdlDeclaration {}

  /** A type that lists its values. */
  record EnumType(Name name, List<Name> literals) implements VhdlDeclaration {}

  /** An integer or a floating-point type. */
  record RangeType(Name name, VhdlExpression range) implements VhdlDeclaration {}

  /** A type with units, each but the first defined from an earlier one. */
  record PhysicalType(Name name, List<Unit> units) implements VhdlDeclaration {}

  /** One unit of a {@link PhysicalType}. */
  record Unit(Name name, @Nullable VhdlExpression value) {}

  /** An array type, with a range or a {@code type range <>} for each dimension. */
  record ArrayType(Name name, List<VhdlExpression> indices, VhdlExpression element)
      implements VhdlDeclaration {}

  /** A record type. */
  record RecordType(Name name, List<Field> fields) implements VhdlDeclaration {}

  /** One element of a {@link RecordType}. */
  record Field(Name name, VhdlExpression type) {}

  /** {@code file of element}. */
  record FileType(Name name, VhdlExpression element) implements VhdlDeclaration {}

  /** A name for a type, perhaps constrained. */
  record Subtype(Name name, VhdlExpression type) implements VhdlDeclaration {}

  /** Another name for an object, a part of one, a type or a subprogram. */
  record Alias(Name name, @Nullable VhdlExpression type, VhdlExpression target)
      implements VhdlDeclaration {}

  /** The interface through which an entity is used. */
  record Component(Name name, List<Data> generics, List<Data> ports) implements VhdlDeclaration {}

  /** A function, or a procedure if it has no result. Its body may be given later. */
  record Subprogram(
      Name name, List<Data> parameters, @Nullable VhdlExpression result, @Nullable Code body)
      implements VhdlDeclaration {}

  /** The body of a {@link Subprogram}. */
  record Code(List<VhdlDeclaration> declarations, List<VhdlStatement> statements) {}

  /** A {@code library} clause. */
  record Library(Name name) implements VhdlDeclaration {}

  /** A {@code use} clause, or a reference to a context. */
  record Use(VhdlExpression name) implements VhdlDeclaration {}

  /** {@code attribute name : type}. */
  record AttributeType(Name name, VhdlExpression type) implements VhdlDeclaration {}

  /** {@code attribute name of owner : class is value}. */
  record AttributeValue(Name name, Name owner, VhdlExpression value) implements VhdlDeclaration {}

  /**
   * Says which entity stands behind some instances of a component.
   *
   * @param labels the instances, or {@code all} or {@code others}
   * @param inner what a configuration says about the inside of that entity
   */
  record Specification(
      List<String> labels,
      VhdlExpression component,
      @Nullable Binding binding,
      @Nullable Configured inner)
      implements VhdlDeclaration {}

  /** What a configuration says about one architecture, block or generate statement. */
  record Configured(Name block, List<VhdlDeclaration> items) implements VhdlDeclaration {}

  /** Legal VHDL that has no meaning in hardware. It is refused if its name is used. */
  record Unsupported(Name name, String construct) implements VhdlDeclaration {}

  /** Text that could not be read. */
  record Broken(Place place, Refusal why) implements VhdlDeclaration {}
}
