package dev.vitrine.studio.cli;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.Validation;
import dev.vitrine.gpu.ValidationMessage;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The flags that choose the device and its checks, before or after a command's name. */
final class DeviceFlags {
    @Option(
            names = {"-d", "--debug"},
            scope = ScopeType.INHERIT,
            description = "Core and synchronisation validation. An error makes the exit status 1.")
    private boolean debug;

    @Option(
            names = "--validation",
            split = ",",
            paramLabel = "MODE",
            scope = ScopeType.INHERIT,
            description = "Like -d, with these checks: core, sync.")
    private Validation.Mode @Nullable [] modes;

    @Option(
            names = "--device",
            paramLabel = "INDEX|NAME",
            scope = ScopeType.INHERIT,
            description = "The GPU, by its index or any part of its name.")
    private @Nullable String device;

    @Option(
            names = "--api-version",
            paramLabel = "1.N",
            scope = ScopeType.INHERIT,
            description = "Uses no later version of Vulkan than this, from 1.1 to 1.4.")
    private @Nullable String apiVersion;

    @Option(
            names = "--no-optional-features",
            scope = ScopeType.INHERIT,
            description = "Uses only the features that Vitrine requires of every device.")
    private boolean noOptionalFeatures;

    private final AtomicInteger errors = new AtomicInteger();
    private final Consumer<ValidationMessage> counter = this::count;

    private void count(ValidationMessage message) {
        errors.addAndGet(message.error() ? 1 : 0);
    }

    /** Switches on the checks that were asked for. Call it before anything else starts Vulkan. */
    void startChecks() {
        setCeiling();
        if (!debug && modes == null) {
            return;
        }
        Validation.enable(
                modes == null ? Set.of(Validation.Mode.CORE, Validation.Mode.SYNC) : Set.copyOf(List.of(modes)));
        Validation.addListener(counter);
        if (!Validation.isActive()) {
            throw new Failure(
                    Failure.UNAVAILABLE,
                    "Cannot validate without the Khronos validation layer; install it, or leave out -d and --validation.");
        }
    }

    private void setCeiling() {
        if (apiVersion != null) {
            if (!apiVersion.matches("1\\.[1-4]")) {
                throw new Failure(Failure.USAGE, "--api-version is '" + apiVersion + "'; give 1.1, 1.2, 1.3 or 1.4.");
            }
            System.setProperty("vitrine.apiVersion", apiVersion);
        }
        if (noOptionalFeatures) {
            System.setProperty("vitrine.optionalFeatures", "false");
        }
    }

    /** Fails the command if the checks found an error. */
    void endChecks(Terminal terminal) {
        Validation.removeListener(counter);
        if (errors.get() > 0) {
            terminal.failed(new Failure(Failure.FAILED, "Validation errors: " + errors.get() + "."));
        }
    }

    /** Returns the device that was asked for, or {@code null} if none was, in which case Vulkan does not start. */
    @Nullable
    Gpu chosen() {
        return device == null ? null : Gpu.select(device);
    }

    Gpu gpu() {
        return device == null ? Gpu.preferred() : Gpu.select(device);
    }
}
