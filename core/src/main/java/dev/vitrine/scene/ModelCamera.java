package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** A viewpoint that a model's author set up. It sits on a node and looks along its -Z. Any thread may call. */
public final class ModelCamera {
    private final String name;
    private final SceneNode node;
    private final double fieldOfView;
    private final double height;

    private ModelCamera(String name, SceneNode node, double fieldOfView, double height) {
        this.name = requireNonNull(name);
        this.node = requireNonNull(node);
        this.fieldOfView = fieldOfView;
        this.height = height;
    }

    /**
     * Makes a camera with this vertical field of view in radians.
     *
     * @throws IllegalArgumentException if the angle is out of range
     */
    public static ModelCamera perspective(String name, SceneNode node, double fieldOfView) {
        if (!(fieldOfView > 0 && fieldOfView < Math.PI)) {
            throw new IllegalArgumentException("The field of view of camera '" + name
                    + "' must be between 0 and pi radians, not " + fieldOfView + ".");
        }
        return new ModelCamera(name, node, fieldOfView, 0);
    }

    /**
     * Makes a camera that sees this height, in the world's units, at every distance.
     *
     * @throws IllegalArgumentException unless the height is finite and above 0
     */
    public static ModelCamera orthographic(String name, SceneNode node, double height) {
        if (!(height > 0 && Double.isFinite(height))) {
            throw new IllegalArgumentException(
                    "The height that camera '" + name + "' sees must be finite and above 0, not " + height + ".");
        }
        return new ModelCamera(name, node, 0, height);
    }

    /** Returns its name, which may be empty and need not be unique. */
    public String name() {
        return name;
    }

    /** Returns the node that it sits on. */
    public SceneNode node() {
        return node;
    }

    /** Returns whether sizes are the same at every distance. */
    public boolean isOrthographic() {
        return height > 0;
    }

    /** Returns the vertical field of view in radians; 0 if it is orthographic. */
    public double fieldOfView() {
        return fieldOfView;
    }

    /** Returns the height that it sees if it is orthographic, and else 0. */
    public double height() {
        return height;
    }

    /** Gives {@code camera} this view, with its target at the depth of the subject's middle. */
    void aim(SceneCamera camera, Bounds3 subject) {
        Matrix4d place = node.worldTransform(new Matrix4d());
        Vector3d eye = place.getTranslation(new Vector3d());
        Vector3d forward = place.transformDirection(new Vector3d(0, 0, -1)).normalize();
        if (!forward.isFinite()) {
            forward.set(0, 0, -1);
        }
        double depth = subject.isEmpty()
                ? 1
                : Math.max(subject.center(new Vector3d()).sub(eye).dot(forward), subject.radius() / 10);
        Vector3d target = new Vector3d(eye).fma(Math.max(depth, Math.ulp(eye.length() + 1) * 1024), forward);
        if (isOrthographic()) {
            eye.set(target).fma(-height / 2 / Math.tan(camera.fieldOfView() / 2), forward);
        } else {
            camera.setFieldOfView(fieldOfView);
        }
        Matrix3d level = camera.setOrthographic(isOrthographic())
                .setRoll(0)
                .lookAt(eye, target)
                .orientation(new Matrix3d());
        Vector3d up = place.transformDirection(new Vector3d(0, 1, 0)).mulTranspose(level);
        camera.setRoll(Math.atan2(-up.x, up.y));
    }
}
