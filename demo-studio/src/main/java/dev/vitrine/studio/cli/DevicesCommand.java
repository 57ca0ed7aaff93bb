package dev.vitrine.studio.cli;

import com.google.gson.JsonObject;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.GpuFeature;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code devices}: the GPUs and what they can do. */
@Command(
        name = "devices",
        description = "Lists the GPUs, their API versions and capabilities.",
        customSynopsis = "studio devices [--json]")
final class DevicesCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final DeviceFlags device;

    @Option(names = "--json", description = "Prints one line of JSON a device.")
    private boolean json;

    DevicesCommand(Terminal terminal, DeviceFlags device) {
        this.terminal = terminal;
        this.device = device;
    }

    @Override
    public Integer call() {
        device.startChecks();
        List<Gpu> all = Gpu.all();
        Gpu selected = null;
        try {
            selected = device.gpu();
        } catch (GpuException e) {
            // The list is what explains this failure.
            terminal.failed(e);
        }
        for (Gpu gpu : all) {
            terminal.result(json ? json(gpu, gpu.equals(selected)).toString() : text(gpu, gpu.equals(selected)));
        }
        return 0;
    }

    private static JsonObject json(Gpu gpu, boolean selected) {
        var line = new JsonObject();
        line.addProperty("index", gpu.index());
        line.addProperty("name", gpu.name());
        line.addProperty("kind", lower(gpu.kind()));
        line.addProperty("apiVersion", gpu.apiVersion());
        line.addProperty("driver", gpu.driver());
        line.addProperty("memoryBytes", gpu.memoryBytes());
        line.addProperty("maxImageSize", gpu.maxImageSize());
        line.add("sampleCounts", Json.numbers(gpu.sampleCounts()));
        line.add("capabilities", Json.strings(capabilities(gpu)));
        line.addProperty("usable", gpu.shortcomings().isEmpty());
        line.add("shortcomings", Json.strings(gpu.shortcomings()));
        line.addProperty("selected", selected);
        return line;
    }

    private static String text(Gpu gpu, boolean selected) {
        var lines = new StringJoiner(System.lineSeparator() + "   ")
                .add(gpu.index() + ": " + gpu.name() + (selected ? " (selected)" : ""))
                .add(lower(gpu.kind()) + ", Vulkan " + gpu.apiVersion() + ", " + gpu.driver())
                .add((gpu.memoryBytes() >> 20) + " MiB, images up to " + gpu.maxImageSize() + " pixels, samples "
                        + gpu.sampleCounts())
                .add("capabilities: " + String.join(", ", capabilities(gpu)));
        if (!gpu.shortcomings().isEmpty()) {
            lines.add("not usable, as it lacks: " + String.join(", ", gpu.shortcomings()));
        }
        return lines.toString();
    }

    private static List<String> capabilities(Gpu gpu) {
        return Arrays.stream(GpuFeature.values())
                .filter(gpu::supports)
                .map(DevicesCommand::lower)
                .toList();
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
