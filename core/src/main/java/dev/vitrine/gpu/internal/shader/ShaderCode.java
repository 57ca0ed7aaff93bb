package dev.vitrine.gpu.internal.shader;

import dev.vitrine.gpu.ShaderException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** SPIR-V and what it declares. Equal code is equal, whatever it came from, so devices build its pipelines once. */
public final class ShaderCode {
    private static final int MAGIC = 0x07230203;

    private final String name;
    private final int[] words;
    private final int hash;
    private final ShaderInterface declared;

    ShaderCode(String name, byte[] spirv) {
        this.name = name;
        words = new int[spirv.length / Integer.BYTES];
        ByteBuffer.wrap(spirv).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(words);
        if (spirv.length % Integer.BYTES != 0 || words.length < 5 || words[0] != MAGIC) {
            throw new ShaderException(name + " is not SPIR-V; give GLSL a name that ends in its stage, such as .frag.");
        }
        hash = Arrays.hashCode(words);
        declared = Reflection.of(name, words);
    }

    public String name() {
        return name;
    }

    /** Returns a copy. */
    public int[] words() {
        return words.clone();
    }

    public ShaderInterface declared() {
        return declared;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof ShaderCode code && Arrays.equals(words, code.words));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
