package dev.filterable.spring.internal.proxy;

/** Leaves a chain of advice without entering the method. The code that started the chain catches it. */
final class CallAbandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CallAbandoned(String reason) {
        super(reason, null, false, false);
    }
}
