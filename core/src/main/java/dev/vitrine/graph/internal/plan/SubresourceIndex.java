package dev.vitrine.graph.internal.plan;

import dev.vitrine.gpu.internal.memory.ImageRange;
import java.util.BitSet;
import java.util.List;

/** One number for each mip level of each layer of each resource: the unit in which contents and hazards are tracked. */
public final class SubresourceIndex {
    private final int[] first;
    private final int[] mips;

    /** Takes the whole range of each resource. */
    public SubresourceIndex(List<ImageRange> resources) {
        first = new int[resources.size() + 1];
        mips = new int[resources.size()];
        for (int i = 0; i < mips.length; i++) {
            mips[i] = resources.get(i).mips();
            first[i + 1] = first[i] + mips[i] * resources.get(i).layers();
        }
    }

    public int count() {
        return first[mips.length];
    }

    public int of(int resource, int mip, int layer) {
        return first[resource] + layer * mips[resource] + mip;
    }

    public void setAll(BitSet subresources, int resource) {
        subresources.set(first[resource], first[resource + 1]);
    }

    public void set(BitSet subresources, int resource, ImageRange range, boolean value) {
        for (int layer = range.layer(); layer < range.layer() + range.layers(); layer++) {
            int start = of(resource, range.mip(), layer);
            subresources.set(start, start + range.mips(), value);
        }
    }

    /** Returns whether any subresource of the range has this value. */
    public boolean any(BitSet subresources, int resource, ImageRange range, boolean value) {
        for (int layer = range.layer(); layer < range.layer() + range.layers(); layer++) {
            for (int mip = range.mip(); mip < range.mip() + range.mips(); mip++) {
                if (subresources.get(of(resource, mip, layer)) == value) {
                    return true;
                }
            }
        }
        return false;
    }
}
