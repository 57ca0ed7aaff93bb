package dev.vitrine.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Finds what would leave the picture of a framed model empty: a few vertices far from all others, and numbers beyond a
 * float's range. A model that is large as a whole has no outliers.
 *
 * @param rest the box around all else
 */
record Outliers(Bounds3 rest, List<String> warnings) {
    /** When a picture spans this many times the size of something, that is smaller than a pixel. */
    private static final double FAR = 10_000;

    /** Beyond this, the distance of a camera that frames the model is no float. */
    private static final double LARGEST = Float.MAX_VALUE / 8;

    private static final int SAMPLES = 255;

    /** Takes a model's root, and the sum of all its vertices. Only a model with outliers is measured again. */
    static Outliers of(SceneNode root, BoundsSum whole) {
        var warnings = new ArrayList<String>();
        Bounds3 rest = whole.result();
        if (whole.overflowing != null) {
            rest = SubtreeBounds.of(List.of(root), new BoundsSum(new Vector3d(), Double.MAX_VALUE));
            warnings.add(label(whole.overflowing) + " is not drawn: with those of its parents, its transform comes to "
                    + number(whole.overflow) + ", and a float holds 3.4e+38 at most.");
        }
        BoundsSum near = nearSum(sample(root), rest.radius());
        if (near != null) {
            Bounds3 box = SubtreeBounds.of(List.of(root), near);
            if (near.farthestNode != null && !box.isEmpty() && box.radius() * FAR < rest.radius()) {
                rest = box;
                Vector3dc at = near.farthest;
                warnings.add(
                        label(near.farthestNode) + " has a vertex at (" + number(at.x()) + ", " + number(at.y()) + ", "
                                + number(at.z()) + "), so far from the rest of the model that no picture can show both."
                                + " Only the rest is framed.");
            }
        }
        double reach = rest.center(new Vector3d()).length() + rest.radius();
        if (reach > LARGEST) {
            warnings.add(label(root) + " reaches " + number(reach) + " from the origin, which is too far to be drawn.");
        }
        return new Outliers(rest, warnings);
    }

    /** Returns a sum of what is near most of the samples, or {@code null} if they are not much smaller than the whole. */
    private static @Nullable BoundsSum nearSum(List<Vector3d> samples, double wholeRadius) {
        if (samples.isEmpty()) {
            return null;
        }
        // Of two equal halves, the one nearer to the origin is the model.
        samples.sort(Comparator.comparingDouble(Vector3d::length));
        Vector3d center = samples.get(samples.size() * 2 / 5);
        double[] distances = samples.stream()
                .mapToDouble(center::distance)
                .filter(distance -> distance > 0)
                .sorted()
                .toArray();
        double radius = distances.length == 0 ? wholeRadius : distances[distances.length / 3];
        return radius * FAR / 2 < wholeRadius ? new BoundsSum(center, radius * FAR / 2) : null;
    }

    /** Returns vertices from all over the model, in world space. */
    private static List<Vector3d> sample(SceneNode root) {
        List<SceneNode> nodes = root.subtree();
        long total = nodes.stream()
                .map(SceneNode::geometry)
                .filter(Objects::nonNull)
                .mapToLong(Geometry::vertexCount)
                .sum();
        long step = total / SAMPLES + 1;
        var transforms = new WorldTransforms();
        var samples = new ArrayList<Vector3d>();
        long next = 0;
        for (SceneNode node : nodes) {
            Geometry geometry = node.geometry();
            if (geometry == null) {
                continue;
            }
            for (; next < geometry.vertexCount(); next += step) {
                // Within its stretch, lest all samples be the same corner of equal parts.
                int vertex = (int) Math.min(geometry.vertexCount() - 1, next + samples.size() * 7919L % step);
                samples.add(place(node, geometry, vertex, transforms));
            }
            next -= geometry.vertexCount();
        }
        samples.removeIf(point -> !point.isFinite());
        return samples;
    }

    /** Returns roughly where a vertex is: in a skin, where its first joint puts it. */
    private static Vector3d place(SceneNode node, Geometry geometry, int vertex, WorldTransforms transforms) {
        FloatBuffer positions = geometry.positions();
        var point =
                new Vector3d(positions.get(vertex * 3), positions.get(vertex * 3 + 1), positions.get(vertex * 3 + 2));
        JointSkin skin = node.skin();
        if (skin == null || geometry.influences() == 0) {
            return transforms.of(node).transformPosition(point);
        }
        int joint = Math.min(
                geometry.joints().get(vertex * geometry.influences()),
                skin.joints().size() - 1);
        skin.inverseBindMatrices().get(joint).transformPosition(point);
        return transforms.of(skin.joints().get(joint)).transformPosition(point);
    }

    private static String label(SceneNode node) {
        SceneNode named = node;
        for (SceneNode above = node.parent(); above != null && named.name().isEmpty(); above = above.parent()) {
            named = above;
        }
        return (named == node ? "Node '" : "A node below '") + named.name() + "'";
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return "infinity";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e6
                ? rounded.toPlainString()
                : rounded.toString().toLowerCase(Locale.ROOT);
    }
}
