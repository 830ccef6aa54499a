package dev.filterable.tck.internal.recording;

import dev.filterable.tck.result.CannotRunException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** The files in a recording's folder that WireMock serves from. */
record RecordingFiles(Path folder) {
    static final String MAPPINGS = "mappings";
    static final String BODIES = "__files";

    private static final Pattern OWN_MAPPINGS = Pattern.compile("tck(-[0-9a-f]{20}-\\d+)?\\.json");
    private static final Pattern OWN_BODIES = Pattern.compile("tck-(bodies\\.hbs|document-\\d+\\.gz)");
    private static final Pattern ANY_MAPPINGS = Pattern.compile(".*\\.json");

    Path mappings() {
        return folder.resolve(MAPPINGS).resolve("tck.json");
    }

    Path template() {
        return folder.resolve(BODIES).resolve(BodyTemplate.FILE);
    }

    static String documentName(int number) {
        return "tck-document-" + number + ".gz";
    }

    void writeDocument(int number, String text) {
        Path file = folder.resolve(BODIES).resolve(documentName(number));
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (OutputStream gzip = new GZIPOutputStream(bytes)) {
                gzip.write(text.getBytes(StandardCharsets.UTF_8));
            }
            Files.createDirectories(folder.resolve(BODIES));
            Files.write(file, bytes.toByteArray());
        } catch (IOException e) {
            throw new CannotRunException("Cannot write " + file + ": " + e, e);
        }
    }

    /** Removes an earlier recording of either version, and leaves any other file alone. */
    void removeOwn() {
        try {
            for (Path file : find(OWN_MAPPINGS, 1)) {
                Files.delete(file);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new CannotRunException("Cannot replace the recording in " + folder + ": " + e, e);
        }
    }

    /** A digest of the results and of every file that can decide an answer. Git may change line ends freely. */
    String digestWith(String results) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(results.getBytes(StandardCharsets.UTF_8));
            for (Path file : find(ANY_MAPPINGS, Integer.MAX_VALUE)) {
                String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
                digest.update((file.getFileName() + "\n" + bytes.replace("\r\n", "\n"))
                        .getBytes(StandardCharsets.ISO_8859_1));
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | UncheckedIOException e) {
            throw new CannotRunException("Cannot read the recording in " + folder + ": " + e, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private List<Path> find(Pattern mappings, int depth) throws IOException {
        List<Path> files = new ArrayList<>(named(mappings, folder.resolve(MAPPINGS), depth));
        files.addAll(named(OWN_BODIES, folder.resolve(BODIES), 1));
        return files;
    }

    private static List<Path> named(Pattern name, Path directory, int depth) throws IOException {
        if (!Files.isDirectory(directory)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(directory.toRealPath(), depth)) {
            return files.filter(Files::isRegularFile)
                    .filter(file ->
                            name.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted()
                    .toList();
        }
    }
}
