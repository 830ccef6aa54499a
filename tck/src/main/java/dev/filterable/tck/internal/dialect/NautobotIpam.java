package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.model.Cidr;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.rules.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The filters by which Nautobot's own API finds prefixes and addresses. They are named after no member. */
final class NautobotIpam {
    static final List<String> FILTERS =
            List.of("prefix", "within", "within_include", "contains", "parent", "mask_length");

    private final Field field;
    private final List<String> offered;
    private final List<Probe> probes = new ArrayList<>();

    private NautobotIpam(Field field, List<String> offered) {
        this.field = field;
        this.offered = offered;
    }

    /** The member that holds the row's own prefix or address. A label such as {@code display} may look like it. */
    static Optional<Field> addressIn(Sample members) {
        return members.fields(field -> field.isOwn() && field.type().isIp()).stream()
                .filter(field ->
                        field.member().equals("prefix") || field.member().equals("address"))
                .findFirst();
    }

    static List<Probe> probes(ProbeContext context, Sample members, List<String> offered) {
        return addressIn(members)
                .map(field -> new NautobotIpam(field, offered).all(context))
                .orElse(List.of());
    }

    private List<Probe> all(ProbeContext context) {
        boolean prefixes = field.member().equals("prefix");
        for (Cidr everything : Stream.of("::/0", "0.0.0.0/0")
                .map(Cidr::parse)
                .map(Objects::requireNonNull)
                .toList()) {
            add("family", prefixes ? "within_include" : "parent", everything, row -> row.bits() == everything.bits());
        }
        for (Cidr value : Addresses.telling(context, field)) {
            add("number", "mask_length", value.length(), row -> row.length() == value.length());
            for (Cidr block : List.of(value.block(value.length()), value.block(value.length() / 2))) {
                if (prefixes) {
                    addBlocks(block);
                } else {
                    add("net-in", "parent", block, block::holds);
                }
            }
        }
        return probes;
    }

    private void addBlocks(Cidr block) {
        Predicate<Cidr> same = row -> row.covers(block) && block.covers(row);
        add("net-equals", "prefix", block, same);
        add("net-contained", "within", block, same.negate().and(block::covers));
        add("net-contained", "within_include", block, block::covers);
        add("net-contains", "contains", block, row -> row.covers(block));
    }

    private void add(String rule, String name, Object value, Predicate<Cidr> test) {
        if (offered.contains(name)) {
            probes.add(Probe.of(rule, field, name, value, Addresses.where(field, test))
                    .about(Topic.of(name, Op.EQ.label())));
        }
    }
}
