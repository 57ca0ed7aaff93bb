package dev.vitrine.gpu.internal.shader;

import dev.vitrine.gpu.ImageShape;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a shader declares.
 *
 * @param inputs the stage's inputs by location: for a vertex shader, its attributes
 * @param groupSize the size of a compute shader's work group in X, Y and Z
 */
public record ShaderInterface(
        ShaderStage stage,
        String entryPoint,
        List<Resource> resources,
        List<Value> pushConstants,
        List<Value> constants,
        List<Value> inputs,
        List<Value> outputs,
        List<Extent> groupSize) {
    /**
     * A work group's size along one axis.
     *
     * @param constant the name of the specialisation constant that overrides it, or null
     */
    public record Extent(int size, @Nullable String constant) {
        public int with(Map<String, Integer> constants) {
            return constant == null ? size : constants.getOrDefault(constant, size);
        }
    }

    /** What sort of thing is bound. */
    public enum Kind {
        UNIFORM_BUFFER,
        STORAGE_BUFFER,
        SAMPLED_IMAGE,
        STORAGE_IMAGE,
        INPUT_ATTACHMENT
    }

    /** The type of a value's components. */
    public enum Scalar {
        FLOAT,
        INT,
        UINT,
        BOOL,
        OTHER
    }

    /**
     * A buffer or an image. A block goes by its own name, not that of its variable.
     *
     * @param used whether the code refers to it; if not, nothing need be bound
     * @param bytes the least size of a buffer
     * @param inputIndex which of the pass's inputs an input attachment is
     * @param format the Vulkan format that a storage image declares, or 0
     * @param setWord where its set number stands in the SPIR-V
     * @param bindingWord where its binding number stands in the SPIR-V
     */
    public record Resource(
            String name,
            Kind kind,
            boolean used,
            boolean written,
            long bytes,
            ImageShape shape,
            boolean multisampled,
            boolean shadow,
            Scalar scalar,
            int inputIndex,
            int format,
            int setWord,
            int bindingWord) {}

    /**
     * A named value.
     *
     * @param place the byte offset of a push constant, the id of a specialisation constant, or else a location
     * @param size the 32-bit words of a push constant, or the locations of an input or output
     */
    public record Value(String name, int place, Scalar scalar, int size) {}
}
