package dev.vitrine.asset.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.DirectImport;
import dev.vitrine.asset.internal.load.ImportRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Measures how loading grows from one million triangles to ten million, and what the worker process adds to it. Runs
 * alternate, and the medians are printed. Peak memory is the worker's, on Linux.
 */
final class LoadBenchmark {
    private static final int ROUNDS = 5;

    /** The JIT compiler needs about three loads to settle. */
    private static final int WARM_UPS = 3;

    private static final Duration LIMIT = Duration.ofMinutes(10);

    private LoadBenchmark() {}

    private record Result(double isolated, double inProcess, double peakMebibytes) {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        for (String type : List.of("ply", "stl")) {
            List<Path> files = List.of(write(type, 708), write(type, 2237));
            List<List<Result>> results = List.of(new ArrayList<>(), new ArrayList<>());
            for (int run = 0; run < ROUNDS * 2; run++) {
                results.get(run % 2).add(measure(files.get(run % 2), files.get(0)));
            }
            for (int size = 0; size < 2; size++) {
                List<Result> runs = results.get(size);
                System.out.printf(
                        Locale.ROOT,
                        "%s %2dM: %.2f s, %.2f times the time in process, peak %.0f MiB%n",
                        type,
                        size == 0 ? 1 : 10,
                        median(runs, Result::isolated),
                        median(runs, run -> run.isolated / run.inProcess),
                        median(runs, Result::peakMebibytes));
                Files.delete(files.get(size));
            }
        }
    }

    private static double median(List<Result> runs, ToDoubleFunction<Result> figure) {
        return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
    }

    /** Times a load once both processes have warmed up on the small file; the peak is that of a new worker's first. */
    private static Result measure(Path file, Path small) throws IOException, InterruptedException {
        ImportRequest request = DirectImport.request(file);
        var workers = new WorkerPool(LIMIT);
        workers.read(request, LIMIT, fraction -> {});
        ProcessHandle worker = ProcessHandle.current().children().findFirst().orElseThrow();
        Path status = Path.of("/proc/" + worker.pid() + "/status");
        Matcher peak =
                Pattern.compile("VmHWM:\\s*(\\d+)").matcher(Files.exists(status) ? Files.readString(status) : "");
        for (int i = 0; i < WARM_UPS; i++) {
            workers.read(DirectImport.request(small), LIMIT, fraction -> {})
                    .orElseThrow()
                    .toModel();
            DirectImport.inProcess(DirectImport.request(small));
        }
        long start = System.nanoTime();
        workers.read(request, LIMIT, fraction -> {}).orElseThrow().toModel();
        long isolated = System.nanoTime() - start;
        worker.destroyForcibly();
        worker.onExit().join();
        start = System.nanoTime();
        DirectImport.inProcess(request);
        return new Result(
                isolated / 1e9,
                (System.nanoTime() - start) / 1e9,
                peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : Double.NaN);
    }

    /** Writes a wavy sheet of {@code side} × {@code side} vertices as a binary file. */
    private static Path write(String type, int side) throws IOException {
        boolean ply = type.equals("ply");
        int triangles = (side - 1) * (side - 1) * 2;
        ByteBuffer out = ByteBuffer.allocate(84 + triangles * 50);
        out.order(ByteOrder.LITTLE_ENDIAN);
        if (ply) {
            out.put(("ply\nformat binary_little_endian 1.0\nelement vertex " + side * side
                            + "\nproperty float x\nproperty float y\nproperty float z\nelement face " + triangles
                            + "\nproperty list uchar int vertex_indices\nend_header\n")
                    .getBytes(UTF_8));
            IntStream.range(0, side * side).forEach(vertex -> putVertex(out, vertex, side));
        } else {
            out.position(80).putInt(triangles);
        }
        for (int i = 0; i < triangles; i++) {
            int first = i / 2 + i / 2 / (side - 1);
            int[] corners = {first + 1, first + side + i % 2, first + i % 2 * side};
            if (ply) {
                out.put((byte) 3).putInt(corners[0]).putInt(corners[1]).putInt(corners[2]);
            } else {
                out.position(out.position() + 12);
                Arrays.stream(corners).forEach(vertex -> putVertex(out, vertex, side));
                out.putShort((short) 0);
            }
        }
        return Files.write(Files.createTempFile("sheet", "." + type), Arrays.copyOf(out.array(), out.position()));
    }

    private static void putVertex(ByteBuffer out, int vertex, int side) {
        int row = vertex / side;
        float x = (float) (vertex % side) / side;
        float z = (float) row / side;
        out.putFloat(x)
                .putFloat((float) (0.05 * Math.sin(x * 30) * Math.cos(z * 20)))
                .putFloat(z);
    }
}
