package dev.filterable.tck.internal.cli;

import dev.filterable.tck.internal.dialect.Dialects;
import dev.filterable.tck.internal.fixture.Inventory;
import dev.filterable.tck.internal.fixture.InventorySql;
import dev.filterable.tck.internal.http.HttpProxy;
import dev.filterable.tck.internal.http.UserHeaders;
import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.rules.KnownDefects;
import dev.filterable.tck.internal.rules.Rule;
import dev.filterable.tck.internal.rules.Rules;
import dev.filterable.tck.result.CannotRunException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

@Command(
        name = "filterable-tck",
        description = "Proves a server's list filters right or wrong.",
        subcommands = RunCommand.class,
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:conforms", "1:does not conform", "2:could not run"})
public final class Main {
    private static final int COULD_NOT_RUN = 2;

    private final PrintWriter out;

    private Main(PrintWriter out) {
        this.out = out;
    }

    public static void main(String[] args) {
        if (List.of(args).contains("run")) {
            ShortLivedJvm.limitOptimizingCompiler();
        }
        UserHeaders.allowRestricted();
        HttpProxy.allowLoginForTunnels();
        System.exit(execute(writer(System.out), writer(System.err), args));
    }

    /** Data is shown as it is, also where the locale knows only ASCII. */
    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }

    /** Runs a command and gives its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        try {
            return new CommandLine(new Main(out))
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((e, unused) -> refuse(err, describe(e)))
                    .setExecutionExceptionHandler((e, command, parsed) -> stop(err, e))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            // Left alone, the JVM would exit with 1, which means "does not conform".
            return refuse(err, "The kit ran out of memory. Give Java more with -Xmx, or lower --budget.");
        } finally {
            out.flush();
        }
    }

    /** A stray word may be the tail of an unquoted header, so only the names of options are repeated. */
    private static String describe(ParameterException e) {
        String help = " Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
        if (!(e instanceof UnmatchedArgumentException unmatched)) {
            return String.valueOf(e.getMessage()).replaceAll("(found '--header)=.*", "$1'") + "." + help;
        }
        return unmatched.getUnmatched().stream()
                        .findFirst()
                        .map(word -> Texts.split(word, "=").get(0))
                        .filter(word -> word.matches("--[a-z-]{1,30}"))
                        .map(option -> "There is no option " + option + ".")
                        .orElse("A word belongs to no command or option. Is a value with spaces unquoted?")
                + help;
    }

    private static int stop(PrintWriter err, Exception e) {
        if (e instanceof CannotRunException) {
            return refuse(err, String.valueOf(e.getMessage()));
        }
        e.printStackTrace(err);
        return refuse(err, "The kit itself failed. Please report this, with the lines above.");
    }

    private static int refuse(PrintWriter err, String message) {
        err.println(Texts.excerpt(message, 1000));
        err.flush();
        return COULD_NOT_RUN;
    }

    @Command(name = "rules", description = "Lists the rules, each in a sentence.")
    int rules(
            @Option(names = "--dialect", paramLabel = "D", description = "Only this dialect's rules.") @Nullable
                    String dialect) {
        for (String name : dialect == null
                ? Dialects.names()
                : List.of(Dialects.named(dialect).name())) {
            for (Rule rule : Rules.of(name)) {
                out.printf("%-26s %-8s %s%n", rule.id(), rule.advice() ? "advice" : "required", rule.summary());
            }
        }
        return 0;
    }

    @Command(name = "explain", description = "Prints a rule as the specification words it.")
    int explain(@Parameters(paramLabel = "RULE", description = "Such as awx.not.") String id) {
        Rule rule = Dialects.rule(id)
                .orElseThrow(
                        () -> new CannotRunException("There is no rule '" + id + "'. The command 'rules' lists them."));
        out.printf("%s: %s%n%n%s%n", rule.id(), rule.summary(), rule.text());
        if (rule.advice()) {
            out.printf("%nThis rule is advice: it fails a run only under --strict.%n");
        }
        KnownDefects.notesOn(rule).forEach(note -> out.printf("%n%s%n", note));
        return 0;
    }

    @Command(name = "export", description = "Writes the fixture as inventory.json and inventory.sql.")
    int export(@Parameters(paramLabel = "DIR", description = "The folder to write to.") Path folder) {
        TextFiles.write(folder.resolve("inventory.json"), Inventory.json());
        TextFiles.write(folder.resolve("inventory.sql"), InventorySql.script());
        out.println("Wrote inventory.json and inventory.sql to " + folder);
        return 0;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"filterable-tck " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
