package dev.filterable.tck.internal.recording;

import dev.filterable.tck.internal.http.PageText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;

/** One text of which many bodies are slices. It holds each row once, and of a row that changed only the change. */
final class SharedText {
    /** From {@code start} up to but not including {@code end}, in UTF-16 units. */
    record Slice(int start, int end) {}

    private final StringBuilder text = new StringBuilder();
    private final Map<String, Slice> stored = new HashMap<>();
    private final NavigableSet<String> storedInOrder = new TreeSet<>();

    static String join(CharSequence text, List<Slice> slices) {
        StringBuilder body = new StringBuilder();
        slices.forEach(slice -> body.append(text.subSequence(slice.start(), slice.end())));
        return body.toString();
    }

    CharSequence text() {
        return text;
    }

    /** Adds what is new in a body, and returns the slices that spell it. */
    List<Slice> add(PageText body) {
        List<Slice> slices = new ArrayList<>();
        append(store(body.gaps().get(0)), slices);
        int last = body.rows().size() - 1;
        for (int i = 0; i <= last; i++) {
            // A row takes its comma along, so that rows in their usual order make one slice.
            String row = body.rows().get(i);
            addRow(i < last ? row + body.gaps().get(i + 1) : row, slices);
        }
        if (last >= 0) {
            append(store(body.gaps().get(last + 1)), slices);
        }
        return slices;
    }

    private void addRow(String row, List<Slice> slices) {
        Slice known = stored.get(row);
        if (known != null) {
            append(known, slices);
            return;
        }
        // Rows start with their key, so an earlier state of this row is one of its neighbours in sorted order.
        List<String> neighbours = Stream.of(storedInOrder.floor(row), storedInOrder.ceiling(row))
                .filter(Objects::nonNull)
                .toList();
        for (String other : neighbours) {
            int prefix = commonPrefix(row, other);
            int suffix = commonSuffix(row.substring(prefix), other.substring(prefix));
            if (prefix + suffix > row.length() * 3 / 4) {
                Slice base = store(other);
                append(new Slice(base.start(), base.start() + prefix), slices);
                append(store(row.substring(prefix, row.length() - suffix)), slices);
                append(new Slice(base.end() - suffix, base.end()), slices);
                return;
            }
        }
        storedInOrder.add(row);
        append(store(row), slices);
    }

    private Slice store(String piece) {
        return stored.computeIfAbsent(piece, unused -> {
            text.append(piece);
            return new Slice(text.length() - piece.length(), text.length());
        });
    }

    private static void append(Slice next, List<Slice> slices) {
        int last = slices.size() - 1;
        if (last >= 0 && slices.get(last).end() == next.start()) {
            slices.set(last, new Slice(slices.get(last).start(), next.end()));
        } else if (next.start() < next.end()) {
            slices.add(next);
        }
    }

    private static int commonPrefix(String one, String other) {
        int most = Math.min(one.length(), other.length());
        int length = 0;
        while (length < most && one.charAt(length) == other.charAt(length)) {
            length++;
        }
        return length;
    }

    private static int commonSuffix(String one, String other) {
        int most = Math.min(one.length(), other.length());
        int length = 0;
        while (length < most && one.charAt(one.length() - 1 - length) == other.charAt(other.length() - 1 - length)) {
            length++;
        }
        return length;
    }
}
