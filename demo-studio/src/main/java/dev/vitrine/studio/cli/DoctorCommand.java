package dev.vitrine.studio.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.vitrine.studio.doctor.Check;
import dev.vitrine.studio.doctor.StudioProcess;
import dev.vitrine.studio.doctor.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code doctor}: runs each check on each device. This process starts neither Vulkan nor a toolkit, so it outlives them. */
@Command(
        name = "doctor",
        description =
                "Tries this machine's devices and windows with scenes whose right pixels are known, for a bug report."
                        + " If a check fails, the exit status is 1.",
        customSynopsis = "studio doctor [--json] [--device INDEX|NAME] [--only CHECK,...]")
final class DoctorCommand implements Callable<Integer> {
    /** How many lines of a check's standard error the text shows; the JSON has all. */
    private static final int MESSAGES = 6;

    private final Terminal terminal;
    private final DeviceFlags device;

    @Option(names = "--json", description = "Prints one line of JSON a device.")
    private boolean json;

    @Option(names = "--only", split = ",", paramLabel = "CHECK", description = "Runs only the checks with these names.")
    private List<String> only = new ArrayList<>();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "A check that takes longer has hung. Default: 60.")
    private int seconds = 60;

    @Option(
            names = "--output-dir",
            paramLabel = "DIR",
            description = "Saves each picture as <device's index>-<check>.png.")
    private @Nullable Path folder;

    DoctorCommand(Terminal terminal, DeviceFlags device) {
        this.terminal = terminal;
        this.device = device;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Values.requireRange("--time-limit", seconds, 1, 86_400);
        List<Check> checks = only.isEmpty()
                ? Check.all()
                : only.stream().distinct().map(DoctorCheckCommand::named).toList();
        List<JsonObject> reports = listDevices();
        if (!json && !reports.isEmpty()) {
            terminal.result(DeviceText.versions(reports.get(0)));
        }
        List<Verdict> verdicts = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (JsonObject report : reports) {
            String name = report.get("name").getAsString();
            String key = DoctorCheckCommand.key(name, names);
            names.add(name);
            if (!device.isChosen()
                    || report.get("selected").getAsBoolean()
                    || terminal.status() == Failure.UNAVAILABLE) {
                verdicts.addAll(examine(report, key, terminal.status() == Failure.UNAVAILABLE ? List.of() : checks));
            }
        }
        if (!json && !verdicts.isEmpty()) {
            terminal.result(System.lineSeparator() + summary(verdicts));
        }
        long failed =
                verdicts.stream().filter(verdict -> verdict.kind().isFailure()).count();
        if (failed > 0) {
            throw new Failure(Failure.FAILED, failed + " of " + verdicts.size() + " checks failed.");
        }
        return 0;
    }

    /** Returns the lines of {@code devices --json}, which also explain why no device will do. */
    private List<JsonObject> listDevices() throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of("devices", "--json"));
        arguments.addAll(device.choiceArguments());
        StudioProcess listing = run(arguments);
        listing.death().ifPresent(verdict -> {
            listing.messages().forEach(terminal::message);
            throw new Failure(
                    Failure.FAILED, "Listing the devices " + verdict.kind().word() + ". " + verdict.detail());
        });
        int status = listing.status().orElseThrow();
        if (status == 0) {
            listing.messages().forEach(terminal::message);
        } else {
            terminal.failed(new Failure(status, String.join(System.lineSeparator(), listing.messages())));
        }
        return listing.out().stream()
                .filter(line -> line.startsWith("{\"index\":"))
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    private List<Verdict> examine(JsonObject report, String key, List<Check> checks)
            throws IOException, InterruptedException {
        if (!json) {
            terminal.result(DeviceText.summary(report));
        }
        List<Verdict> verdicts = new ArrayList<>();
        var results = new JsonArray();
        for (Check check : report.get("usable").getAsBoolean() ? checks : List.<Check>of()) {
            Verdict verdict = new Verdict(Verdict.Kind.SKIPPED, "There is no display.");
            List<String> messages = List.of();
            if (!check.needsDisplay() || WindowFlags.mayHaveDisplay()) {
                Path picture =
                        folder == null ? null : folder.resolve(report.get("index") + "-" + check.name() + ".png");
                StudioProcess process = run(DoctorCheckCommand.arguments(check, key, picture));
                verdict = DoctorCheckCommand.verdictOf(process);
                messages = process.messages();
            }
            verdicts.add(verdict);
            results.add(json(check, verdict, messages));
            if (!json) {
                print(check, verdict, messages);
            }
        }
        if (json) {
            report.add("checks", results);
            terminal.result(report.toString());
        }
        return verdicts;
    }

    private StudioProcess run(List<String> arguments) throws IOException, InterruptedException {
        List<String> all = new ArrayList<>(arguments);
        all.addAll(device.checkArguments());
        return StudioProcess.run(all, Duration.ofSeconds(seconds));
    }

    private static JsonObject json(Check check, Verdict verdict, List<String> messages) {
        var result = new JsonObject();
        result.addProperty("name", check.name());
        result.addProperty("verdict", verdict.kind().word());
        result.addProperty("detail", verdict.detail());
        result.add("messages", Json.strings(messages));
        return result;
    }

    private void print(Check check, Verdict verdict, List<String> messages) {
        String word = verdict.kind().isFailure()
                ? verdict.kind().name()
                : verdict.kind().word();
        terminal.result(String.format(Locale.ROOT, "   %-8s %-18s %s", word, check.name(), verdict.detail())
                .stripTrailing());
        messages.stream().limit(MESSAGES).forEach(message -> terminal.result("            | " + message));
        if (messages.size() > MESSAGES) {
            terminal.result("            | ... --json has all " + messages.size() + " lines");
        }
    }

    private static String summary(List<Verdict> verdicts) {
        return verdicts.stream()
                .map(Verdict::kind)
                .distinct()
                .sorted()
                .map(kind -> verdicts.stream()
                                .filter(verdict -> verdict.kind() == kind)
                                .count() + " " + kind.word())
                .collect(Collectors.joining(", "));
    }
}
