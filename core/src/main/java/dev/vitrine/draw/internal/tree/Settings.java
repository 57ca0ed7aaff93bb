package dev.vitrine.draw.internal.tree;

import dev.vitrine.gpu.BufferSource;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.ImageSource;
import dev.vitrine.texture.Sampling;
import java.util.LinkedHashMap;
import java.util.Map;

/** What one node set at one moment. Compared by identity, which is how a change is noticed. */
public final class Settings {
    public final Map<Slot, Object> values;

    /** An image binding. */
    public record Sampled(ImageSource image, Sampling sampling) {}

    /** An index buffer, with the size of one index. */
    public record Indices(BufferSource buffer, int bytes) {}

    /** Shuts a node out unless the device has a feature, or unless it lacks it. */
    public record Gate(GpuFeature feature, boolean wanted) {}

    /** A part of the pass, in fractions. */
    public record Viewport(double x, double y, double width, double height) {
        public static final Viewport WHOLE = new Viewport(0, 0, 1, 1);
    }

    Settings(Map<Slot, Object> values) {
        this.values = new LinkedHashMap<>(values);
    }
}
