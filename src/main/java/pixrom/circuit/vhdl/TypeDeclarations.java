package pixrom.circuit.vhdl;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Overloads;
import pixrom.circuit.vhdl.Meaning.TypeMark;
import pixrom.circuit.vhdl.VhdlType.Array;
import pixrom.circuit.vhdl.VhdlType.Base;
import pixrom.circuit.vhdl.VhdlType.Field;
import pixrom.circuit.vhdl.VhdlType.Handle;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.circuit.vhdl.VhdlType.Struct;
import pixrom.syntax.vhdl.VhdlDeclaration;
import pixrom.syntax.vhdl.VhdlDeclaration.ArrayType;
import pixrom.syntax.vhdl.VhdlDeclaration.EnumType;
import pixrom.syntax.vhdl.VhdlDeclaration.FileType;
import pixrom.syntax.vhdl.VhdlDeclaration.PhysicalType;
import pixrom.syntax.vhdl.VhdlDeclaration.RangeType;
import pixrom.syntax.vhdl.VhdlDeclaration.RecordType;
import pixrom.syntax.vhdl.VhdlDeclaration.Subtype;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Open;
import pixrom.syntax.vhdl.VhdlExpression.Ranged;

/** Declares types and subtypes. */
final class TypeDeclarations {
  private TypeDeclarations() {}

  /** Null if it declares no type. */
  static @Nullable Name nameOf(VhdlDeclaration declaration) {
    if (declaration instanceof Subtype type) {
      return type.name();
    } else if (declaration instanceof EnumType type) {
      return type.name();
    } else if (declaration instanceof ArrayType type) {
      return type.name();
    } else if (declaration instanceof RecordType type) {
      return type.name();
    } else if (declaration instanceof RangeType type) {
      return type.name();
    } else if (declaration instanceof PhysicalType type) {
      return type.name();
    }
    return declaration instanceof FileType type ? type.name() : null;
  }

  static void declare(Site site, VhdlDeclaration declaration) {
    Name name = nameOf(declaration);
    if (name != null) {
      site.region().declare(name, new TypeMark(define(site, name, declaration)));
    }
  }

  private static VhdlType define(Site site, Name name, VhdlDeclaration declaration) {
    if (declaration instanceof Subtype subtype) {
      return site.type(subtype.type());
    } else if (declaration instanceof EnumType type) {
      return enumeration(site.region(), type);
    } else if (declaration instanceof ArrayType type) {
      return array(site, type);
    } else if (declaration instanceof RecordType type) {
      List<Field> fields =
          type.fields().stream()
              .map(field -> new Field(field.name(), element(site, field.type())))
              .toList();
      return Struct.of(new Base(name.spelling(), Kind.RECORD), fields, name.place());
    } else if (declaration instanceof RangeType type) {
      Scalar range = Subtypes.range(site, type.range(), null);
      return range.isNumber()
          ? new Scalar(new Base(name.spelling(), range.kind()), range.range())
          : range;
    } else if (declaration instanceof PhysicalType type) {
      return physical(site, type);
    } else if (declaration instanceof FileType file && site.type(file.element()).isText()) {
      return Standard.TEXT;
    }
    throw name.place().unsupported("a file of anything but text");
  }

  private static VhdlType element(Site site, VhdlExpression expression) {
    VhdlType type = site.type(expression);
    if (type instanceof Handle) {
      throw expression.place().unsupported("an array or a record that holds a " + type.name());
    }
    return type;
  }

  private static VhdlType enumeration(NameRegion region, EnumType declaration) {
    List<Name> literals = declaration.literals();
    Scalar type =
        Scalar.listing(
            declaration.name().spelling(),
            Kind.ENUMERATION,
            literals.stream().map(Name::key).toList());
    for (int n = 0; n < literals.size(); n++) {
      Name literal = literals.get(n);
      Datum value = new Datum(type, Node.of(type.width(), n));
      region.declare(literal, new Overloads(literal.key(), List.of(), List.of(value), false));
    }
    return type;
  }

  private static VhdlType array(Site site, ArrayType declaration) {
    VhdlType type = element(site, declaration.element());
    for (int n = declaration.indices().size() - 1; n >= 0; n--) {
      VhdlExpression written = declaration.indices().get(n);
      Scalar index = Subtypes.range(site, written, null);
      Array open = Array.open(new Base(declaration.name().spelling(), Kind.ARRAY), index, type);
      boolean bounded = !(written instanceof Ranged ranged && ranged.range() instanceof Open);
      type = bounded ? open.with(index.range(), written.place()) : open;
    }
    return type;
  }

  private static VhdlType physical(Site site, PhysicalType declaration) {
    Scalar type = new Scalar(new Base(declaration.name().spelling(), Kind.PHYSICAL), Standard.ANY);
    for (VhdlDeclaration.Unit unit : declaration.units()) {
      site.region()
          .declare(
              unit.name(),
              unit.value() == null ? Integers.of(type, 1) : site.datum(unit.value(), type));
    }
    return type;
  }
}
