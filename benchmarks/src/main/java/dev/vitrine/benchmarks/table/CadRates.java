package dev.vitrine.benchmarks.table;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.benchmarks.scene.CorpusScenes;
import dev.vitrine.cad.MeshTolerance;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Times reading and meshing the reference files of STEP or IFC. The peer is one process, which stays warm. */
enum CadRates {
    STEP("cad", 2, "opencascade", "step.tcl", size -> MeshTolerance.DEFAULT.chord() * size, "occt-draw", "-b", "-f"),
    /** Ours is a millimetre for curves of up to a metre, and a thousandth of larger ones. */
    IFC("bim", 3, "ifcopenshell", "ifc.py", size -> 0.001, System.getProperty("vitrine.ifc.python", "python3"));

    /** Our passes before the first that counts; the peers, which compile nothing as they run, get one. */
    private static final int WARM_UPS = 5;

    /** Both peers mesh with Open CASCADE, which gives a circle as many sides as ours at twice our angle. */
    private static final double DEGREES = 2 * Math.toDegrees(MeshTolerance.DEFAULT.angle());

    private final String folder;
    private final double target;
    private final String peer;
    private final String script;

    @SuppressWarnings("ImmutableEnumChecker") // It has no state.
    private final DoubleUnaryOperator chord;

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<String> command;

    /** A file, and the diagonal of its bounds. */
    private record Sample(Path file, double size) {}

    /** Reads all files, and returns their triangles. */
    private interface Pass {
        long run() throws IOException;
    }

    CadRates(String folder, double target, String peer, String script, DoubleUnaryOperator chord, String... command) {
        this.folder = folder;
        this.target = target;
        this.peer = peer;
        this.script = script;
        this.chord = chord;
        this.command = List.of(command);
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    Row measure(int rounds) throws IOException {
        List<Sample> samples = samples();
        Path copy = TableCommand.OUTPUT.resolve(script);
        try (InputStream text = requireNonNull(CadRates.class.getResourceAsStream(script))) {
            Files.write(copy, text.readAllBytes());
        }
        Process process = new ProcessBuilder(Stream.concat(command.stream(), Stream.of(copy.toString()))
                        .toList())
                .redirectError(TableCommand.OUTPUT.resolve(peer + ".log").toFile())
                .start();
        try {
            Map<String, Pass> sides = Map.of(Row.OURS, () -> ours(samples), peer, () -> theirs(samples, process));
            for (int i = 1; i < WARM_UPS; i++) {
                ours(samples);
            }
            var rates = new LinkedHashMap<String, List<Double>>();
            var order = new ArrayList<>(List.of(Row.OURS, peer));
            for (int round = 0; round <= rounds; round++) {
                for (String side : order) {
                    long start = System.nanoTime();
                    long triangles = requireNonNull(sides.get(side)).run();
                    double seconds = (System.nanoTime() - start) / 1e9;
                    if (round > 0) {
                        rates.computeIfAbsent(side, name -> new ArrayList<>()).add(samples.size() / seconds);
                        System.err.printf(Locale.ROOT, "  %-23s %7.2f s, %,d triangles%n", side, seconds, triangles);
                    }
                }
                Collections.reverse(order);
            }
            return new Row(label(), target, rates, null);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    private List<Sample> samples() throws IOException {
        String chosen = System.getenv("VITRINE_REFERENCE");
        Path home =
                (chosen != null ? Path.of(chosen) : CorpusScenes.file("").resolveSibling("reference")).resolve(folder);
        var samples = new ArrayList<Sample>();
        for (String line : Files.readAllLines(home.resolve("expected.jsonl"))) {
            JsonObject row = JsonParser.parseString(line).getAsJsonObject();
            double squared = row.getAsJsonArray("size").asList().stream()
                    .mapToDouble(side -> Math.pow(side.getAsDouble(), 2))
                    .sum();
            samples.add(new Sample(home.resolve(row.get("file").getAsString()), Math.sqrt(squared)));
        }
        return samples;
    }

    private static long ours(List<Sample> samples) throws IOException {
        long triangles = 0;
        for (Sample sample : samples) {
            triangles += new ModelLoader()
                    .load(sample.file).root().subtree().stream()
                            .map(SceneNode::geometry)
                            .filter(Objects::nonNull)
                            .mapToLong(Geometry::primitiveCount)
                            .sum();
        }
        return triangles;
    }

    private long theirs(List<Sample> samples, Process process) throws IOException {
        long triangles = 0;
        for (Sample sample : samples) {
            process.outputWriter().write(chord.applyAsDouble(sample.size) + "\t" + DEGREES + "\t" + sample.file + "\n");
            process.outputWriter().flush();
            String answer = process.inputReader()
                    .lines()
                    .filter(line -> line.startsWith("triangles "))
                    .findFirst()
                    .orElseThrow(() -> new IOException(
                            peer + " ended at " + sample.file + "; see " + TableCommand.OUTPUT.resolve(peer + ".log")));
            triangles += Long.parseLong(answer.substring("triangles ".length()).strip());
        }
        return triangles;
    }
}
