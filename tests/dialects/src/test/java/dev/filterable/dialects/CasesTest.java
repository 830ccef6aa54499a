package dev.filterable.dialects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.filterable.InvalidFilterException;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CasesTest {
    @TestFactory
    Stream<DynamicTest> everyCaseGetsItsAnswer() {
        assertThat(Case.all()).hasSize(1508);
        return Case.all().stream().map(each -> dynamicTest(each.id(), () -> check(each)));
    }

    @Test
    void answersDoNotDependOnTheLocaleOrTheTimeZone() {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        // Turkish has its own rules for the letter i, and this zone is 14 hours from UTC.
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
        try {
            Case.all().forEach(CasesTest::check);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    private static void check(Case request) {
        if (request.status() != 200) {
            assertThatExceptionOfType(InvalidFilterException.class)
                    .as("%s", request)
                    .isThrownBy(() -> Fixture.ids(Fixture.parse(request)))
                    .satisfies(fault ->
                            assertThat(fault.status()).as("%s", request).isEqualTo(request.status()));
            return;
        }
        List<Long> ids = Fixture.ids(Fixture.parse(request));
        assertThat(request.ordered() ? ids : ids.stream().sorted().toList())
                .as("%s", request)
                .isEqualTo(request.ids());
    }
}
