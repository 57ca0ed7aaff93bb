package dev.vitrine.gpu.internal.pipeline;

import dev.vitrine.texture.TexelFormat;
import java.util.List;

/**
 * A render pass as plain values, with Vulkan's numbers. It changes no layout on the way in or out, and has no external
 * dependency: barriers around it do both.
 *
 * @param views how many layers each draw goes to; above 1 it is multiview
 */
public record RenderPassLayout(
        List<Attachment> attachments, List<Subpass> subpasses, List<Dependency> dependencies, int views) {
    /** What happens to an attachment's contents when its first subpass begins. */
    public enum Start {
        LOAD,
        CLEAR,
        DISCARD
    }

    /** One image of the framebuffer. */
    public record Attachment(
            TexelFormat format, int samples, Start start, boolean stored, int firstLayout, int lastLayout) {}

    /** An attachment in a layout. */
    public record Slot(int attachment, int layout) {
        public static final Slot UNUSED = new Slot(-1, 0);
    }

    /**
     * The attachments of one pass.
     *
     * @param resolves one for each colour, or none
     */
    public record Subpass(List<Slot> colors, List<Slot> resolves, Slot depth, List<Slot> inputs, List<Integer> kept) {}

    /** Orders two subpasses, pixel by pixel. */
    public record Dependency(int from, int to, int srcStages, int srcAccess, int dstStages, int dstAccess) {}
}
