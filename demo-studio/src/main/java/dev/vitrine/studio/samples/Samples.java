package dev.vitrine.studio.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes every sample into a folder. */
final class Samples {
    private Samples() {}

    static List<Sample> all() {
        return List.of(Orrery.sample(), Atrium.sample(), Figure.sample(), Figure.runClip());
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments.length > 0 ? arguments[0] : "data"));
        for (Sample sample : all()) {
            Path file = Files.write(folder.resolve(sample.name() + ".glb"), GlbWriter.write(sample));
            System.out.println(file + ": " + Files.size(file) + " bytes");
        }
    }
}
