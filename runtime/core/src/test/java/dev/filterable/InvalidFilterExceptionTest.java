package dev.filterable;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.rest.Responses;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Base64;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.NullSource;

class InvalidFilterExceptionTest {
    /** An AWX exception for an unknown field, as release 0.1.0 serialized it. */
    private static final String FROM_FIRST_RELEASE =
            """
            rO0ABXNyACVkZXYuZmlsdGVyYWJsZS5JbnZhbGlkRmlsdGVyRXhjZXB0aW9uAAAAAAAAAAECAAFMAAdkaWFsZWN0dAAYTGRldi9m
            aWx0ZXJhYmxlL0RpYWxlY3Q7eHIAGmphdmEubGFuZy5SdW50aW1lRXhjZXB0aW9unl8GRwo0g+UCAAB4cgATamF2YS5sYW5nLkV4
            Y2VwdGlvbtD9Hz4aOxzEAgAAeHIAE2phdmEubGFuZy5UaHJvd2FibGXVxjUnOXe4ywMABEwABWNhdXNldAAVTGphdmEvbGFuZy9U
            aHJvd2FibGU7TAANZGV0YWlsTWVzc2FnZXQAEkxqYXZhL2xhbmcvU3RyaW5nO1sACnN0YWNrVHJhY2V0AB5bTGphdmEvbGFuZy9T
            dGFja1RyYWNlRWxlbWVudDtMABRzdXBwcmVzc2VkRXhjZXB0aW9uc3QAEExqYXZhL3V0aWwvTGlzdDt4cHEAfgAJdAAjY29sb3Vy
            OiBCb29rIGhhcyBubyBmaWVsZCAnY29sb3VyJy51cgAeW0xqYXZhLmxhbmcuU3RhY2tUcmFjZUVsZW1lbnQ7AkYqPDz9IjkCAAB4
            cAAAAABzcgAfamF2YS51dGlsLkNvbGxlY3Rpb25zJEVtcHR5TGlzdHq4F7Q8p57eAgAAeHB4fnIAFmRldi5maWx0ZXJhYmxlLkRp
            YWxlY3QAAAAAAAAAABIAAHhyAA5qYXZhLmxhbmcuRW51bQAAAAAAAAAAEgAAeHB0AANBV1g=
            """;

    @ParameterizedTest
    @EnumSource
    @NullSource
    void itSurvivesSerialization(Dialect dialect) throws Exception {
        List<Problem> problems = List.of(
                new Problem(Problem.Code.FORBIDDEN_FIELD, "password", "Not allowed."),
                new Problem(Problem.Code.INVALID_TOKEN, "filter", OptionalInt.of(0), "Unclosed string."),
                // Longer than the 64 KiB that writeUTF takes.
                new Problem(Problem.Code.UNKNOWN_FIELD, "x".repeat(70_000), OptionalInt.of(12), "Unknown."));
        InvalidFilterException original = new InvalidFilterException(dialect, problems);

        InvalidFilterException copy = deserialize(serialize(original));

        assertThat(copy.problems()).isEqualTo(problems).isUnmodifiable();
        assertThat(copy.dialect()).isEqualTo(dialect);
        assertThat(copy.status()).isEqualTo(403);
        assertThat(copy).hasMessage(original.getMessage());
    }

    @Test
    void aStreamFromTheFirstReleaseGivesOneProblemWithTheMessage() throws Exception {
        InvalidFilterException old = deserialize(Base64.getMimeDecoder().decode(FROM_FIRST_RELEASE));

        assertThat(old.dialect()).isEqualTo(Dialect.AWX);
        assertThat(old.status()).isEqualTo(400);
        assertThat(old.problems())
                .containsExactly(new Problem(Problem.Code.INVALID_VALUE, "", "colour: Book has no field 'colour'."));
        for (Dialect dialect : Dialect.values()) {
            assertThat(Responses.json(Responses.error(dialect, old))).contains("Book has no field 'colour'.");
        }
    }

    private static byte[] serialize(InvalidFilterException exception) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(exception);
        }
        return bytes.toByteArray();
    }

    private static InvalidFilterException deserialize(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return (InvalidFilterException) in.readObject();
        }
    }
}
