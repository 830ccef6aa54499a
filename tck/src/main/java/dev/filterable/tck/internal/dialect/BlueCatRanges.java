package dev.filterable.tck.internal.dialect;

import static dev.filterable.tck.internal.dialect.BlueCatGrammar.FILTER;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Cidr;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** BlueCat's operators on a range. */
final class BlueCatRanges {
    private static final Map<Op, String> OPERATORS =
            new EnumMap<>(Map.of(Op.GT, "gt", Op.GTE, "ge", Op.LT, "lt", Op.LTE, "le"));

    private final Field field;
    private final List<Probe> probes = new ArrayList<>();

    private BlueCatRanges(Field field) {
        this.field = field;
    }

    static List<Probe> probes(ProbeContext context) {
        List<Probe> probes = new ArrayList<>();
        for (Field field : context.sample().own(Type.NETWORK)) {
            BlueCatRanges ranges = new BlueCatRanges(field);
            for (Cidr block : Addresses.telling(context, field)) {
                ranges.addEqualities(block);
                ranges.addSizes(block);
                ranges.addContents(block);
            }
            probes.addAll(ranges.probes);
        }
        return probes;
    }

    private void addEqualities(Cidr block) {
        add("range-eq", "eq", "/" + block.length(), row -> row.length() == block.length());
        add("range-eq", "eq", block.host(block.first()) + "-" + block.host(block.last()), block::equals);
    }

    /** Which way is "greater" is our decision. The boundary, and that the two ways are complements, is not. */
    private void addSizes(Cidr block) {
        String length = "/" + block.length();
        OPERATORS.forEach((op, name) -> {
            add("range-size", name, length, row -> op.accepts(block.length() - row.length()));
            RowPredicate boundary = RowPredicate.some(field, Truth.NO, value -> {
                Cidr row = (Cidr) value;
                if (row.bits() != block.bits()) {
                    return Truth.NO;
                }
                return row.length() == block.length() ? Truth.of(op.accepts(0)) : Truth.MAYBE;
            });
            probes.add(new Probe("range-compare", filter(name, block), boundary, List.of(field)));
        });
        RowPredicate present = RowPredicate.where(field, value -> true);
        probes.add(Probe.law("range-compare", filter("ge", length), fetcher -> fetcher.answer(filter("lt", length))
                .map(below -> present.and(below.not()))));
        probes.add(Probe.law("range-compare", filter("le", length), fetcher -> fetcher.answer(filter("gt", length))
                .map(above -> present.and(above.not()))));
    }

    private void addContents(Cidr block) {
        for (BigInteger number :
                List.of(block.first(), block.last(), block.last().add(BigInteger.ONE))) {
            Cidr address = block.host(number);
            add("range-contains", "contains", address, row -> row.holds(address));
        }
        String text = block.toString();
        if (block.bits() == 32) {
            List<String> octets = Texts.split(text, ".");
            for (String start :
                    List.of(octets.get(0) + ".", octets.get(1) + ".", octets.get(0) + "." + octets.get(1) + ".")) {
                add("range-starts", "startsWith", start, row -> row.toString().startsWith(start));
            }
        }
        String start = text.substring(0, 2);
        add("range-text", "startsWith", start, row -> row.toString().startsWith(start));
    }

    private void add(String rule, String operator, Object value, Predicate<Cidr> test) {
        probes.add(new Probe(rule, filter(operator, value), Addresses.where(field, test), List.of(field))
                .offeredAs(field.lastName() + " " + operator));
    }

    private List<Param> filter(String operator, Object value) {
        return Param.list(FILTER, field.lastName() + ":" + operator + "('" + value + "')");
    }
}
