package dev.vitrine.studio.cli;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.studio.content.Panoramas;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** The flags of {@code render} that change the view's settings: one for each of the table, and the environment. */
final class SettingFlags {
    private final Map<RenderSetting<?>, OptionSpec> options = new LinkedHashMap<>();
    private final OptionSpec environment = OptionSpec.builder("--environment")
            .type(Path.class)
            .paramLabel("FILE")
            .description("A panorama that lights the model.")
            .build();

    /** Gives a command these flags. */
    void addTo(CommandSpec command) {
        command.addOption(environment);
        for (RenderSetting<?> setting : RenderSetting.all()) {
            OptionSpec option = option(setting);
            options.put(setting, option);
            command.addOption(option);
        }
    }

    private static <T extends @Nullable Object> OptionSpec option(RenderSetting<T> setting) {
        String name = "--" + setting.hyphenatedName();
        OptionSpec.Builder option = setting.equals(RenderSetting.MODEL_COLOR)
                ? OptionSpec.builder("--color", name)
                : OptionSpec.builder(name);
        if (setting.type() == Boolean.class) {
            return option.type(Boolean.class)
                    .negatable(true)
                    .description(setting.help() + (Boolean.TRUE.equals(setting.defaultValue()) ? " Default: on." : ""))
                    .build();
        }
        // The text is kept, since a value may be null.
        return option.type(String.class)
                .converters(text -> checked(setting, text))
                .paramLabel(syntax(setting))
                .description(setting.help() + " Default: " + setting.format(setting.defaultValue()) + ".")
                .build();
    }

    private static String checked(RenderSetting<?> setting, String text) {
        try {
            setting.parse(text);
            return text;
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    private static <T extends @Nullable Object> String syntax(RenderSetting<T> setting) {
        if (setting.type() == Rgba.class) {
            return setting.equals(RenderSetting.BACKGROUND) ? "'#rrggbb'|transparent" : "'#rrggbb'";
        }
        if (!setting.choices().isEmpty()) {
            return setting.choices().stream().map(setting::format).collect(Collectors.joining("|"));
        }
        return setting.type() == Integer.class ? "N" : "NUMBER";
    }

    /** Returns what changes settings as far as there are flags, and no further. */
    UnaryOperator<RenderSettings> changes(Gpu gpu, Terminal terminal) throws IOException {
        Path file = environment.getValue();
        TextureData panorama = file == null ? null : Panoramas.read(file);
        Integer samples = isGiven(RenderSetting.SAMPLES)
                ? nearestSamples(applyTo(RenderSettings.DEFAULT).samples(), gpu, terminal)
                : null;
        return base -> {
            RenderSettings changed = applyTo(panorama == null ? base : base.withEnvironment(panorama));
            return samples == null ? changed : changed.withSamples(samples);
        };
    }

    /** Returns settings with the values of the table's flags that were given. */
    RenderSettings applyTo(RenderSettings base) {
        // A background that is asked for must not stay behind a scene's panorama.
        RenderSettings changed = isGiven(RenderSetting.BACKGROUND) ? base.withSkybox(false) : base;
        for (RenderSetting<?> setting : options.keySet()) {
            changed = isGiven(setting) ? withFlag(changed, setting) : changed;
        }
        return changed;
    }

    private <T extends @Nullable Object> RenderSettings withFlag(RenderSettings settings, RenderSetting<T> setting) {
        return settings.with(setting, setting.parse(String.valueOf(given(setting))));
    }

    private boolean isGiven(RenderSetting<?> setting) {
        return given(setting) != null;
    }

    private @Nullable Object given(RenderSetting<?> setting) {
        return requireNonNull(options.get(setting)).getValue();
    }

    /** Returns the sample count that the device will use, with a notice if it is another. */
    static int nearestSamples(int wanted, Gpu gpu, Terminal terminal) {
        int nearest = gpu.nearestSampleCount(wanted);
        if (nearest != wanted) {
            terminal.message(gpu.name() + " cannot draw " + wanted + " samples a pixel; using " + nearest + ".");
        }
        return nearest;
    }
}
