package dev.vitrine.view.internal.pick;

import dev.vitrine.render.SectionPlane;
import dev.vitrine.render.internal.mirror.PlacedContent;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.NodeContent;
import dev.vitrine.scene.SceneNode;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Asks one node's content where a ray meets it, and applies the sections as content_surface.glsl does. */
final class ContentSearch {
    /** How far along the ray anything of it can first be met; infinite if nothing can. */
    final double nearest;

    private final RaySpace ray;
    private final SceneNode node;
    private final NodeContent content;
    private final Matrix4dc transform;

    /**
     * What it needs of the frame, so that it can run apart from the mirror and its locks.
     *
     * @param box in the world's space
     */
    record Target(SceneNode node, NodeContent content, Matrix4dc transform, Bounds3 box) {
        Target(PlacedContent placed) {
            this(placed.node(), placed.content(), placed.transform(new Matrix4d()), placed.bounds());
        }

        double[] sides() {
            return new double[] {box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()};
        }
    }

    ContentSearch(RaySpace ray, Matrix4dc toRay, Target target, double thickness) {
        this.ray = ray;
        node = target.node();
        content = target.content();
        transform = target.transform();
        nearest = ray.entry(toRay, target.sides(), 0, thickness);
    }

    @Nullable
    ContentHit run(boolean caps) {
        // Relative to the node's position, so that a large offset costs no digits.
        Matrix3d toNode = transform.get3x3(new Matrix3d()).invert();
        Vector3d origin = toNode.transform(
                transform.getTranslation(new Vector3d()).negate().add(ray.origin));
        Vector3d direction = toNode.transform(new Vector3d(ray.direction));
        double scale = direction.length();
        if (ray.start > ray.end || !origin.isFinite() || !Double.isFinite(scale)) {
            return null;
        }
        var local = new NodeContent.Ray(origin, direction)
                .between(ray.start * scale, ray.end * scale)
                .withPixelSize(ray.pixel(0) * scale, ray.pixel(1) - ray.pixel(0));
        NodeContent.Hit hit = content.intersect(local);
        if (hit == null || hit.distance() < local.start()) {
            return null;
        }
        boolean inside = hit.normal().dot(local.direction()) > 0;
        SectionPlane cut = ray.entrance;
        if (inside && caps && cut != null) {
            return new ContentHit(
                    node,
                    content,
                    hit.element(),
                    ray.at(ray.start),
                    local.at(local.start()),
                    new Vector3d(cut.normalX(), cut.normalY(), cut.normalZ()),
                    true);
        }
        if (hit.distance() > local.end()) {
            return null;
        }
        Vector3d normal = toNode.transformTranspose(new Vector3d(hit.normal())).normalize(inside ? -1 : 1);
        return new ContentHit(
                node, content, hit.element(), ray.at(hit.distance() / scale), local.at(hit.distance()), normal, false);
    }
}
