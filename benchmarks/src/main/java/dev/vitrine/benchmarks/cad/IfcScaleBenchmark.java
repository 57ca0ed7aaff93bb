package dev.vitrine.benchmarks.cad;

import dev.vitrine.asset.ModelLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Loads generated IFC files of 20 and 200 MB in turn, in a JVM with 2 GiB of heap, and prints the medians. */
public final class IfcScaleBenchmark {
    private static final int ROUNDS = 3;

    private IfcScaleBenchmark() {}

    /** With no arguments it writes the files, and starts the JVM that gets their names. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 2) {
            measure(Path.of(arguments[0]), Path.of(arguments[1]));
            return;
        }
        Path small = Files.createTempFile("small", ".ifc");
        Path large = Files.createTempFile("large", ".ifc");
        try {
            LargeIfc.write(small, 20_000_000);
            LargeIfc.write(large, 200_000_000);
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            var command = new ProcessBuilder(
                    java,
                    "-Xmx2g",
                    "-cp",
                    System.getProperty("java.class.path"),
                    IfcScaleBenchmark.class.getName(),
                    small.toString(),
                    large.toString());
            if (command.inheritIO().start().waitFor() != 0) {
                throw new IOException("The files did not load within 2 GiB of heap.");
            }
        } finally {
            Files.delete(small);
            Files.delete(large);
        }
    }

    private static void measure(Path small, Path large) throws IOException {
        double[] seconds = new double[ROUNDS];
        double[] ratios = new double[ROUNDS];
        // The JIT compiler settles in these.
        seconds(small);
        seconds(large);
        for (int i = 0; i < ROUNDS; i++) {
            double tenth = seconds(small);
            seconds[i] = seconds(large);
            ratios[i] = seconds[i] / tenth;
        }
        Arrays.sort(seconds);
        Arrays.sort(ratios);
        System.out.printf(
                Locale.ROOT,
                "200 MB within 2 GiB of heap: %.1f s, %.1f times the time of 20 MB (%.1f to %.1f)%n",
                seconds[ROUNDS / 2],
                ratios[ROUNDS / 2],
                ratios[0],
                ratios[ROUNDS - 1]);
    }

    private static double seconds(Path file) throws IOException {
        System.gc();
        long start = System.nanoTime();
        new ModelLoader().load(file);
        return (System.nanoTime() - start) / 1e9;
    }
}
