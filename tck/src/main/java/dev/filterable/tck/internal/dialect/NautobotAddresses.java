package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.model.Cidr;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Nautobot's lookups on networks and hosts. A lookup of the other kind is refused, so both kinds are tried. */
final class NautobotAddresses {
    private final Field field;
    private final List<Probe> probes = new ArrayList<>();

    private NautobotAddresses(Field field) {
        this.field = field;
    }

    static List<Probe> probes(ProbeContext context) {
        List<Probe> probes = new ArrayList<>();
        for (Field field : Addresses.fields(context)) {
            NautobotAddresses lookups = new NautobotAddresses(field);
            for (Cidr value : Addresses.telling(context, field)) {
                lookups.addExact(value);
                lookups.addText(value.addressText());
                lookups.addHosts(value);
                if (value.hasLength()) {
                    lookups.addBlocks(value.block(value.length()));
                    lookups.addBlocks(value.block(value.length() / 2));
                }
            }
            lookups.add("family", "family", 4, row -> row.bits() == 32);
            lookups.add("family", "family", 6, row -> row.bits() == 128);
            lookups.add("family", "net_contained_or_equal", "::/0", row -> row.bits() == 128);
            lookups.add("family", "net_host_contained", "::/0", row -> row.bits() == 128);
            probes.addAll(lookups.probes);
        }
        return probes;
    }

    private void addExact(Cidr value) {
        add("ip-exact", "", value.uncommonText(), row -> row.host().equals(value.host()));
        if (value.hasLength()) {
            add("ip-exact", "exact", value, row -> row.compareTo(value) == 0).adviceIf(true);
        }
    }

    private void addText(String address) {
        String start = address.substring(0, Math.min(4, address.length()));
        String end = address.substring(Math.max(0, address.length() - 2));
        add("ip-text", "startswith", start, row -> row.addressText().startsWith(start));
        add("ip-text", "endswith", end, row -> row.addressText().endsWith(end));
    }

    private void addHosts(Cidr value) {
        for (Cidr block :
                List.of(value.block(value.bits() - 8), value.block(value.bits() - 1), value.block(value.bits()))) {
            add("net-in", "net_host_contained", block, block::holds);
        }
        Cidr withHostBits = new Cidr(value.bits(), value.block(value.bits() - 8).last(), value.bits() - 8, true);
        add("net-in", "net_host_contained", withHostBits, withHostBits::holds);
        Cidr near = value.block(value.bits() - 4);
        Cidr other = value.host(value.address().not()).block(8);
        add("net-in", "net_in", other + "," + near, row -> near.holds(row) || other.holds(row));
        if (value.hasLength()) {
            for (Cidr address : List.of(value.host(), value.host(value.last()))) {
                add("net-host", "net_host", address, row -> row.holds(address));
            }
        }
    }

    private void addBlocks(Cidr block) {
        Predicate<Cidr> same = row -> row.covers(block) && block.covers(row);
        add("net-contained", "net_contained", block, same.negate().and(block::covers));
        add("net-contained", "net_contained_or_equal", block, block::covers);
        add("net-contains", "net_contains", block, same.negate().and(row -> row.covers(block)));
        add("net-contains", "net_contains_or_equals", block, row -> row.covers(block));
        add("net-equals", "net_equals", block, same);
        Cidr narrower = block.block(Math.min(block.bits(), block.length() + 1));
        add("net-equals", "net_equals", narrower, row -> row.covers(narrower) && narrower.covers(row));
    }

    private Probe add(String rule, String lookup, Object value, Predicate<Cidr> test) {
        String name = lookup.isEmpty() ? field.name("") : field.name("") + "__" + lookup;
        Probe probe =
                Probe.of(rule, field, name, value, Addresses.where(field, test)).offeredAs(name);
        probes.add(probe);
        return probe;
    }
}
