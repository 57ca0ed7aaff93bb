package dev.vitrine.render.internal;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.internal.Adapter;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.ToneMapping;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What, apart from the world, decides which nodes draw it.
 *
 * @param faded whether the model colour makes everything transparent
 * @param lists the kinds of surface that the graph draws
 */
public record DrawConditions(
        Gpu gpu,
        ToneMapping toneMapping,
        @Nullable TextureData environment,
        boolean ambient,
        boolean faded,
        int sections,
        Set<SurfaceList.Kind> lists) {
    public static DrawConditions of(RenderFrame frame, Set<SurfaceList.Kind> lists) {
        return new DrawConditions(
                frame.gpu(),
                frame.settings().toneMapping(),
                frame.settings().environment(),
                frame.settings().ambient() > 0,
                fades(frame.settings()),
                frame.settings().sections().size(),
                lists);
    }

    public boolean holdIn(RenderFrame frame) {
        return gpu == frame.gpu()
                && toneMapping == frame.settings().toneMapping()
                && environment == frame.settings().environment()
                && ambient == (frame.settings().ambient() > 0)
                && faded == fades(frame.settings())
                && sections == frame.settings().sections().size();
    }

    /** Returns whether the model colour makes all geometry transparent. */
    public static boolean fades(RenderSettings settings) {
        Rgba color = settings.modelColor();
        return color != null && color.alpha() < 1;
    }

    boolean blending() {
        return lists.contains(SurfaceList.Kind.TRANSPARENT);
    }

    /** Returns whether large meshes are drawn by cluster, which takes thousands of indirect commands. */
    boolean drawsClusters() {
        return !Adapter.ACCESSOR.open(gpu).quirks().indirectCommandsAreCalls();
    }

    boolean hasFirstInstance() {
        return gpu.supports(GpuFeature.DRAW_INDIRECT_FIRST_INSTANCE);
    }

    /** Returns the number by which shaders know a tone mapping. */
    public static int code(ToneMapping toneMapping) {
        return switch (toneMapping) {
            case NEUTRAL -> 0;
            case ACES -> 1;
            case LINEAR -> 2;
        };
    }
}
