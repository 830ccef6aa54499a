package dev.filterable.tck.internal.report;

/** Builds HTML. Whatever is not passed to {@link #markup} is escaped. */
final class Html {
    private final StringBuilder text = new StringBuilder();

    Html markup(String trusted) {
        text.append(trusted);
        return this;
    }

    /** Attributes are names and values in turn. One with an empty value is left out. */
    Html open(String tag, String... attributes) {
        text.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            if (!attributes[i + 1].isEmpty()) {
                text.append(' ' + attributes[i] + "=\"" + Markup.escape(attributes[i + 1]) + '"');
            }
        }
        return markup(">");
    }

    Html text(String words) {
        return markup(Markup.escape(words));
    }

    Html close(String tag) {
        return markup("</" + tag + ">\n");
    }

    Html element(String tag, String cssClass, String words) {
        return open(tag, "class", cssClass).text(words).close(tag);
    }

    Html badge(String status) {
        return element("span", "badge " + cssClass(status), status);
    }

    static String cssClass(String words) {
        return words.replace(' ', '-');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
