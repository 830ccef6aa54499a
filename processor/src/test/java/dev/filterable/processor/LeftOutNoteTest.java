package dev.filterable.processor;

import static com.google.testing.compile.Compiler.javac;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Each type gets one note with the members that it lost, and no note fails a build. */
class LeftOutNoteTest {
    private static final String UNSUPPORTED =
            """
            These cannot be filtered as they are. Name a ValueConverter for the type in @Filterable(converters), \
            or mark the type @Filterable:
              - scan has the type byte[]
              - pair is a relation of the type Pair, whose rows have no single id to show
            To accept this, mark them @FilterIgnore, or compile with -Afilterable.leftOutNotes=false.""";

    private static List<String> notes(String option) {
        return notes("notes/LeftOut.java", option);
    }

    private static List<String> notes(String source, String option) {
        Compilation compilation = javac().withProcessors(new FilterableProcessor())
                .withOptions("-Xlint:all,-processing,-classfile,-path", "-Werror", "-Afilterable.strict", option)
                .compile(JavaFileObjects.forResource(source));

        assertThat(compilation.errors()).isEmpty();
        assertThat(compilation.status()).isEqualTo(Compilation.Status.SUCCESS);
        // javac indents the further lines of a message.
        return compilation.notes().stream()
                .map(note -> note.getMessage(Locale.ROOT).replace("\n  ", "\n"))
                .toList();
    }

    @Test
    void itListsEachMemberWithItsReasonAndItsFix() {
        assertThat(notes("-g"))
                .containsExactly(
                        """
                        [FilterableLeftOut] Loan has members that requests cannot name and that rows do not show.
                        To expose one of these, mark it @FilterField. To expose them all, \
                        set @Filterable(extendedTypes = true):
                          - term has no getter
                          - audit.author lies in audit, which has no getter
                          - title has a getter that is not named after a field
                          - retired has @JsonIgnore on a deprecated getter
                          - tags has the type String[]
                          - labels has the type Map<String, String>
                          - audits has the type List<Audit>
                          - office is a relation of the type Office
                        """
                                + UNSUPPORTED);
    }

    @Test
    void afterAnOptInItListsOnlyWhatIsStillLeftOut() {
        assertThat(notes("-Afilterable.extendedTypes"))
                .containsExactly(
                        "[FilterableLeftOut] Loan has members that requests cannot name and that rows do not show.\n"
                                + UNSUPPORTED);
    }

    @Test
    void anOptInPassesOverAFieldThatAHiddenGetterCouldReturn() {
        String passedOver =
                """
                These have no getter, and a hidden getter of another name could return them. \
                If one is safe to expose, mark it @FilterField:
                  - pw
                  - level
                  - mSeen
                  - roleSet
                  - said
                To accept this, mark them @FilterIgnore, or compile with -Afilterable.leftOutNotes=false.""";
        String start = "[FilterableLeftOut] Member has members that requests cannot name and that rows do not show.\n";

        assertThat(notes("notes/HiddenGetters.java", "-Afilterable.extendedTypes"))
                .containsExactly(start + passedOver);
        assertThat(notes("notes/HiddenGetters.java", "-g"))
                .containsExactly(start
                        + """
                        To expose one of these, mark it @FilterField. To expose them all, \
                        set @Filterable(extendedTypes = true):
                          - id has no getter
                          - city has no getter
                          - active has no getter
                          - joined has no getter
                          - height has no getter
                        """
                        + passedOver);
    }

    @Test
    void anOptionSilencesIt() {
        assertThat(notes("-Afilterable.leftOutNotes=false")).isEmpty();
    }
}
