package dev.vitrine.studio.cli;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.Shading;
import dev.vitrine.render.ToneMapping;
import dev.vitrine.studio.live.OpenedScene;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code render} that say how the model looks. */
final class LookFlags {
    @Option(
            names = "--background",
            paramLabel = "'#rrggbb'|transparent",
            description = "The background, shown exactly as given.")
    private @Nullable Rgba background;

    @Option(
            names = "--color",
            paramLabel = "'#rrggbb'",
            description = "Replaces every material's base colour; textures still multiply it.")
    private @Nullable Rgba color;

    @Option(names = "--environment", paramLabel = "FILE", description = "A panorama that lights the model.")
    private @Nullable Path environment;

    @Option(names = "--skybox", description = "Shows the environment behind the model.")
    private boolean skybox;

    @Option(names = "--tone-mapping", paramLabel = "neutral|aces|linear", description = "Default: neutral.")
    private @Nullable ToneMapping toneMapping;

    @Option(
            names = "--exposure",
            paramLabel = "FACTOR",
            converter = Values.AtLeastZero.class,
            description = "Multiplies all light. Default: 1.")
    private @Nullable Double exposure;

    @Option(
            names = "--shading",
            paramLabel = "pbr|unlit|normals",
            description = "unlit is the base colour as it is. Default: pbr.")
    private @Nullable Shading shading;

    @Option(
            names = "--samples",
            paramLabel = "N",
            converter = Values.Count.class,
            description = "Samples for each pixel; the nearest that the device has. Default: 4.")
    private @Nullable Integer samples;

    /** Returns what changes settings as far as there are flags, and no further. */
    UnaryOperator<RenderSettings> changes(Gpu gpu, Terminal terminal) throws IOException {
        TextureData panorama = environment == null ? null : OpenedScene.panorama(environment);
        Integer count = samples == null ? null : nearestSamples(samples, gpu, terminal);
        return base -> base.withBackground(requireNonNullElse(background, base.background()))
                .withModelColor(color)
                .withToneMapping(requireNonNullElse(toneMapping, base.toneMapping()))
                .withExposure(requireNonNullElse(exposure, base.exposure()))
                .withShading(requireNonNullElse(shading, base.shading()))
                .withEnvironment(panorama != null ? panorama : base.environment())
                // A background that is asked for must not stay behind a scene's panorama.
                .withSkybox(skybox || (base.showsSkybox() && background == null))
                .withSamples(requireNonNullElse(count, base.samples()));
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
