package dev.vitrine.scene;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Something other than a {@link Geometry} that a node shows: spheres, a point cloud, a volume. It holds data and no GPU
 * state; a {@code RenderFeature} draws it. Hiding, framing, picking, selection and sections need only these two methods.
 *
 * <p>Any thread may call, and several at once, so make it immutable. To change what a node shows, give it new content
 * with {@link SceneNode#setContent}. Nodes may share one.
 */
public interface NodeContent {
    /** Returns a box around all of it, in the node's own space. It is asked when a node is given this content. */
    Bounds3 bounds();

    /**
     * Returns where a ray first crosses its surface between the ray's start and end, or {@code null} if it does not.
     * Where the ray starts inside a solid, that is the place where it leaves that solid, even beyond the end: a view
     * then knows that a section has cut the solid open.
     *
     * @param ray in the node's own space
     */
    @Nullable
    Hit intersect(Ray ray);

    /** A stretch of a straight line. Immutable. */
    final class Ray {
        private final Vector3dc origin;
        private final Vector3dc direction;
        private final double start;
        private final double end;
        private final double pixelAtOrigin;
        private final double pixelGrowth;

        /**
         * Makes one that starts at its origin and has no end.
         *
         * @param direction of any length but zero
         * @throws IllegalArgumentException if a vector is not finite, or the direction has no length
         */
        public Ray(Vector3dc origin, Vector3dc direction) {
            this(new Vector3d(origin), new Vector3d(direction).normalize(), 0, Double.POSITIVE_INFINITY, 0, 0);
            if (!this.origin.isFinite() || !this.direction.isFinite()) {
                throw new IllegalArgumentException("A ray needs a finite origin and a direction with a length, not "
                        + origin + " and " + direction + ".");
            }
        }

        private Ray(
                Vector3dc origin,
                Vector3dc direction,
                double start,
                double end,
                double pixelAtOrigin,
                double pixelGrowth) {
            this.origin = origin;
            this.direction = direction;
            this.start = start;
            this.end = end;
            this.pixelAtOrigin = pixelAtOrigin;
            this.pixelGrowth = pixelGrowth;
        }

        /** Returns the point from which distances are measured. */
        public Vector3dc origin() {
            return origin;
        }

        /** Returns its direction, at length 1. */
        public Vector3dc direction() {
            return direction;
        }

        /** Returns the distance at which it starts. Sections have cut away what lies before. */
        public double start() {
            return start;
        }

        /** Returns the distance at which it ends, which may be infinite. */
        public double end() {
            return end;
        }

        /** Returns the part of the same line between two distances from the origin. */
        public Ray between(double from, double to) {
            return new Ray(origin, direction, from, to, pixelAtOrigin, pixelGrowth);
        }

        /** Returns the size of a logical pixel at a distance, for content that is sized in pixels; 0 by default. */
        public double pixelSize(double distance) {
            return pixelAtOrigin + pixelGrowth * Math.max(0, distance);
        }

        /** Returns the same ray with pixels of a size at the origin, which grows by so much for each unit of distance. */
        public Ray withPixelSize(double atOrigin, double growth) {
            return new Ray(origin, direction, start, end, atOrigin, growth);
        }

        /** Returns a new vector with the point at a distance from the origin. */
        public Vector3d at(double distance) {
            return new Vector3d(origin).fma(distance, direction);
        }
    }

    /** Where a ray crosses a surface. Immutable. */
    final class Hit {
        private final double distance;
        private final Vector3dc normal;
        private final long element;

        /**
         * Makes one.
         *
         * @param distance from the ray's origin
         * @param normal the way out of the solid, of any length but zero; for a sheet or a point, towards the ray's origin
         * @param element which of the content's atoms, points or cells it is, as the content counts them
         * @throws IllegalArgumentException if the distance is not finite, or the normal has no length
         */
        public Hit(double distance, Vector3dc normal, long element) {
            this.distance = distance;
            this.normal = new Vector3d(normal).normalize();
            this.element = element;
            if (!Double.isFinite(distance) || !this.normal.isFinite()) {
                throw new IllegalArgumentException("A hit needs a finite distance and a normal with a length, not "
                        + distance + " and " + normal + ".");
            }
        }

        /** Returns the distance from the ray's origin. */
        public double distance() {
            return distance;
        }

        /** Returns the outward normal, at length 1. */
        public Vector3dc normal() {
            return normal;
        }

        /** Returns which part of the content it is. */
        public long element() {
            return element;
        }
    }
}
