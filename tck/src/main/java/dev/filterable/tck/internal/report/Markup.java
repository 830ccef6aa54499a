package dev.filterable.tck.internal.report;

import dev.filterable.tck.internal.io.Texts;
import java.util.stream.Collectors;

/** Makes text safe as the content or an attribute of XML or HTML. */
final class Markup {
    private Markup() {}

    static String escape(String text) {
        return text.lines()
                .map(line -> Texts.excerpt(line, Integer.MAX_VALUE))
                .collect(Collectors.joining("\n"))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
