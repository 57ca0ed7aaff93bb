package dev.vitrine.gpu;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One finding of the validation layer, or one line from a shader. Immutable. Not to be implemented. */
public interface ValidationMessage {
    /** How much a message matters, least first. */
    enum Severity {
        /** A shader printed it. */
        INFO,
        /** Legal, but probably wrong or slow. */
        WARNING,
        /** A rule was broken. */
        ERROR
    }

    /** Returns how much it matters. */
    Severity severity();

    /** Returns the layer's name for the rule, such as {@code VUID-vkCmdDraw-None-02699}. */
    String id();

    /** Returns the layer's words, or what the shader printed. */
    String text();

    /** Returns the name of the render graph's pass that caused it, or {@code null} if none is known. */
    @Nullable
    String pass();

    /** Returns the names of the buffers, images, shaders and other objects that it speaks of. */
    List<String> objects();

    /** Returns the Java stack, from the Vulkan call during which it came. */
    List<StackTraceElement> stack();

    /** Returns how often it has come, this time included. A repeat has the same id, pass and objects. */
    long count();

    /** Returns it as the log shows it. */
    @Override
    String toString();
}
