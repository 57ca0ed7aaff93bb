package dev.vitrine.render.internal;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.ImageShape;
import dev.vitrine.graph.ComputePass;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The images that light a world from a panorama, and the graph that makes them, once on each device. */
public final class EnvironmentMaps {
    private static final int SIDE = 256;

    /** The mip levels of the reflections; ambient.glsl maps roughness onto them. */
    private static final int LEVELS = 6;

    private static final Sampling AROUND = new Sampling(
            Sampling.Filter.LINEAR,
            Sampling.Filter.LINEAR,
            Sampling.Mips.LINEAR,
            Sampling.Wrap.REPEAT,
            Sampling.Wrap.CLAMP);
    private static final Map<TextureData, WeakReference<EnvironmentMaps>> KNOWN = new WeakHashMap<>();
    private static final EnvironmentMaps NONE = new EnvironmentMaps();

    private final GpuImage panorama;
    private final GpuImage irradiance;
    private final GpuImage reflections;
    private final GpuImage brdf;
    private final @Nullable RenderGraph graph;

    /** For the studio, whose shaders read none of these but must have them bound. */
    private EnvironmentMaps() {
        panorama = GpuImage.blank("no environment", TexelFormat.RGBA8, ImageShape.FLAT, 1, 1, 1);
        irradiance = GpuImage.blank("no environment", TexelFormat.RGBA8, ImageShape.CUBE, 1, 1, 6);
        reflections = irradiance;
        brdf = panorama;
        graph = null;
    }

    private EnvironmentMaps(TextureData picture) {
        panorama = GpuImage.of("panorama", picture);
        irradiance = cube("irradiance", 16);
        reflections = cube("reflections", SIDE).withMips(LEVELS);
        brdf = GpuImage.blank("brdf", TexelFormat.RGBA16_FLOAT, ImageShape.FLAT, 64, 64, 1);
        graph = build();
    }

    /** Returns the maps of a panorama, shared while anybody holds them; for {@code null}, those of the studio. */
    public static synchronized EnvironmentMaps of(@Nullable TextureData panorama) {
        if (panorama == null) {
            return NONE;
        }
        WeakReference<EnvironmentMaps> known = KNOWN.get(panorama);
        EnvironmentMaps maps = known == null ? null : known.get();
        if (maps == null) {
            maps = new EnvironmentMaps(panorama);
            KNOWN.put(panorama, new WeakReference<>(maps));
        }
        return maps;
    }

    private static GpuImage cube(String name, int side) {
        return GpuImage.blank(name, TexelFormat.RGBA16_FLOAT, ImageShape.CUBE, side, side, 6);
    }

    private RenderGraph build() {
        var made = new RenderGraph("environment");
        GraphImage blank = made.image(
                "radiance", ImageSpec.of(TexelFormat.RGBA16_FLOAT).cube(SIDE).allMips());
        ComputePass faces = made.compute("panorama to cube").writes(blank);
        faces.dispatches(over("to_cube", blank).bind("panorama", panorama, AROUND));
        GraphImage radiance =
                made.generateMips("radiance mips", faces.result(blank)).result(blank);

        GraphImage matte = made.imported(irradiance);
        made.compute("irradiance").sampled(radiance).writes(matte).dispatches(over("irradiance", matte));

        made.copy("mirror", radiance.mip(0), made.imported(reflections).mip(0));
        for (int level = 1; level < LEVELS; level++) {
            GraphImage glossy = made.imported(reflections).mip(level);
            made.compute("reflections " + level)
                    .sampled(radiance)
                    .writes(glossy)
                    .dispatches(over("prefilter", glossy)
                            .push("roughness", 1 - Math.sqrt(1 - level / (LEVELS - 1.0)))
                            .push("samples", 8 << level));
        }
        GraphImage table = made.imported(brdf);
        made.compute("BRDF table").writes(table).dispatches(over("brdf", table));
        return made;
    }

    private static DrawNode over(String shader, GraphImage image) {
        return DrawNode.dispatchOver(BuiltIn.shader("environment/" + shader + ".comp"), image);
    }

    public void prepare(RenderFrame frame) {
        if (graph != null) {
            frame.runOnce(graph);
        }
    }

    /** Sets what ambient.glsl takes. */
    public void bind(DrawNode node) {
        node.constant("HAS_ENVIRONMENT", graph != null)
                .bind("panoramaMap", panorama, AROUND)
                .bind("irradianceMap", irradiance, Sampling.CLAMP)
                .bind("reflectionMap", reflections, Sampling.CLAMP)
                .bind("brdfMap", brdf, Sampling.CLAMP);
    }
}
