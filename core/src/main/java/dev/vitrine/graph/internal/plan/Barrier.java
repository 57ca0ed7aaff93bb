package dev.vitrine.graph.internal.plan;

import dev.vitrine.gpu.internal.memory.ImageRange;
import java.util.List;

/** One pipeline barrier. Its two access masks are those of a global memory barrier. */
public record Barrier(int srcStages, int dstStages, int srcAccess, int dstAccess, List<Transition> transitions) {
    public static final Barrier NONE = new Barrier(0, 0, 0, 0, List.of());

    /** An image or buffer barrier: a change of layout, of owner, or of both. */
    public record Transition(
            int resource,
            ImageRange range,
            int srcAccess,
            int dstAccess,
            int oldLayout,
            int newLayout,
            int srcFamily,
            int dstFamily) {
        public Transition withAccess(int newSrcAccess, int newDstAccess) {
            return new Transition(
                    resource, range, newSrcAccess, newDstAccess, oldLayout, newLayout, srcFamily, dstFamily);
        }

        public Transition withRange(ImageRange newRange) {
            return new Transition(resource, newRange, srcAccess, dstAccess, oldLayout, newLayout, srcFamily, dstFamily);
        }
    }

    public boolean isEmpty() {
        return srcStages == 0;
    }
}
