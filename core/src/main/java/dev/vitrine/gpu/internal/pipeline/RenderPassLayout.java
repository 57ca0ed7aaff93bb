package dev.vitrine.gpu.internal.pipeline;

import dev.vitrine.texture.TexelFormat;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A render pass as plain values, with Vulkan's numbers. It changes no layout on the way in or out, and has no external
 * dependency: barriers around it do both.
 *
 * @param views how many layers each draw goes to; above 1 it is multiview
 */
public record RenderPassLayout(
        List<Attachment> attachments, List<Subpass> subpasses, List<Dependency> dependencies, int views) {
    /**
     * Returns a compatible render pass for one slice of this one's draws, which stores all attachments.
     *
     * @param continued whether it goes on from where a slice before has left them
     */
    public RenderPassLayout slice(boolean continued) {
        List<Attachment> stored = attachments.stream()
                .map(one -> new Attachment(
                        one.format(),
                        one.samples(),
                        continued ? Start.LOAD : one.start(),
                        true,
                        continued ? one.lastLayout() : one.firstLayout(),
                        one.lastLayout()))
                .toList();
        return new RenderPassLayout(stored, subpasses, dependencies, views);
    }

    /**
     * Returns how many of the first subpasses can be cut into slices. Each slice resolves again, which would undo a subpass
     * that draws over a resolve's target, or spoil that target for one that draws on into its source.
     */
    public int cuttableSubpasses() {
        Set<Integer> resolved = new HashSet<>();
        for (int i = 0; i < subpasses.size(); i++) {
            Subpass subpass = subpasses.get(i);
            if (Stream.concat(subpass.colors().stream(), subpass.resolves().stream())
                    .anyMatch(slot -> resolved.contains(slot.attachment()))) {
                return i;
            }
            for (int k = 0; k < subpass.resolves().size(); k++) {
                if (!subpass.resolves().get(k).equals(Slot.UNUSED)) {
                    resolved.add(subpass.resolves().get(k).attachment());
                    resolved.add(subpass.colors().get(k).attachment());
                }
            }
        }
        return subpasses.size();
    }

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
