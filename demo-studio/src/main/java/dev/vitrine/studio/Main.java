package dev.vitrine.studio;

import dev.vitrine.studio.cli.StudioCommand;
import java.io.PrintWriter;

/** What {@code ./studio} starts. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // The engine's log reads like any other message: one line, with no time or stack trace.
        System.getProperties().putIfAbsent("java.util.logging.SimpleFormatter.format", "studio: %5$s%n");
        System.exit(StudioCommand.run(
                new PrintWriter(System.out, true, OutputCharset.of("stdout", System.getProperties())),
                new PrintWriter(System.err, true, OutputCharset.of("stderr", System.getProperties())),
                WindowsArguments.restore(arguments)));
    }
}
