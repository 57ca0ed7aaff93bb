package dev.vitrine.render.internal.mirror;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.internal.memory.HostBuffer;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.texture.Rgba;
import java.util.ArrayList;
import java.util.List;

/** The appearances of a world's objects by slot, as appearance.glsl lays them out. It is empty until one has any. */
public final class AppearanceTable {
    public static final int BYTES = 16;

    // These are appearance.glsl's too.
    private static final int OPACITY_STEPS = 65535;
    private static final int COLORED = 1 << 16;
    private static final int GHOSTED = 1 << 17;
    private static final int HIGHLIGHTED = 1 << 18;
    private static final double GHOST_OPACITY = 0.25;

    /** Slots beyond its end have none. */
    private final List<NodeAppearance> bySlot = new ArrayList<>();

    private final float[] record = new float[BYTES / Float.BYTES];
    private GpuBuffer buffer = GpuBuffer.allocate("appearances", BYTES);
    private boolean used;

    /** Returns what multiplies a material's opacity; for what is ghosted, a typical value. */
    static double opacityOf(NodeAppearance appearance) {
        return steps(appearance) * (appearance.isGhosted() ? GHOST_OPACITY : 1) / OPACITY_STEPS;
    }

    private static int steps(NodeAppearance appearance) {
        Rgba color = appearance.color();
        return (int) Math.round(OPACITY_STEPS * appearance.opacity() * (color == null ? 1 : color.alpha()));
    }

    private static int code(NodeAppearance appearance) {
        return (OPACITY_STEPS - steps(appearance))
                | (appearance.color() != null ? COLORED : 0)
                | (appearance.isGhosted() ? GHOSTED : 0)
                | (appearance.isHighlighted() ? HIGHLIGHTED : 0);
    }

    /** Returns whether it changes any pixel. */
    static boolean shows(NodeAppearance appearance) {
        return code(appearance) != 0;
    }

    /** Stores four floats. */
    static void pack(NodeAppearance appearance, float[] dest, int at) {
        Rgba color = appearance.color();
        dest[at] = color == null ? 0 : color.red();
        dest[at + 1] = color == null ? 0 : color.green();
        dest[at + 2] = color == null ? 0 : color.blue();
        dest[at + 3] = code(appearance);
    }

    NodeAppearance get(int slot) {
        return slot < bySlot.size() ? bySlot.get(slot) : NodeAppearance.NONE;
    }

    /**
     * Returns whether draw nodes have to change.
     *
     * @param slots how many there are, all of which shaders read once any appearance shows
     */
    boolean set(int slot, NodeAppearance appearance, int slots) {
        boolean first = !used && shows(appearance);
        used |= first;
        boolean grows = used && slots * BYTES > buffer.size();
        if (grows) {
            buffer.release();
            buffer = GpuBuffer.allocate(buffer.name(), Integer.highestOneBit(slots) * 2 * BYTES)
                    .write(0, HostBuffer.ACCESSOR.open(buffer).written());
        }
        if (!appearance.equals(get(slot))) {
            while (bySlot.size() <= slot) {
                bySlot.add(NodeAppearance.NONE);
            }
            bySlot.set(slot, appearance);
            if (used) {
                pack(appearance, record, 0);
                buffer.write(slot * BYTES, record);
            }
        }
        return first || grows;
    }

    /** Returns whether any appearance has ever shown, so that a highlight that comes and goes changes no draw node. */
    public boolean isUsed() {
        return used;
    }

    /** Returns the buffer, which is another after it has grown. */
    public GpuBuffer buffer() {
        return buffer;
    }
}
