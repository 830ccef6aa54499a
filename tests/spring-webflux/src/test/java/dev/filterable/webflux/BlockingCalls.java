package dev.filterable.webflux;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import reactor.blockhound.BlockHound;

/** Records each blocking call that this project's code, or code that it calls, makes on a non-blocking thread. */
final class BlockingCalls {
    private static final List<Throwable> SEEN = new CopyOnWriteArrayList<>();

    private BlockingCalls() {}

    static void watch() {
        BlockHound.install(builder -> builder.blockingMethodCallback(method -> {
            Throwable call =
                    new AssertionError(method + " on " + Thread.currentThread().getName());
            if (Arrays.stream(call.getStackTrace()).anyMatch(BlockingCalls::isOurs)) {
                SEEN.add(call);
            }
        }));
    }

    private static boolean isOurs(StackTraceElement frame) {
        String name = frame.getClassName();
        return name.startsWith("dev.filterable.") && !name.startsWith(BlockingCalls.class.getName());
    }

    /** Returns the calls since the last time that it was asked. */
    static List<Throwable> take() {
        List<Throwable> calls = List.copyOf(SEEN);
        SEEN.clear();
        return calls;
    }

    /** Blocks for a moment, as a database does, and then returns the value. */
    static <T> T slowly(T value) {
        try {
            Thread.sleep(1);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return value;
    }
}
