package dev.vitrine.asset.internal.worker;

import dev.vitrine.asset.DirectImport;
import dev.vitrine.asset.bench.BinarySheets;
import dev.vitrine.asset.bench.DxfSheets;
import dev.vitrine.asset.bench.ObjSheets;
import dev.vitrine.asset.bench.OffSheets;
import dev.vitrine.asset.bench.ThreeMfSheets;
import dev.vitrine.asset.bench.X3dSheets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;

/**
 * Measures how loading grows from a file of 10 MB to one of 100 MB, and holds the large one's time against Assimp's and
 * against loading in process. Runs alternate, and medians are printed. Peak memory is the worker's, on Linux. The
 * arguments are extensions; by default all.
 */
final class LoadBenchmark {
    private static final int ROUNDS = 3;

    /** The JIT compiler needs about three loads to settle. */
    private static final int WARM_UPS = 3;

    private static final Duration LIMIT = Duration.ofMinutes(10);

    /** What makes of Assimp's import a mesh that can be drawn, as ours is. */
    private static final int ASSIMP_STEPS =
            Assimp.aiProcess_Triangulate | Assimp.aiProcess_JoinIdenticalVertices | Assimp.aiProcess_GenSmoothNormals;

    private static final Map<String, Sheets> FORMATS = new TreeMap<>(Map.of(
            "3mf", ThreeMfSheets::write,
            "dxf", DxfSheets::write,
            "obj", ObjSheets::write,
            "off", OffSheets::write,
            "ply", BinarySheets::write,
            "stl", BinarySheets::write,
            "wrl", X3dSheets::write,
            "x3d", X3dSheets::write));

    private LoadBenchmark() {}

    private interface Sheets {
        void write(Path file, long aboutBytes) throws IOException;
    }

    /** One load by a worker: its seconds, and the worker's peak MiB since it started. */
    private record Load(double seconds, double peak) {}

    private record Round(Load small, Load first, Load large, double inProcess, double assimp) {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.println(
                "| format | seconds for 100 MB, first and again | times as fast as Assimp, the same | against loading in process | peak MiB | time, 100 against 10 MB | memory, 100 against 10 MB |");
        for (String type : arguments.length == 0 ? FORMATS.keySet() : List.of(arguments)) {
            Sheets sheets = Objects.requireNonNull(FORMATS.get(type), type + " is none of " + FORMATS.keySet());
            Path small = Files.createTempFile("small", "." + type);
            Path large = Files.createTempFile("large", "." + type);
            try {
                sheets.write(small, 10_000_000);
                sheets.write(large, 100_000_000);
                report(type, small, large);
            } finally {
                Files.delete(small);
                Files.delete(large);
            }
        }
    }

    private static void report(String type, Path small, Path large) throws IOException, InterruptedException {
        for (int i = 0; i < WARM_UPS; i++) {
            DirectImport.inProcess(DirectImport.request(small));
        }
        var rounds = new ArrayList<Round>();
        for (int i = 0; i < ROUNDS; i++) {
            rounds.add(round(small, large));
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f, %.2f | %.2f, %.2f | %.2f | %.0f | %.1f | %.1f |%n",
                type,
                median(rounds, round -> round.first.seconds),
                median(rounds, round -> round.large.seconds),
                median(rounds, round -> round.assimp / round.first.seconds),
                median(rounds, round -> round.assimp / round.large.seconds),
                median(rounds, round -> round.large.seconds / round.inProcess),
                median(rounds, round -> round.large.peak),
                median(rounds, round -> round.large.seconds / round.small.seconds),
                median(rounds, round -> round.large.peak / round.small.peak));
    }

    private static double median(List<Round> rounds, ToDoubleFunction<Round> figure) {
        return rounds.stream().mapToDouble(figure).sorted().toArray()[rounds.size() / 2];
    }

    /**
     * A new worker warms up on the small file. Its first large load also grows its heap, so the sizes are compared after that.
     * The peaks are those of each file's first load.
     */
    private static Round round(Path small, Path large) throws IOException, InterruptedException {
        var workers = new WorkerPool(LIMIT);
        double smallPeak = load(workers, small).peak;
        for (int i = 1; i < WARM_UPS; i++) {
            load(workers, small);
        }
        Load first = load(workers, large);
        var ofSmall = new Load(load(workers, small).seconds, smallPeak);
        var ofLarge = new Load(load(workers, large).seconds, first.peak);
        worker().ifPresent(process -> {
            process.destroyForcibly();
            process.onExit().join();
        });
        long start = System.nanoTime();
        DirectImport.inProcess(DirectImport.request(large));
        return new Round(ofSmall, first, ofLarge, (System.nanoTime() - start) / 1e9, assimpSeconds(large));
    }

    private static Optional<ProcessHandle> worker() {
        return ProcessHandle.current().children().findFirst();
    }

    private static Load load(WorkerPool workers, Path file) throws IOException, InterruptedException {
        long start = System.nanoTime();
        workers.read(DirectImport.request(file), LIMIT, fraction -> {})
                .orElseThrow()
                .toModel();
        double seconds = (System.nanoTime() - start) / 1e9;
        Path status = Path.of("/proc/" + worker().orElseThrow().pid() + "/status");
        Matcher peak =
                Pattern.compile("VmHWM:\\s*(\\d+)").matcher(Files.exists(status) ? Files.readString(status) : "");
        return new Load(seconds, peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : Double.NaN);
    }

    /** Returns NaN if Assimp does not read the file. */
    private static double assimpSeconds(Path file) {
        long start = System.nanoTime();
        AIScene scene = Assimp.aiImportFile(file.toString(), ASSIMP_STEPS);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (scene == null) {
            return Double.NaN;
        }
        Assimp.aiReleaseImport(scene);
        return seconds;
    }
}
