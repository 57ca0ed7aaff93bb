package dev.vitrine.gpu;

import dev.vitrine.gpu.internal.shader.ShaderOrigin;
import dev.vitrine.gpu.internal.shader.ShaderState;
import dev.vitrine.gpu.internal.shader.ShaderText;
import dev.vitrine.gpu.internal.shader.ShaderWatcher;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * One stage of a pipeline, as GLSL or SPIR-V. The name's extension gives the stage ({@code .vert .tesc .tese .geom
 * .frag .comp}), and one that ends in {@code .spv} is taken as SPIR-V. It is read and compiled when first drawn with,
 * and the result is cached on disk. Any thread may call.
 *
 * <p>In GLSL, {@code #include "file"} looks beside the including file, and {@code #include <vitrine/file>} in Vitrine's
 * library. Resources are bound by name, so {@code set} and {@code binding} may be left out, and so may {@code
 * #version}.
 */
public final class Shader {
    static {
        ShaderState.ACCESSOR.install(shader -> shader.state);
    }

    private final ShaderOrigin origin;
    private final ShaderState state;

    private Shader(ShaderOrigin origin) {
        this.origin = origin;
        state = new ShaderState(origin);
    }

    /**
     * Takes a file of GLSL or SPIR-V.
     *
     * @throws IllegalArgumentException if the name's extension gives no stage
     */
    public static Shader file(Path file) {
        return new Shader(ShaderOrigin.of(new ShaderText.File(file)));
    }

    /**
     * Takes a resource, named as for {@link Class#getResource}. The owner's module need not open its package.
     *
     * @throws IllegalArgumentException if the name's extension gives no stage
     */
    public static Shader resource(Class<?> owner, String name) {
        return new Shader(ShaderOrigin.of(new ShaderText.Resource(owner, name)));
    }

    /**
     * Takes GLSL as text. The name, such as {@code "tint.frag"}, gives the stage and shows in errors.
     *
     * @throws IllegalArgumentException if the name's extension gives no stage
     */
    public static Shader source(String name, String glsl) {
        return new Shader(ShaderOrigin.of(new ShaderText.Literal(name, glsl)));
    }

    /**
     * Returns this GLSL with one more macro defined. It reloads if this does.
     *
     * @throws IllegalArgumentException if this is SPIR-V, or the name is no identifier
     */
    public Shader withDefine(String name, int value) {
        var derived = new Shader(origin.withDefine(name, value));
        Consumer<ShaderException> onError = state.onError();
        return onError == null ? derived : derived.reloadOnSave(onError);
    }

    /**
     * Makes it compile again whenever its file, or one that it includes, is saved; the views that show it then
     * draw anew. After an error the last good code stays.
     *
     * @param onError called on a background thread when a saved version does not compile
     */
    public Shader reloadOnSave(Consumer<ShaderException> onError) {
        ShaderWatcher.watch(state, onError);
        return this;
    }

    /**
     * Compiles now, on the calling thread, if that has not been done.
     *
     * @throws ShaderException if it cannot be read or has errors
     */
    public Shader compile() {
        state.code();
        return this;
    }

    /** Returns the name that errors and debuggers show. */
    public String name() {
        return origin.text().name();
    }

    @Override
    public String toString() {
        return name();
    }
}
