package dev.vitrine.studio.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.VulkanProfile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code devices}: the GPUs, what they can do, and whether they meet a profile. */
@Command(
        name = "devices",
        description = "Reports the GPUs and what they can do, or checks them against a Vulkan profile.",
        customSynopsis = "studio devices [--json] [--profile FILE [--profile-name NAME]]")
final class DevicesCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final DeviceFlags device;

    @Option(names = "--json", description = "Prints one line of JSON a device.")
    private boolean json;

    @Option(
            names = "--profile",
            paramLabel = "FILE",
            description =
                    "Lists what each device, or the one of --device, lacks of the profiles in this Khronos JSON file."
                            + " If none meets any, the exit status is 1.")
    private @Nullable Path profileFile;

    @Option(names = "--profile-name", paramLabel = "NAME", description = "Checks only this profile of the file.")
    private @Nullable String profileName;

    DevicesCommand(Terminal terminal, DeviceFlags device) {
        this.terminal = terminal;
        this.device = device;
    }

    @Override
    public Integer call() throws IOException {
        if (profileFile != null) {
            check(profiles(profileFile));
        } else if (profileName != null) {
            throw new Failure(Failure.USAGE, "--profile-name needs --profile FILE.");
        } else {
            report();
        }
        return 0;
    }

    private void report() {
        device.startChecks();
        List<Gpu> all = Gpu.all();
        // The list is what explains a failure to select.
        Gpu selected = selected(terminal::failed);
        List<JsonObject> reports =
                all.stream().map(gpu -> report(gpu, selected)).toList();
        if (!json) {
            terminal.result(DeviceText.system(reports.get(0)));
        }
        reports.forEach(report -> terminal.result(json ? report.toString() : DeviceText.device(report)));
    }

    private List<VulkanProfile> profiles(Path file) throws IOException {
        try {
            return profileName == null ? VulkanProfile.readAll(file) : List.of(VulkanProfile.read(file, profileName));
        } catch (IllegalArgumentException e) {
            throw new Failure(Failure.USAGE, String.valueOf(e.getMessage()));
        }
    }

    private void check(List<VulkanProfile> profiles) {
        device.startChecks();
        Gpu chosen = device.chosen();
        List<Gpu> checked = chosen == null ? Gpu.all() : List.of(chosen);
        // A device may meet the profile and still not do for Vitrine.
        Gpu selected = selected(failure -> {});
        boolean met = false;
        for (Gpu gpu : checked) {
            var verdicts = new JsonArray();
            for (VulkanProfile profile : profiles) {
                List<String> shortcomings = profile.shortcomings(gpu);
                var verdict = new JsonObject();
                verdict.addProperty("name", profile.name());
                verdict.addProperty("met", shortcomings.isEmpty());
                verdict.add("shortcomings", Json.strings(shortcomings));
                verdicts.add(verdict);
                met |= shortcomings.isEmpty();
            }
            JsonObject report = report(gpu, selected);
            report.add("profiles", verdicts);
            terminal.result(json ? report.toString() : DeviceText.verdicts(report));
        }
        if (!met) {
            throw new Failure(
                    Failure.FAILED,
                    (chosen == null ? "No device meets " : chosen.name() + " does not meet ")
                            + (profiles.size() == 1 ? profiles.get(0).name() : "any profile of " + profileFile) + ".");
        }
    }

    private @Nullable Gpu selected(Consumer<GpuException> onFailure) {
        try {
            return device.gpu();
        } catch (GpuException e) {
            onFailure.accept(e);
            return null;
        }
    }

    private static JsonObject report(Gpu gpu, @Nullable Gpu selected) {
        var line = new JsonObject();
        line.addProperty("index", gpu.index());
        line.addProperty("name", gpu.name());
        line.addProperty("kind", lower(gpu.kind()));
        line.addProperty("selected", gpu.equals(selected));
        line.addProperty("usable", gpu.shortcomings().isEmpty());
        line.add("shortcomings", Json.strings(gpu.shortcomings()));
        line.addProperty("memoryBytes", gpu.memoryBytes());
        line.addProperty("maxImageSize", gpu.maxImageSize());
        line.add("sampleCounts", Json.numbers(gpu.sampleCounts()));
        line.add(
                "capabilities",
                Json.strings(Arrays.stream(GpuFeature.values())
                        .filter(gpu::supports)
                        .map(DevicesCommand::lower)
                        .toList()));
        JsonParser.parseString(gpu.report()).getAsJsonObject().asMap().forEach(line::add);
        return line;
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
