package dev.vitrine.studio.cli;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.Validation;
import dev.vitrine.gpu.ValidationMessage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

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
            converter = ModeName.class,
            description = "Like -d, with these checks: core, sync, gpu, best-practices, printf.")
    private Validation.Mode @Nullable [] modes;

    @Option(
            names = "--validation-shaders",
            split = ",",
            paramLabel = "NAME",
            scope = ScopeType.INHERIT,
            description = "The only shaders that the gpu checks look into.")
    private String @Nullable [] shaders;

    @Option(
            names = "--layer",
            split = ",",
            paramLabel = "NAME",
            scope = ScopeType.INHERIT,
            description = "More Vulkan layers to load.")
    private String @Nullable [] layers;

    @Option(
            names = "--layer-folder",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Where to look for layers first.")
    private @Nullable Path layerFolder;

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
    private boolean checking;

    /** Reads a mode as the help spells it. */
    static final class ModeName implements ITypeConverter<Validation.Mode> {
        @Override
        public Validation.Mode convert(String text) {
            try {
                return Validation.Mode.valueOf(
                        text.strip().toUpperCase(Locale.ROOT).replace('-', '_'));
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(
                        "'" + text + "' is not one of core, sync, gpu, best-practices and printf.");
            }
        }
    }

    private void count(ValidationMessage message) {
        errors.addAndGet(message.severity() == ValidationMessage.Severity.ERROR ? 1 : 0);
    }

    /** Switches on the checks that were asked for. Call it before anything else starts Vulkan. */
    void startChecks() {
        setCeiling();
        if (shaders != null) {
            if (modes == null || !List.of(modes).contains(Validation.Mode.GPU)) {
                throw new Failure(Failure.USAGE, "--validation-shaders needs --validation gpu.");
            }
            Validation.limitToShaders(shaders);
        }
        if (layerFolder != null) {
            if (!Files.isDirectory(layerFolder)) {
                throw new Failure(Failure.USAGE, "--layer-folder needs a folder, and " + layerFolder + " is none.");
            }
            Validation.setLayerFolder(layerFolder);
        }
        if (layers != null) {
            Validation.setExtraLayers(layers);
        }
        if (debug || modes != null) {
            startValidation();
        }
        if (layers != null && !Validation.activeLayers().containsAll(List.of(layers))) {
            throw new Failure(Failure.UNAVAILABLE, "Cannot load every --layer; install it, or leave it out.");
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

    private void startValidation() {
        try {
            Validation.enable(
                    modes != null ? modes : new Validation.Mode[] {Validation.Mode.CORE, Validation.Mode.SYNC});
        } catch (IllegalArgumentException e) {
            throw new Failure(Failure.USAGE, String.valueOf(e.getMessage()));
        }
        checking = true;
        Validation.addListener(counter);
        if (!Validation.isActive()) {
            throw new Failure(
                    Failure.UNAVAILABLE,
                    "Cannot validate without the Khronos validation layer; install it, or leave out -d and --validation.");
        }
    }

    /** Tells how often messages were repeated, and fails the command if the checks found an error. */
    void endChecks(Terminal terminal) {
        Validation.removeListener(counter);
        for (ValidationMessage message : checking ? Validation.messages() : List.<ValidationMessage>of()) {
            if (message.count() > 1) {
                boolean printed = message.severity() == ValidationMessage.Severity.INFO;
                terminal.message(message.count() + " times: " + (printed ? message.text() : message.id())
                        + (message.pass() == null ? "" : " in pass '" + message.pass() + "'"));
            }
        }
        if (errors.get() > 0) {
            terminal.failed(new Failure(Failure.FAILED, "Validation errors: " + errors.get() + "."));
        }
    }

    boolean isChosen() {
        return device != null;
    }

    /** Returns {@code --device} as it was given, for another process. */
    List<String> choiceArguments() {
        return device == null ? List.of() : List.of("--device=" + device);
    }

    /** Returns the other flags as they were given, for another process. */
    List<String> checkArguments() {
        List<String> arguments = new ArrayList<>();
        BiConsumer<String, @Nullable Object> add = (flag, value) -> {
            if (value instanceof Object[] values) {
                Stream.of(values).forEach(each -> arguments.add(flag + "=" + each));
            } else if (value != null) {
                arguments.add(flag + "=" + value);
            }
        };
        add.accept("--validation", modes);
        add.accept("--validation-shaders", shaders);
        add.accept("--layer", layers);
        add.accept("--layer-folder", layerFolder);
        add.accept("--api-version", apiVersion);
        if (debug) {
            arguments.add("--debug");
        }
        if (noOptionalFeatures) {
            arguments.add("--no-optional-features");
        }
        return arguments;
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
