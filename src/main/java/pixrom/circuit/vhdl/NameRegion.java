package pixrom.circuit.vhdl;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.vhdl.Meaning.Declared;
import pixrom.circuit.vhdl.Meaning.Overloads;
import pixrom.circuit.vhdl.Meaning.Refused;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlExpression.Name;

/** The names that can be seen at some point of a design. */
final class NameRegion {
  private record Entry(Meaning meaning, int order) {}

  private final @Nullable NameRegion outer;

  /** How many of the outer region's names were declared before this began. */
  private final int seenOfOuter;

  private final Map<String, Entry> names = new HashMap<>(4);
  private List<NameRegion> used = List.of();
  private Set<StandardPackage> packages;
  private List<Refusal> absent;

  NameRegion() {
    this(null, 0);
  }

  private NameRegion(@Nullable NameRegion outer, int seenOfOuter) {
    this.outer = outer;
    this.seenOfOuter = seenOfOuter;
    packages = outer == null ? Set.of() : outer.packages;
    absent = outer == null ? List.of() : outer.absent;
  }

  /** A region inside this one, which sees what has been declared so far. */
  NameRegion inner() {
    return new NameRegion(this, names.size());
  }

  /** A region that also sees what this one declares later, as a package's body does. */
  NameRegion continuation() {
    return new NameRegion(this, Integer.MAX_VALUE);
  }

  void declare(Name name, Meaning meaning) {
    Entry old = names.get(name.key());
    if (old == null) {
      put(name.key(), meaning);
    } else if (old.meaning instanceof Overloads before && meaning instanceof Overloads more) {
      put(name.key(), before.and(more));
    } else if (old.meaning instanceof Refused) {
      put(name.key(), meaning);
    } else {
      throw name.place().mistake(name.spelling() + " is declared twice", "Rename or remove one.");
    }
  }

  void put(String key, Meaning meaning) {
    Entry old = names.get(key);
    names.put(key, new Entry(meaning, old == null ? names.size() : old.order));
  }

  /** What this very region declares. */
  @Nullable Meaning own(String key) {
    Entry entry = names.get(key);
    return entry == null ? null : entry.meaning;
  }

  void use(NameRegion other) {
    if (!used.contains(other)) {
      used = Stream.concat(used.stream(), Stream.of(other)).toList();
    }
  }

  void use(StandardPackage standard) {
    Set<StandardPackage> more = EnumSet.of(standard);
    more.addAll(packages);
    packages = more;
  }

  boolean sees(StandardPackage standard) {
    return packages.contains(standard);
  }

  /** Remembers a package that could not be had, as the likely cause of an unknown name. */
  void lack(Refusal why) {
    absent = Stream.concat(absent.stream(), Stream.of(why)).toList();
  }

  Meaning get(Name name) {
    Meaning found = find(name);
    if (found instanceof Refused refused) {
      throw refused.why();
    } else if (found != null) {
      return found;
    } else if (!absent.isEmpty()) {
      throw absent.get(0);
    }
    String remedy =
        StandardPackage.declaring(name.key())
            .map(home -> "Add \"use " + home.path() + ".all;\" before this unit.")
            .orElse("Check its spelling, or declare it.");
    throw name.place().mistake(name.spelling() + " is not declared", remedy);
  }

  @Nullable Meaning find(Name name) {
    Overloads overloads = null;
    int seen = Integer.MAX_VALUE;
    for (NameRegion region = this; region != null; region = region.outer) {
      Entry entry = region.names.get(name.key());
      if (entry != null && entry.order < seen) {
        if (!(entry.meaning instanceof Overloads more)) {
          return overloads == null ? entry.meaning : overloads;
        }
        overloads = overloads == null ? more : overloads.and(more);
      }
      seen = region.seenOfOuter;
    }
    Meaning found = overloads;
    for (NameRegion region = this; region != null; region = region.outer) {
      for (NameRegion other : region.used) {
        Meaning more = other.own(name.key());
        if (overloads == null) {
          requireUnambiguous(name, found, more);
        }
        found = merge(found, more);
      }
    }
    for (StandardPackage standard : packages) {
      found = merge(found, standard.find(name.key()));
    }
    return merge(found, StandardPackage.STANDARD.find(name.key()));
  }

  private static void requireUnambiguous(Name name, @Nullable Meaning a, @Nullable Meaning b) {
    if (a == null
        || b == null
        || a.equals(b)
        || (a instanceof Overloads && b instanceof Overloads)) {
      return;
    } else if (a instanceof Declared && b instanceof Declared) {
      return;
    }
    throw name.place()
        .mistake(
            name.spelling() + " is declared in two of the packages that are used here",
            "Put its package's name before it.");
  }

  private static @Nullable Meaning merge(@Nullable Meaning first, @Nullable Meaning second) {
    if (first instanceof Overloads a && second instanceof Overloads b) {
      return a.and(b);
    }
    return first == null ? second : first;
  }
}
