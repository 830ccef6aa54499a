package dev.filterable.spring.internal.web;

import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import java.lang.reflect.Field;
import java.util.Objects;
import org.springframework.util.ReflectionUtils;

/** Reads the page inside an envelope, which has no accessor for it. */
public final class EnvelopePages {
    private EnvelopePages() {}

    public static Field field() {
        return Objects.requireNonNull(ReflectionUtils.findField(Envelope.class, null, ResultPage.class));
    }

    static ResultPage<?> of(Envelope<?> envelope) {
        Field field = field();
        ReflectionUtils.makeAccessible(field);
        return (ResultPage<?>) Objects.requireNonNull(ReflectionUtils.getField(field, envelope));
    }
}
