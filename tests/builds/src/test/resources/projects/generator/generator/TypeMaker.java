package generator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Another processor, which makes the types that the "generated" project uses, over two rounds. */
@SupportedAnnotationTypes("*")
public final class TypeMaker extends AbstractProcessor {
    private int round;

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment environment) {
        round++;
        if (round == 1) {
            write("Colour", "public enum Colour { RED, GREEN }");
            write("Base", "public class Base<K> { public K id; }");
        } else if (round == 2) {
            write("Maker", "@dev.filterable.Filterable public record Maker(long id, String name) {}");
            write(
                    "Letters",
                    """
                    public class Letters implements dev.filterable.ValueConverter<Character, String> {
                        public String toFilterValue(Character letter) { return letter.toString(); }
                        public Character fromFilterValue(String text) { return text.charAt(0); }
                    }""");
        }
        return false;
    }

    private void write(String name, String declaration) {
        try (Writer out = processingEnv.getFiler().createSourceFile("made." + name).openWriter()) {
            out.write("package made;\n" + declaration + "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
