package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A camera that looks from a position at a target, in perspective or orthographically. Its clip planes look after themselves. Any
 * thread may call, and viewports may share one.
 */
public final class SceneCamera {
    /** A little room around what is framed. */
    private static final double MARGIN = 1.12;

    private static final Vector3dc FIRST_POSITION = new Vector3d(2.4, 1.6, 4);

    final List<Runnable> watchers = new CopyOnWriteArrayList<>();

    private final Vector3d position = new Vector3d(FIRST_POSITION);
    private final Vector3d target = new Vector3d();
    private final Vector3d scratch = new Vector3d();
    private double fieldOfView = Math.toRadians(40);
    private double roll;
    private boolean orthographic;
    private UpAxis upAxis = UpAxis.Y;

    /** Makes a camera that looks at the origin from the front, a little to the right and above. */
    public SceneCamera() {}

    /** Stores the camera's place in the world in {@code dest}. */
    public synchronized Vector3d position(Vector3d dest) {
        return dest.set(position);
    }

    /** Stores the point that the camera looks at, and orbits about, in {@code dest}. */
    public synchronized Vector3d target(Vector3d dest) {
        return dest.set(target);
    }

    /**
     * Puts the camera at one point of the world, looking at another. They must be finite and differ.
     *
     * @throws IllegalArgumentException if they are not, or do not
     */
    public SceneCamera lookAt(Vector3dc newPosition, Vector3dc newTarget) {
        double distance = newPosition.distance(newTarget);
        if (!(distance > 0 && Double.isFinite(distance))) {
            throw new IllegalArgumentException("A camera's position and target must be finite and differ, but are "
                    + text(newPosition) + " and " + text(newTarget) + ".");
        }
        synchronized (this) {
            position.set(newPosition);
            target.set(newTarget);
        }
        return changed();
    }

    /** Returns the vertical field of view in radians. */
    public synchronized double fieldOfView() {
        return fieldOfView;
    }

    /**
     * Sets the vertical field of view in radians; 40° by default.
     *
     * @throws IllegalArgumentException unless it lies between 0 and π
     */
    public SceneCamera setFieldOfView(double radians) {
        if (!(radians > 0 && radians < Math.PI)) {
            throw new IllegalArgumentException(
                    "A field of view must be between 0 and pi radians, not " + radians + ".");
        }
        synchronized (this) {
            fieldOfView = radians;
        }
        return changed();
    }

    /** Returns whether sizes are the same at every distance. */
    public synchronized boolean isOrthographic() {
        return orthographic;
    }

    /**
     * Sets whether sizes are the same at every distance; off by default. The picture is then as high as the perspective
     * one is at the target, so moving closer still enlarges it, and what is behind the position shows too.
     */
    public SceneCamera setOrthographic(boolean on) {
        synchronized (this) {
            orthographic = on;
        }
        return changed();
    }

    /** Returns the height of the picture at the target, in the world's units. */
    public synchronized double heightAtTarget() {
        return 2 * Math.tan(fieldOfView / 2) * position.distance(target);
    }

    /** Returns which way is up. */
    public synchronized UpAxis upAxis() {
        return upAxis;
    }

    /**
     * Sets which way is up, for orbiting, the standard views, the grid and the light from all around; Y by default. A
     * camera that is still where it was made goes on looking from the front; any other keeps its place.
     */
    public SceneCamera setUpAxis(UpAxis axis) {
        synchronized (this) {
            requireNonNull(axis);
            if (target.length() == 0 && upAxis.toYUp(scratch.set(position)).equals(FIRST_POSITION)) {
                axis.fromYUp(position.set(FIRST_POSITION));
            }
            upAxis = axis;
        }
        return changed();
    }

    /** Returns the anticlockwise tilt about its line of sight, in radians. */
    public synchronized double roll() {
        return roll;
    }

    /**
     * Tilts the camera anticlockwise about its line of sight, in radians; 0 by default, and after orbiting.
     *
     * @throws IllegalArgumentException if it is not finite
     */
    public SceneCamera setRoll(double radians) {
        if (!Double.isFinite(radians)) {
            throw new IllegalArgumentException("A camera's roll must be finite, not " + radians + ".");
        }
        synchronized (this) {
            roll = radians;
        }
        return changed();
    }

    /** Stores the rotation from the camera's space (X right, Y up, looking along -Z) to the world's in {@code dest}. */
    public synchronized Matrix3d orientation(Matrix3d dest) {
        Vector3d back = upAxis.toYUp(position.sub(target, scratch));
        double level = Math.sqrt(back.x * back.x + back.z * back.z);
        // Looking straight down or up, X stays to the right.
        return dest.rotationX(upAxis == UpAxis.Z ? Math.PI / 2 : 0)
                .rotateY(level == 0 ? 0 : Math.atan2(back.x, back.z))
                .rotateX(-Math.atan2(back.y, level))
                .rotateZ(roll);
    }

    /** Turns about the target, at the same distance, to look from one side. */
    public SceneCamera lookFrom(StandardView side) {
        Vector3d middle = target(new Vector3d());
        double distance = position(new Vector3d()).distance(middle);
        return setRoll(0)
                .lookAt(side.direction(upAxis(), new Vector3d()).mul(distance).add(middle), middle);
    }

    /**
     * Moves, without turning, to where the box just fills a picture of this width-to-height ratio.
     *
     * @throws IllegalArgumentException unless the ratio is finite and above 0
     */
    public SceneCamera frame(Bounds3 box, double aspect) {
        if (!(aspect > 0 && Double.isFinite(aspect))) {
            throw new IllegalArgumentException(
                    "A picture's width over its height must be finite and above 0, not " + aspect + ".");
        }
        if (box.isEmpty()) {
            return this;
        }
        Matrix3d toWorld = orientation(new Matrix3d());
        double tanY = Math.tan(fieldOfView() / 2) / MARGIN;
        Vector3d center = box.center(new Vector3d());
        double distance = box.radius() > 0 ? box.radius() * 0.1 : 1;
        var corner = new Vector3d();
        for (int i = 0; i < 8; i++) {
            box.size(corner)
                    .mul((i & 1) - 0.5, (i >> 1 & 1) - 0.5, (i >> 2) - 0.5)
                    .mulTranspose(toWorld);
            distance = Math.max(
                    distance,
                    (isOrthographic() ? 0 : corner.z)
                            + Math.max(Math.abs(corner.x) / aspect, Math.abs(corner.y)) / tanY);
        }
        distance = Math.max(distance, Math.ulp(center.length()) * 1024);
        return lookAt(toWorld.getColumn(2, corner).mul(distance).add(center), center);
    }

    /** Takes over all settings of another camera. */
    public SceneCamera set(SceneCamera other) {
        double x;
        double y;
        double z;
        double targetX;
        double targetY;
        double targetZ;
        double angle;
        double tilt;
        boolean parallel;
        UpAxis axis;
        // One monitor at a time: two cameras may be set from each other.
        synchronized (other) {
            x = other.position.x;
            y = other.position.y;
            z = other.position.z;
            targetX = other.target.x;
            targetY = other.target.y;
            targetZ = other.target.z;
            angle = other.fieldOfView;
            tilt = other.roll;
            parallel = other.orthographic;
            axis = other.upAxis;
        }
        synchronized (this) {
            position.set(x, y, z);
            target.set(targetX, targetY, targetZ);
            fieldOfView = angle;
            roll = tilt;
            orthographic = parallel;
            upAxis = axis;
        }
        return changed();
    }

    private SceneCamera changed() {
        if (!watchers.isEmpty()) {
            watchers.forEach(Runnable::run);
        }
        return this;
    }

    private static String text(Vector3dc point) {
        return point.x() + "," + point.y() + "," + point.z();
    }
}
