package dev.filterable.field;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Condition.Nesting;
import dev.filterable.Condition.Place;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Internal;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import java.util.Collection;
import java.util.Collections;

/**
 * The typed methods of a field, as one interface for each {@link Lookup}. A generated constant implements those of
 * the lookups that its field offers, so using any other does not compile.
 *
 * <p>It is public for generated code. Call the methods on a generated constant, but do not implement these interfaces.
 *
 * @param <T> the type of the rows
 * @param <V> the Java type of the value
 */
@Internal
public interface Offers<T, V> {
    /** Returns the field that the methods test. */
    Field<T, V> field();

    /** {@link Lookup#EXACT}. */
    interface Exact<T, V> extends Offers<T, V> {
        /** Keeps the rows with this value. */
        default Filter<T> eq(V value) {
            return TypedFilters.oneOf(field(), Collections.singleton(value));
        }

        /** Keeps the rows without this value, those with null included. */
        default Filter<T> ne(V value) {
            return eq(value).not();
        }
    }

    /** {@link Lookup#IN}. */
    interface In<T, V> extends Offers<T, V> {
        /** Keeps the rows with one of these values: none, if there is none. */
        default Filter<T> in(Collection<? extends V> values) {
            return TypedFilters.oneOf(field(), values);
        }
    }

    /** {@link Lookup#ISNULL}. */
    interface IsNull<T, V> extends Offers<T, V> {
        /** Keeps the rows with no value. */
        default Filter<T> isNull() {
            return field().matches(new Condition.IsNull());
        }

        /** Keeps the rows with a value. */
        default Filter<T> isNotNull() {
            return isNull().not();
        }
    }

    /** {@link Lookup#GT}. */
    interface Gt<T, V> extends Offers<T, V> {
        /** Keeps the rows with a greater value. */
        default Filter<T> gt(V value) {
            return TypedFilters.compare(field(), Comparison.GT, value);
        }
    }

    /** {@link Lookup#GTE}. */
    interface Gte<T, V> extends Offers<T, V> {
        /** Keeps the rows with at least this value. */
        default Filter<T> gte(V value) {
            return TypedFilters.compare(field(), Comparison.GTE, value);
        }
    }

    /** {@link Lookup#LT}. */
    interface Lt<T, V> extends Offers<T, V> {
        /** Keeps the rows with a lesser value. */
        default Filter<T> lt(V value) {
            return TypedFilters.compare(field(), Comparison.LT, value);
        }
    }

    /** {@link Lookup#LTE}. */
    interface Lte<T, V> extends Offers<T, V> {
        /** Keeps the rows with at most this value. */
        default Filter<T> lte(V value) {
            return TypedFilters.compare(field(), Comparison.LTE, value);
        }
    }

    /** {@link Lookup#IEXACT}. */
    interface IExact<T, V> extends Offers<T, V> {
        /** Keeps the rows with this text, ignoring case. */
        default Filter<T> iexact(String text) {
            return field().matches(new Condition.Text(Place.WHOLE, text, true));
        }
    }

    /** {@link Lookup#CONTAINS}. */
    interface Contains<T, V> extends Offers<T, V> {
        /** Keeps the rows that hold this text. */
        default Filter<T> contains(String text) {
            return field().matches(new Condition.Text(Place.ANYWHERE, text, false));
        }
    }

    /** {@link Lookup#ICONTAINS}. */
    interface IContains<T, V> extends Offers<T, V> {
        /** Keeps the rows that hold this text, ignoring case. */
        default Filter<T> icontains(String text) {
            return field().matches(new Condition.Text(Place.ANYWHERE, text, true));
        }
    }

    /** {@link Lookup#STARTSWITH}. */
    interface StartsWith<T, V> extends Offers<T, V> {
        /** Keeps the rows that begin with this text. */
        default Filter<T> startsWith(String text) {
            return field().matches(new Condition.Text(Place.START, text, false));
        }
    }

    /** {@link Lookup#ISTARTSWITH}. */
    interface IStartsWith<T, V> extends Offers<T, V> {
        /** Keeps the rows that begin with this text, ignoring case. */
        default Filter<T> istartsWith(String text) {
            return field().matches(new Condition.Text(Place.START, text, true));
        }
    }

    /** {@link Lookup#ENDSWITH}. */
    interface EndsWith<T, V> extends Offers<T, V> {
        /** Keeps the rows that end with this text. */
        default Filter<T> endsWith(String text) {
            return field().matches(new Condition.Text(Place.END, text, false));
        }
    }

    /** {@link Lookup#IENDSWITH}. */
    interface IEndsWith<T, V> extends Offers<T, V> {
        /** Keeps the rows that end with this text, ignoring case. */
        default Filter<T> iendsWith(String text) {
            return field().matches(new Condition.Text(Place.END, text, true));
        }
    }

    /** {@link Lookup#REGEX}. */
    interface Regex<T, V> extends Offers<T, V> {
        /** Keeps the rows in which the pattern is found. A dot matches a line break too. */
        default Filter<T> regex(String pattern) {
            return field().matches(new Condition.Regex(pattern, false, true, false));
        }
    }

    /** {@link Lookup#IREGEX}. */
    interface IRegex<T, V> extends Offers<T, V> {
        /** Keeps the rows in which the pattern is found, ignoring case. A dot matches a line break too. */
        default Filter<T> iregex(String pattern) {
            return field().matches(new Condition.Regex(pattern, true, true, false));
        }
    }

    /** {@link Lookup#FAMILY}. */
    interface Family<T, V> extends Offers<T, V> {
        /** Keeps the rows with an IPv4 value. */
        default Filter<T> isIpv4() {
            return TypedFilters.addressIn(field(), Cidr.of(new byte[4], 0));
        }

        /** Keeps the rows with an IPv6 value. */
        default Filter<T> isIpv6() {
            return TypedFilters.addressIn(field(), Cidr.of(new byte[16], 0));
        }
    }

    /** {@link Lookup#NET_CONTAINED}. */
    interface NetContained<T, V> extends Offers<T, V> {
        /** Keeps the rows whose address lies in the block, or whose network lies in it or is it. */
        default Filter<T> within(Cidr block) {
            return field().kind() == Kind.ADDRESS
                    ? TypedFilters.addressIn(field(), block)
                    : field().matches(new Condition.Block(Nesting.INSIDE_OR_SAME, block));
        }
    }

    /** {@link Lookup#NET_CONTAINS}. */
    interface NetContains<T, V> extends Offers<T, V> {
        /** Keeps the rows whose block covers this block or address, or is it. */
        default Filter<T> covers(Cidr block) {
            return field().matches(new Condition.Block(Nesting.COVERS_OR_SAME, block));
        }
    }
}
