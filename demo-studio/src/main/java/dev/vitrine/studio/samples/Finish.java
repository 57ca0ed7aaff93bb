package dev.vitrine.studio.samples;

import org.jspecify.annotations.Nullable;

/** A metallic-roughness material. Colours are sRGB, as 0xRRGGBB. */
record Finish(
        String name,
        int color,
        double metallic,
        double roughness,
        int glow,
        @Nullable Pattern pattern) {
    static Finish metal(String name, int color, double roughness) {
        return new Finish(name, color, 1, roughness, 0, null);
    }

    static Finish paint(String name, int color, double roughness) {
        return new Finish(name, color, 0, roughness, 0, null);
    }

    static Finish textured(Pattern pattern, double roughness) {
        return new Finish(pattern.name(), 0xffffff, 0, roughness, 0, pattern);
    }

    Finish glowing(int emitted) {
        return new Finish(name, color, metallic, roughness, emitted, pattern);
    }
}
