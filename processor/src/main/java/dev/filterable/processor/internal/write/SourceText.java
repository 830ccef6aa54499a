package dev.filterable.processor.internal.write;

import com.palantir.javapoet.CodeBlock;
import java.util.Collection;
import java.util.HexFormat;

/** Keeps users' text as text in generated Java. */
final class SourceText {
    private SourceText() {}

    /** Returns text that can neither end a comment, nor start a tag or a Unicode escape. */
    static String forJavadoc(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("@", "&#64;")
                .replace("\\", "&#92;")
                .replace("*/", "*&#47;")
                .replace('\r', ' ')
                .replace('\n', ' ');
    }

    static CodeBlock literals(Collection<String> texts) {
        return texts.stream().map(text -> CodeBlock.of("$S", text)).collect(CodeBlock.joining(",$W"));
    }

    /** Escapes all that is not ASCII, so that the file means the same whatever encoding the build uses. */
    static String ascii(String source) {
        StringBuilder ascii = new StringBuilder(source.length());
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            if (c < 0x7f) {
                ascii.append(c);
            } else {
                ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return ascii.toString();
    }
}
