package dev.vitrine.draw.internal.tree;

import dev.vitrine.gpu.Shader;
import dev.vitrine.gpu.internal.shader.ShaderState;
import dev.vitrine.gpu.internal.shader.ShaderText;
import java.util.List;

/** The vertex shaders of a triangle that covers the pass. Loaded on first use. */
public final class FullScreen {
    public static final Shader VERTEX = Shader.resource(Shader.class, ShaderText.LIBRARY + "screen/full_screen.vert");

    private static final Shader BARE =
            Shader.resource(Shader.class, ShaderText.LIBRARY + "screen/full_screen_bare.vert");

    private FullScreen() {}

    /** Returns a pipeline's shaders, with no {@code uv} where its fragment shader takes none. */
    public static List<Shader> fitted(List<Shader> shaders) {
        boolean bare = shaders.size() == 2
                && shaders.get(0) == VERTEX
                && ShaderState.ACCESSOR
                        .open(shaders.get(1))
                        .code()
                        .declared()
                        .inputs()
                        .isEmpty();
        return bare ? List.of(BARE, shaders.get(1)) : shaders;
    }
}
