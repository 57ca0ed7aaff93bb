package dev.vitrine.view.internal.label;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.scene.internal.SceneAccess;
import dev.vitrine.view.internal.pick.LineOfSight;
import java.lang.ref.WeakReference;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The point that a label or a pinned control follows. It does not keep its node alive. Immutable. */
public final class Anchor {
    private final @Nullable WeakReference<SceneNode> node;
    private final Vector3dc point;
    private final boolean wholeNode;

    /**
     * Takes a point in a node's space, or with no node in the world's.
     *
     * @param wholeNode whether the point stands for the node, which then does not hide it
     */
    public Anchor(@Nullable SceneNode node, Vector3dc point, boolean wholeNode) {
        this.node = node == null ? null : new WeakReference<>(node);
        this.point = new Vector3d(point);
        this.wholeNode = wholeNode;
    }

    boolean isOrphan() {
        return node != null && node.refersTo(null);
    }

    /**
     * Stores its place in the world and in the picture. Returns false if that is outside the picture, behind the camera or
     * cut away, or its node is not shown.
     */
    public boolean locate(Lens lens, World world, RenderSettings settings, Vector3d place, Vector3d pixel) {
        SceneNode followed = node == null ? null : node.get();
        place.set(point);
        if (followed != null) {
            followed.worldTransform(new Matrix4d()).transformPosition(place);
        }
        lens.project(place, pixel);
        boolean shown =
                pixel.z > 0 && Math.min(pixel.x, pixel.y) >= 0 && pixel.x <= lens.width() && pixel.y <= lens.height();
        for (int i = 0; shown && i < settings.sections().size(); i++) {
            shown = settings.sections().get(i).distance(place) <= pixel.z;
        }
        return shown && (node == null || (followed != null && SceneAccess.get().isDrawn(followed, world)));
    }

    /** Takes the place that {@link #locate} found. */
    public boolean isOccluded(WorldMirror world, Lens lens, RenderSettings settings, Vector3dc place) {
        return LineOfSight.isBlocked(world, lens, settings, place, wholeNode && node != null ? node.get() : null);
    }
}
