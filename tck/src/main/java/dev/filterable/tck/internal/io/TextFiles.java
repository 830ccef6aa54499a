package dev.filterable.tck.internal.io;

import dev.filterable.tck.result.CannotRunException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Text files as editors and shells on any system save them. */
public final class TextFiles {
    private TextFiles() {}

    /** Reads UTF-8 or UTF-16, with or without a byte order mark, and gives {@code \n} line ends. */
    public static String read(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            String text =
                    charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return withoutMark(text).replace("\r\n", "\n").replace('\r', '\n');
        } catch (NoSuchFileException e) {
            throw new CannotRunException(file + " does not exist.", e);
        } catch (CharacterCodingException e) {
            throw new CannotRunException(file + " is neither UTF-8 nor UTF-16. Save it as UTF-8.", e);
        } catch (IOException e) {
            throw new CannotRunException("Cannot read " + file + ": " + e, e);
        }
    }

    public static String withoutMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = bytes[0] & 0xFF;
        int second = bytes[1] & 0xFF;
        if (first == 0 || (first == 0xFE && second == 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        if (second == 0 || (first == 0xFF && second == 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    /** Writes UTF-8, making the folder if need be. */
    public static void write(Path file, String text) {
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(file, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new CannotRunException("Cannot write " + file + ": " + e, e);
        }
    }

    /** A file that ships in the jar, named from the kit's root package. */
    public static String resource(String name) {
        try (InputStream in = TextFiles.class.getResourceAsStream("/dev/filterable/tck/" + name)) {
            if (in == null) {
                throw new IllegalStateException("The jar lacks " + name);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
