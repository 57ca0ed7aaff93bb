package dev.vitrine.benchmarks.table;

import dev.vitrine.benchmarks.side.Case;
import dev.vitrine.benchmarks.side.OffScreenRun;
import dev.vitrine.benchmarks.side.Trial;
import dev.vitrine.view.Presentation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the table. Exits with 0 when every case could be measured, whatever its ratio; 1 if not; 2 for wrong usage. */
@Command(
        name = "benchmarks/run",
        description = "Measures Vitrine against jMonkeyEngine, JavaFX 3D, F3D, Open CASCADE and IfcOpenShell.",
        footer = "Other benchmarks, by name: ${sys:vitrine.benchmarks}",
        sortOptions = false)
public final class TableCommand implements Callable<Integer> {
    static final Path OUTPUT = Path.of("benchmarks/target");
    static final Path PICTURES = OUTPUT.resolve("pictures");

    @Parameters(
            paramLabel = "CASE",
            description =
                    "dense, dense-exact, parts, moving, interior, gpucull, first-picture, colors, step, ifc; by default all")
    private List<String> names = new ArrayList<>();

    @Option(names = "--quick", description = "fewer frames and rounds")
    private boolean quick;

    @Option(names = "--ours", description = "our side alone, off screen and briefly: frame time and SSIM")
    private boolean ours;

    @Option(names = "--frames", description = "frames in a lap of the camera's path (24; quick: 6; ours: 12)")
    private @Nullable Integer frames;

    @Option(names = "--seconds", description = "least time to warm up, and to measure (4; quick: 1.5)")
    private @Nullable Double seconds;

    @Option(names = "--rounds", description = "runs of each side (5; quick: 2)")
    private @Nullable Integer rounds;

    @Option(names = "--samples", description = "samples a pixel on every side: 1, the default, or 4")
    private int samples = 1;

    @Option(names = "--presentation", description = "of our Swing viewport: composited, the default, or native")
    private Presentation presentation = Presentation.COMPOSITED;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "shows this")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new TableCommand())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        boolean brief = quick || ours;
        var trial = new Trial(
                Objects.requireNonNullElse(frames, ours ? 12 : quick ? 6 : 24),
                Objects.requireNonNullElse(seconds, brief ? 1.5 : 4.0),
                samples);
        int roundCount = Objects.requireNonNullElse(rounds, brief ? 2 : 5);
        require(trial.frames() >= 3 && trial.frames() <= 500, "--frames must be from 3 to 500, not " + frames);
        require(trial.seconds() >= 0 && trial.seconds() <= 300, "--seconds must be from 0 to 300, not " + seconds);
        require(roundCount >= 1, "--rounds must be 1 or more, not " + rounds);
        require(samples == 1 || samples == 4, "--samples must be 1 or 4, as in JavaFX, not " + samples);
        var cases = new LinkedHashMap<String, Case>();
        Arrays.stream(Case.values()).forEach(chosen -> cases.put(chosen.label(), chosen));
        var known = new ArrayList<>(cases.keySet());
        if (!ours) {
            known.add(FirstPicture.NAME);
            known.add(ManyColors.NAME);
            Arrays.stream(CadRates.values()).map(CadRates::label).forEach(known::add);
        }
        names.forEach(name -> require(known.contains(name), name + " is none of " + String.join(", ", known)));
        Files.createDirectories(PICTURES);
        var rows = new ArrayList<Row>();
        int status = 0;
        for (String name : names.isEmpty() ? known : names) {
            Case chosen = cases.get(name);
            try {
                if (name.equals(FirstPicture.NAME)) {
                    rows.add(FirstPicture.measure(2 * roundCount + 1));
                } else if (name.equals(ManyColors.NAME)) {
                    rows.add(ManyColors.measure(trial, roundCount));
                } else if (chosen == null) {
                    rows.add(CadRates.valueOf(name.toUpperCase(Locale.ROOT)).measure(roundCount));
                } else if (ours) {
                    runAlone(chosen, trial);
                } else {
                    rows.add(FrameRates.measure(chosen, trial, roundCount, quick ? 1.1 : 2, presentation));
                }
            } catch (IOException | CompletionException e) {
                System.err.println(name + " could not be measured: " + e.getMessage());
                status = 1;
            }
        }
        if (!ours) {
            System.out.print(Report.table(rows));
            Files.writeString(OUTPUT.resolve("results.json"), Report.json(rows));
        }
        return status;
    }

    private static void runAlone(Case chosen, Trial trial) throws IOException {
        OffScreenRun.Result result = OffScreenRun.run(chosen, chosen.scene(), trial, PICTURES);
        System.out.printf(
                Locale.ROOT,
                "%-12s %7.1f ms a frame, SSIM worst %.4f, mean %.4f%s (%s)%n",
                chosen.label(),
                result.milliseconds(),
                result.worst(),
                result.mean(),
                result.keepsPicture() ? "" : " PICTURE NOT KEPT",
                result.device());
    }

    private void require(boolean condition, String message) {
        if (!condition) {
            throw new CommandLine.ParameterException(new CommandLine(this), message + ".");
        }
    }
}
