package dev.filterable.dialects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.inventory.model.Device;
import dev.filterable.inventory.model.Interface;
import dev.filterable.inventory.model.Site;
import dev.filterable.inventory.model.Tag;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the distribution of alternatives over shared rows against the plain definition: try every choice of rows. */
class AwxSharedRowsTest {
    /** One row for each path prefix from a site, or null where there is none. */
    private record Choice(Site site, Device device, Interface port, Tag tag) {}

    private record Clause(String text, Predicate<Choice> holds) {}

    private static final List<Clause> TERMS = List.of(
            new Clause("id__lt=6", c -> c.site.getId() < 6),
            new Clause("devices__isnull=true", c -> c.device == null),
            new Clause("devices__retired=true", c -> c.device != null && Objects.equals(c.device.getRetired(), true)),
            new Clause("devices__memory_mb=512", c -> c.device != null && c.device.getMemoryMb() == 512),
            new Clause(
                    "devices__interfaces__name=eth0",
                    c -> c.port != null && c.port.getName().equals("eth0")),
            new Clause("devices__interfaces__enabled=false", c -> c.port != null && !c.port.isEnabled()),
            new Clause("devices__interfaces__speed=null", c -> c.port == null || c.port.getSpeed() == null),
            new Clause(
                    "devices__tags__slug=foo",
                    c -> c.tag != null && c.tag.getSlug().equals("foo")),
            new Clause("devices__tags=null", c -> c.tag == null));

    private static final List<Clause> SEARCHES = List.of(
            new Clause(
                    "region__search=u",
                    c -> c.site.getRegion() != null && holds(c.site.getRegion().getName(), "u")),
            new Clause("devices__interfaces__search=mgmt", c -> c.port != null && holds(c.port.getName(), "mgmt")),
            new Clause("devices__tags__search=bar", c -> c.tag != null && holds(c.tag.getName(), "bar")));

    @Test
    void someChoiceOfRowsSatisfiesTheWholeRequest() {
        Random random = new Random(20);
        Set<List<Long>> answers = new HashSet<>();
        for (int i = 0; i < 3000; i++) {
            List<Clause> plain = some(TERMS, random);
            List<Clause> alternatives = some(TERMS, random);
            List<Clause> searches = some(SEARCHES, random);
            StringJoiner query = new StringJoiner("&");
            alternatives.forEach(clause -> query.add("or__" + clause.text));
            Stream.concat(plain.stream(), searches.stream()).forEach(clause -> query.add(clause.text));

            List<Long> expected = new ArrayList<>();
            for (Site site : Fixture.DATA.rows(Site.class)) {
                if (choices(site)
                        .anyMatch(c -> plain.stream().allMatch(term -> term.holds.test(c))
                                && any(alternatives, c)
                                && any(searches, c))) {
                    expected.add(site.getId());
                }
            }
            assertThat(Fixture.ids(Fixture.parse(Dialect.AWX, "sites", query.toString())))
                    .as("%s", query)
                    .isEqualTo(expected);
            answers.add(expected);
        }
        assertThat(answers).hasSizeGreaterThan(50);
    }

    private static List<Clause> some(List<Clause> clauses, Random random) {
        return random.ints(random.nextInt(4), 0, clauses.size())
                .mapToObj(clauses::get)
                .toList();
    }

    private static boolean holds(String text, String word) {
        return text.toLowerCase(Locale.ROOT).contains(word);
    }

    private static boolean any(List<Clause> group, Choice choice) {
        return group.isEmpty() || group.stream().anyMatch(clause -> clause.holds.test(choice));
    }

    private static Stream<Choice> choices(Site site) {
        return orNull(site.getDevices())
                .flatMap(device -> device == null
                        ? Stream.of(new Choice(site, null, null, null))
                        : orNull(device.getInterfaces()).flatMap(port -> orNull(device.getTags())
                                .map(tag -> new Choice(site, device, port, tag))));
    }

    private static <T> Stream<T> orNull(Collection<T> rows) {
        return rows.isEmpty() ? Stream.of((T) null) : rows.stream();
    }
}
