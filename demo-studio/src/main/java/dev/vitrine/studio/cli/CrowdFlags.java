package dev.vitrine.studio.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the {@code crowd} example. */
final class CrowdFlags {
    @Option(names = "--count", paramLabel = "N", description = "How many people: 1 to 1000000. Default: 500.")
    int count = 500;

    @Option(
            names = "--people",
            paramLabel = "DIR",
            description = "Takes BODY_lodN and BODY_clothN files from a folder, and its other models as clips.")
    @Nullable
    Path people;
}
