package dev.vitrine.studio.cli;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.studio.doctor.Check;
import dev.vitrine.studio.doctor.StudioProcess;
import dev.vitrine.studio.doctor.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The process in which {@code doctor} runs one check on one device, and both ends of how they talk. Not for users. */
@Command(name = DoctorCheckCommand.NAME, hidden = true)
final class DoctorCheckCommand implements Callable<Integer> {
    static final String NAME = "doctor-check";

    /** Sets the verdict's line apart from what drivers print. */
    private static final String MARK = "vitrine-verdict\t";

    private final Terminal terminal;
    private final DeviceFlags device;

    @Parameters(index = "0")
    private String check = "";

    @Parameters(index = "1")
    private String key = "";

    @Parameters(index = "2", arity = "0..1")
    private @Nullable Path picture;

    DoctorCheckCommand(Terminal terminal, DeviceFlags device) {
        this.terminal = terminal;
        this.device = device;
    }

    static Check named(String name) {
        return Check.all().stream()
                .filter(check -> check.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Failure(
                        Failure.USAGE,
                        Check.all().stream()
                                .map(Check::name)
                                .collect(Collectors.joining(", ", "There is no check '" + name + "'; try ", "."))));
    }

    /** Names a device to another process, where the order of the drivers may differ, and tells equal cards apart. */
    static String key(String name, List<String> earlierNames) {
        return Integer.toHexString(name.hashCode()) + "." + Collections.frequency(earlierNames, name);
    }

    static List<String> arguments(Check check, String key, @Nullable Path picture) {
        return picture == null
                ? List.of(NAME, check.name(), key)
                : List.of(NAME, check.name(), key, picture.toAbsolutePath().toString());
    }

    /** A right picture does not excuse a process that then fails, crashes or hangs. */
    static Verdict verdictOf(StudioProcess process) {
        Optional<Verdict> told = process.out().stream()
                .filter(line -> line.contains(MARK))
                .map(line -> line.substring(line.indexOf(MARK) + MARK.length()).split("\t", 2))
                .map(words -> new Verdict(Verdict.Kind.valueOf(words[0]), words[1]))
                .findFirst();
        return process.death()
                .or(() -> told.filter(verdict ->
                        verdict.kind().isFailure() || process.status().orElseThrow() == 0))
                .orElseGet(() -> new Verdict(
                        Verdict.Kind.FAILED, "Exit status " + process.status().orElseThrow() + "."));
    }

    @Override
    public Integer call() {
        device.startChecks();
        Verdict verdict = named(check).run(gpu(), judged -> {
            if (picture != null) {
                Outputs.savePicture(judged, picture);
            }
        });
        terminal.result(MARK + verdict.kind() + "\t" + verdict.detail().replaceAll("\\s+", " "));
        return 0;
    }

    private Gpu gpu() {
        List<String> names = new ArrayList<>();
        for (Gpu gpu : Gpu.all()) {
            if (key(gpu.name(), names).equals(key)) {
                return gpu;
            }
            names.add(gpu.name());
        }
        throw new Failure(Failure.UNAVAILABLE, "The device is no longer listed; there are " + names + ".");
    }
}
