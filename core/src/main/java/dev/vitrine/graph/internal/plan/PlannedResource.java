package dev.vitrine.graph.internal.plan;

import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.graph.internal.model.Resource;
import org.jspecify.annotations.Nullable;

/**
 * A resource and the memory that it needs.
 *
 * @param image {@code null} for a buffer
 * @param bytes the size of a buffer
 * @param usage Vulkan's usage flags; 0 if no pass that may run uses it
 * @param lasting whether it keeps its contents between frames, when it rests on the graphics queue in its rest layout
 * @param memory the number of the block that it shares with others, or -1 if it is lasting or unused
 * @param twin the resource with which it changes places each frame, or -1
 */
public record PlannedResource(
        Resource source,
        @Nullable ImageDescription image,
        long bytes,
        int usage,
        boolean lasting,
        int memory,
        int twin) {
    public ImageRange whole() {
        return image == null ? ImageRange.FIRST : image.whole();
    }

    public int restLayout() {
        if (image == null) {
            return Masks.LAYOUT_UNDEFINED;
        }
        return source.life() == Resource.Life.OUTPUT ? Masks.LAYOUT_COLOR : Masks.readLayout(image.format());
    }
}
