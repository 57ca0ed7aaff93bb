package dev.vitrine.benchmarks.soak;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** What the process holds after a collection, on Linux. Resident memory includes the driver's and the importer's. */
public record Footprint(long heapMiB, long residentMiB, long threads, long files) {
    /** How many are taken in a run. */
    public static final int SAMPLES = 20;

    public static Footprint take() throws IOException, InterruptedException {
        for (int round = 0; round < 2; round++) {
            Thread.sleep(700);
            System.gc();
        }
        long resident = status(ProcessHandle.current(), "VmRSS");
        for (ProcessHandle child : ProcessHandle.current().descendants().toList()) {
            resident += status(child, "VmRSS");
        }
        try (Stream<Path> files = Files.list(Path.of("/proc/self/fd"))) {
            return new Footprint(
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20,
                    resident >> 10,
                    status(ProcessHandle.current(), "Threads"),
                    files.count());
        }
    }

    private static long status(ProcessHandle process, String name) throws IOException {
        return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                .filter(line -> line.startsWith(name + ":"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
    }

    /** Prints the medians of the second and the last quarter, and returns whether none has grown by more than a tenth. */
    public static boolean reportGrowth(List<Footprint> run) {
        return Stream.of(
                        isFlat("heap, MiB", run, Footprint::heapMiB),
                        isFlat("resident, MiB", run, Footprint::residentMiB),
                        isFlat("threads", run, Footprint::threads),
                        isFlat("open files", run, Footprint::files))
                .allMatch(flat -> flat);
    }

    private static boolean isFlat(String name, List<Footprint> run, ToLongFunction<Footprint> figure) {
        long early = median(run.subList(run.size() / 4, run.size() / 2), figure);
        long late = median(run.subList(run.size() * 3 / 4, run.size()), figure);
        System.out.println(name + ": " + early + " to " + late);
        return late <= 1.1 * early;
    }

    private static long median(List<Footprint> part, ToLongFunction<Footprint> figure) {
        return part.stream().mapToLong(figure).sorted().toArray()[part.size() / 2];
    }
}
