package dev.vitrine.render.internal.mirror;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.render.ContentDraw;
import dev.vitrine.render.FrameScene;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.NodeContent;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.internal.BoundedContent;
import dev.vitrine.scene.internal.Placement;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** One node's content where a frame shows it, and that place as content.glsl lays it out. */
public final class PlacedContent implements FrameScene.Content {
    private static final int FLOATS = 32;

    final BoundedContent bounded;
    final ContentTable.Shared shared;

    private final SceneNode node;
    private final Matrix4d transform = new Matrix4d();
    private final Matrix4d inverse = new Matrix4d();
    private final float[] values = new float[FLOATS];
    private final GpuBuffer placement = GpuBuffer.allocate("Content", FLOATS * Float.BYTES);
    private boolean selected;
    private boolean mirrored;
    private NodeAppearance appearance = NodeAppearance.NONE;
    private boolean hadAppearance;

    PlacedContent(SceneNode node, BoundedContent bounded, ContentTable.Shared shared) {
        this.node = node;
        this.bounded = bounded;
        this.shared = shared;
    }

    /** Returns whether the nodes that draw it have to change. */
    boolean place(Placement published, Matrix4dc world) {
        transform.set(world).invertAffine(inverse);
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 4; column++) {
                values[row * 4 + column] = (float) world.get(column, row);
                values[16 + row * 4 + column] = (float) inverse.get(column, row);
            }
            values[12 + row] = (float) (world.get(3, row) - values[row * 4 + 3]);
        }
        AppearanceTable.pack(published.appearance(), values, 28);
        placement.write(0, values);
        boolean shows = hadAppearance || AppearanceTable.shows(published.appearance());
        boolean changed = shows != hadAppearance
                || coverage() != Coverage.of(published.appearance())
                || selected != published.selected
                || mirrored != published.mirrored();
        selected = published.selected;
        mirrored = published.mirrored();
        appearance = published.appearance();
        hadAppearance = shows;
        return changed;
    }

    /** Returns what a feature makes of the content. It is asked once for all nodes that show it. */
    public @Nullable ContentDraw drawBy(RenderFeature feature) {
        return shared.draws
                .computeIfAbsent(feature, asked -> Optional.ofNullable(asked.draw(content())))
                .orElse(null);
    }

    public boolean isMirrored() {
        return mirrored;
    }

    /** Returns whether an appearance has ever shown on it, so that its shaders must read one. */
    public boolean hasAppearance() {
        return hadAppearance;
    }

    public Coverage coverage() {
        return Coverage.of(appearance);
    }

    public boolean pickable() {
        return appearance.isPickable();
    }

    public Bounds3 bounds() {
        return bounded.bounds(transform);
    }

    @Override
    public SceneNode node() {
        return node;
    }

    @Override
    public NodeContent content() {
        return bounded.content();
    }

    @Override
    public Matrix4d transform(Matrix4d dest) {
        return dest.set(transform);
    }

    @Override
    public GpuBuffer placement() {
        return placement;
    }

    @Override
    public boolean isSelected() {
        return selected;
    }
}
