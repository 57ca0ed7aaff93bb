package dev.vitrine.render.internal;

import dev.vitrine.gpu.Shader;

/** Vitrine's own shaders, which the build has compiled. */
public final class BuiltIn {
    private BuiltIn() {}

    /** Takes a path in the {@code shaders} folder. */
    public static Shader shader(String path) {
        return Shader.resource(Shader.class, "/dev/vitrine/shaders/" + path);
    }
}
