package dev.filterable.dialects.writing;

import dev.filterable.Access;
import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Condition.JsonType;
import dev.filterable.Condition.Nesting;
import dev.filterable.Condition.Place;
import dev.filterable.Condition.TextForm;
import dev.filterable.CustomField;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Draws filters on any schema, with every kind of condition, and with operands that its rows mostly have. */
final class RandomFilters {
    private static final List<String> PATTERNS = List.of(
            "^a",
            "b$",
            "^$",
            "a.b",
            "^a.b$",
            "(?i)^A.",
            "(?m)^b",
            "(?s)a.",
            "a$.^b",
            "(^b|a$)",
            "^b|a$",
            "[.^$]",
            "[^a]",
            "[]a]$",
            "[[:digit:]$]",
            "\\.",
            "\\Aa\\z",
            "a\\Z",
            "/a/",
            "^ab$",
            "é",
            "\\d+$",
            "",
            "^.?$");

    private final Random random;
    private final List<Member<?>> used = new ArrayList<>();

    RandomFilters(long seed) {
        random = new Random(seed);
    }

    /** Returns a filter on two or three members, so that its parts often meet on one. */
    <T> Filter<T> filter(Schema<T> schema, List<T> rows, int depth) {
        List<Member<T>> members = new ArrayList<>(List.of(one(schema.members()), one(schema.members())));
        if (!schema.relations().isEmpty() && random.nextBoolean()) {
            members.add(one(schema.relations()));
        }
        return tree(schema, members, rows, depth);
    }

    private <T> Filter<T> tree(Schema<T> schema, List<Member<T>> members, List<T> rows, int depth) {
        Supplier<Filter<T>> part = () -> tree(schema, members, rows, depth - 1);
        Filter<T> filter =
                switch (depth <= 0 ? 0 : random.nextInt(5)) {
                    case 1, 2 -> part.get().and(part.get());
                    case 3 -> part.get().or(part.get());
                    default -> leaf(schema, one(members), rows, depth);
                };
        return random.nextInt(5) == 0 ? filter.not() : filter;
    }

    private <T> Filter<T> leaf(Schema<T> schema, Member<T> member, List<T> rows, int depth) {
        used.add(member);
        if (random.nextInt(100) == 0) {
            return Filter.always();
        } else if (member instanceof Relation<T, ?> relation) {
            return related(relation, rows, depth);
        }
        Field<T, ?> field = (Field<T, ?>) member;
        List<Object> values =
                rows.stream().map(field::valueOf).filter(Objects::nonNull).toList();
        boolean asksForNull = values.isEmpty() || random.nextInt(8) == 0;
        Filter<T> test = field.matches(asksForNull ? new Condition.IsNull() : condition(field, values));
        return schema.treeParent() != null && random.nextInt(3) == 0 ? Filter.under(schema.treeParent(), test) : test;
    }

    private <T, R> Filter<T> related(Relation<T, R> relation, List<T> rows, int depth) {
        List<R> related = new ArrayList<>();
        for (T row : rows.subList(0, Math.min(rows.size(), 40))) {
            if (relation instanceof ToMany<T, R> toMany) {
                toMany.related(row).forEach(related::add);
            } else if (((ToOne<T, R>) relation).related(row) != null) {
                related.add(((ToOne<T, R>) relation).related(row));
            }
        }
        Filter<T> exists = Filter.any(relation, Filter.always());
        if (depth < -1 || random.nextInt(6) == 0) {
            return exists;
        }
        Filter<T> any = Filter.any(relation, filter(relation.target(), related, depth - random.nextInt(2)));
        return random.nextInt(8) == 0 ? any.or(exists.not()) : any;
    }

    private Condition condition(Field<?, ?> field, List<Object> values) {
        return switch (field.kind()) {
            case ENUM -> listOf(() -> one(field.type().choices()));
            case TEXT -> onText(() -> random.nextInt(4) == 0 ? one(Awkward.TEXTS) : (String) one(values));
            case INTEGER -> random.nextInt(10) == 0 ? asText(TextForm.WHOLE, values) : ordered(() -> one(values));
            case ADDRESS, NETWORK -> onIp(values);
            case JSON -> onMap(field, values);
            default -> ordered(() -> one(values));
        };
    }

    private Condition listOf(Supplier<?> value) {
        return new Condition.In(Stream.<Object>generate(value)
                .limit(one(List.of(1, 1, 1, 2, 3)))
                .toList());
    }

    private Condition ordered(Supplier<?> value) {
        return random.nextBoolean()
                ? listOf(value)
                : new Condition.Compare(one(List.of(Comparison.values())), value.get());
    }

    private Condition onText(Supplier<String> text) {
        return switch (random.nextInt(8)) {
            case 0, 1, 2 -> new Condition.Text(one(List.of(Place.values())), pieceOf(text.get()), random.nextBoolean());
            case 3 ->
                new Condition.Wildcard(Stream.generate(() -> pieceOf(text.get()))
                        .limit(2 + random.nextInt(2))
                        .toList());
            case 4 ->
                new Condition.Regex(one(PATTERNS), random.nextBoolean(), random.nextBoolean(), random.nextBoolean());
            case 5 -> listOf(text);
            default -> ordered(text);
        };
    }

    private String pieceOf(String text) {
        int[] characters = text.codePoints().toArray();
        int start = random.nextBoolean() ? 0 : random.nextInt(characters.length + 1);
        int rest = characters.length - start;
        return new String(characters, start, random.nextBoolean() ? rest : random.nextInt(rest + 1));
    }

    private Condition asText(TextForm form, List<Object> values) {
        return new Condition.AsText(
                form,
                onText(() -> form == TextForm.ADDRESS
                        ? ((Cidr) one(values)).addressText()
                        : one(values).toString()));
    }

    private Condition onIp(List<Object> values) {
        Cidr ip = (Cidr) one(values);
        Cidr other = (Cidr) one(values);
        Cidr block = ip.withPrefixLength(one(List.of(0, 8, 24, ip.prefixLength())));
        return switch (random.nextInt(7)) {
            case 0 -> listOf(() -> one(values));
            case 1 -> new Condition.AddressBetween(block.block(), block.lastAddress());
            case 2 -> new Condition.AddressBetween(ip, other.family() == ip.family() ? other : ip);
            case 3 ->
                new Condition.PrefixBetween(
                        one(List.of(0, ip.prefixLength())), one(List.of(128, other.prefixLength())));
            case 4 -> asText(one(List.of(TextForm.values())), values);
            default -> new Condition.Block(one(List.of(Nesting.values())), random.nextBoolean() ? block : ip.address());
        };
    }

    private Condition onMap(Field<?, ?> field, List<Object> maps) {
        CustomField custom = one(field.customFields());
        String key = custom.name();
        JsonType type = random.nextInt(5) == 0
                ? one(List.of(JsonType.values()))
                : custom.type().jsonType();
        List<String> texts = new ArrayList<>(List.of("a"));
        List<BigDecimal> numbers = new ArrayList<>(List.of(BigDecimal.ONE));
        for (Object map : maps) {
            Object value = ((Map<?, ?>) map).get(key);
            if (value instanceof String text) {
                texts.add(text);
            } else if (value instanceof Number number) {
                numbers.add(new BigDecimal(number.toString()));
            }
        }
        Condition onValue =
                switch (type) {
                    case TEXT -> onText(() -> one(texts));
                    case NUMBER -> ordered(() -> one(numbers));
                    case BOOLEAN -> listOf(random::nextBoolean);
                    case NULL -> new Condition.IsNull();
                };
        return switch (random.nextInt(8)) {
            case 0 -> new Condition.NoValueAt(key);
            case 1 -> new Condition.AsText(TextForm.WHOLE, onText(() -> one(texts)));
            default -> new Condition.AtKey(key, type, onValue);
        };
    }

    /** Returns an access that takes about half of the lookups from each member that a filter has used. */
    Access narrowedAccess() {
        Access access = Access.all();
        for (Member<?> member : used.stream().distinct().toList()) {
            access = access.narrow(
                    member,
                    Stream.of(Lookup.values())
                            .filter(lookup -> random.nextInt(3) > 0)
                            .toArray(Lookup[]::new));
        }
        return access;
    }

    private <V> V one(List<V> values) {
        return values.get(random.nextInt(values.size()));
    }
}
