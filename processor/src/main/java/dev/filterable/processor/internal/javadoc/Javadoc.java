package dev.filterable.processor.internal.javadoc;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A doc comment, as the one-line CommonMark texts that OpenAPI takes. */
record Javadoc(String description, Map<String, String> parameters) {
    private static final Javadoc NONE = new Javadoc("", Map.of());
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^[ \\t]*@(?=[a-zA-Z])");
    private static final Pattern CODE_TAG = Pattern.compile("(?i)</?(code|tt)>");
    private static final Pattern INLINE_HTML = Pattern.compile("(?i)</?(a|b|i|u|em|strong|span|sub|sup)(\\s[^<>]*)?>");
    private static final Pattern BLOCK_HTML = Pattern.compile(
            "(?i)</?(p|br|hr|ul|ol|li|dl|dt|dd|pre|div|h[1-6]|table|tr|td|th|blockquote)(\\s[^<>]*)?/?>");
    private static final Pattern ENTITY = Pattern.compile("&(lt|gt|amp|quot|apos|nbsp|#\\d{1,4});");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'", "nbsp", " ");

    static Javadoc parse(@Nullable String comment) {
        if (comment == null) {
            return NONE;
        }
        String[] blocks = BLOCK_TAG.split(withoutInlineTags(comment), -1);
        String description = plain(blocks[0]);
        Map<String, String> parameters = new HashMap<>();
        for (int i = 1; i < blocks.length; i++) {
            String[] words = SPACE.split(blocks[i], blocks[i].startsWith("param") ? 3 : 2);
            if (words[0].equals("param") && words.length == 3) {
                parameters.put(words[1], plain(words[2]));
            } else if (words[0].equals("return") && words.length == 2 && description.isEmpty()) {
                description = plain(words[1]);
            }
        }
        return new Javadoc(description, parameters);
    }

    String parameter(String name) {
        return parameters.getOrDefault(name, "");
    }

    private static String withoutInlineTags(String comment) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (int start = comment.indexOf("{@"); start >= 0; start = comment.indexOf("{@", from)) {
            int end = closingBrace(comment, start);
            if (end < 0) {
                break;
            }
            String[] words = SPACE.split(comment.substring(start + 2, end).strip(), 2);
            text.append(comment, from, start).append(inline(words[0], words.length == 2 ? words[1] : ""));
            from = end + 1;
        }
        return text.append(comment, from, comment.length()).toString();
    }

    private static int closingBrace(String comment, int start) {
        int depth = 0;
        for (int i = start; i < comment.length(); i++) {
            if (comment.charAt(i) == '{') {
                depth++;
            } else if (comment.charAt(i) == '}' && --depth == 0) {
                return i;
            }
        }
        return -1;
    }

    private static String inline(String tag, String content) {
        return switch (tag) {
            case "code", "snippet" -> "`" + asHtml(content) + "`";
            case "literal" -> asHtml(content);
            case "link", "linkplain", "value" -> labelOf(content);
            default -> withoutInlineTags(content);
        };
    }

    /** Keeps literal text from being taken for markup, or for a block tag, by the steps that follow. */
    private static String asHtml(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("@", "&#64;");
    }

    private static String labelOf(String link) {
        int parenthesis = link.indexOf('(');
        String reference = SPACE.split(link, 2)[0];
        if (parenthesis >= 0 && parenthesis < reference.length() && link.indexOf(')') > parenthesis) {
            reference = link.substring(0, link.indexOf(')') + 1);
        }
        String label = link.substring(reference.length()).strip();
        return label.isEmpty()
                ? (reference.startsWith("#") ? reference.substring(1) : reference).replace('#', '.')
                : withoutInlineTags(label);
    }

    private static String plain(String html) {
        String text = html;
        if (text.indexOf('<') >= 0) {
            text = CODE_TAG.matcher(text).replaceAll("`");
            text = INLINE_HTML.matcher(text).replaceAll("");
            text = BLOCK_HTML.matcher(text).replaceAll(" ");
        }
        text = ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(decoded(entity.group(1))));
        return SPACE.matcher(text).replaceAll(" ").strip();
    }

    private static String decoded(String entity) {
        return entity.startsWith("#")
                ? Character.toString(Integer.parseInt(entity.substring(1)))
                : ENTITIES.getOrDefault(entity, "");
    }
}
