package dev.filterable.spring.internal.proxy;

import org.jspecify.annotations.Nullable;

/** What a call returned or threw, kept until it is known whether the caller should get it. */
record CallResult(@Nullable Object value, @Nullable Throwable thrown) {
    @FunctionalInterface
    interface Call {
        @Nullable
        Object proceed() throws Throwable;
    }

    static CallResult of(Call call) {
        try {
            return new CallResult(call.proceed(), null);
        } catch (Throwable thrown) {
            return new CallResult(null, thrown);
        }
    }

    /** Returns the value or throws the exception, as the call did. */
    @Nullable
    Object replay() throws Throwable {
        if (thrown != null) {
            throw thrown;
        }
        return value;
    }
}
