package dev.vitrine.benchmarks.table;

import static dev.vitrine.benchmarks.scene.SceneDescription.HEIGHT;
import static dev.vitrine.benchmarks.scene.SceneDescription.WIDTH;

import dev.vitrine.benchmarks.scene.CorpusScenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Times whole processes that turn a small textured GLB into a PNG: {@code ./studio render} and F3D. */
final class FirstPicture {
    static final String NAME = "first-picture";

    private static final double TARGET = 0.8;
    private static final long LIMIT_MINUTES = 10;

    private FirstPicture() {}

    static Row measure(int rounds) throws IOException, InterruptedException {
        String model = CorpusScenes.file("gltf-samples/CesiumMan/glTF-Binary/CesiumMan.glb")
                .toString();
        var rates = new LinkedHashMap<String, List<Double>>();
        var sides = new ArrayList<>(List.of(Row.OURS, "f3d"));
        // Round 0 builds the studio and fills both sides' caches.
        for (int round = 0; round <= rounds; round++) {
            for (String side : sides) {
                Path picture = TableCommand.PICTURES.resolve(NAME + "-" + side + ".png");
                List<String> command = side.equals(Row.OURS)
                        ? List.of(
                                "./studio",
                                "render",
                                "--samples=1",
                                model,
                                "--size",
                                WIDTH + "x" + HEIGHT,
                                "-o",
                                picture.toString())
                        : List.of(
                                "f3d",
                                "--dry-run",
                                "--resolution=" + WIDTH + "," + HEIGHT,
                                "--output=" + picture,
                                model);
                double seconds = time(command, picture, TableCommand.OUTPUT.resolve(side + ".log"));
                if (round > 0) {
                    rates.computeIfAbsent(side, name -> new ArrayList<>()).add(1 / seconds);
                    System.err.printf(Locale.ROOT, "  %-23s %7.2f s%n", side, seconds);
                }
            }
            Collections.reverse(sides);
        }
        return new Row(NAME, TARGET, rates, null);
    }

    private static double time(List<String> command, Path picture, Path log) throws IOException, InterruptedException {
        Files.deleteIfExists(picture);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean ended = process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES);
        double seconds = (System.nanoTime() - start) / 1e9;
        process.destroyForcibly();
        if (!ended || process.exitValue() != 0 || !Files.exists(picture)) {
            throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(log));
        }
        return seconds;
    }
}
