package dev.vitrine.render.internal;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneCamera;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/** A camera as one frame looks through it: its matrices, and the way between the world and pixels. For one thread. */
public final class Lens {
    /** With reversed float depth, a near plane this close to the camera costs no precision. */
    private static final double NEAR_PER_DISTANCE = 1e-4;

    /** An orthographic camera sees at least this far to either side, for what is drawn but is not in the world. */
    private static final double LEAST_REACH_PER_DISTANCE = 50;

    /** A copy that only this lens changes. */
    public final SceneCamera camera = new SceneCamera();

    final Vector3d position = new Vector3d();
    final Matrix4d projection = new Matrix4d();
    final Matrix4d rotation = new Matrix4d();
    final Matrix4d viewProjection = new Matrix4d();
    final Matrix4d inverse = new Matrix4d();

    private final Matrix3d orientation = new Matrix3d();
    private final Vector3d scratch = new Vector3d();
    private final Vector4d clip = new Vector4d();
    private int width = 1;
    private int height = 1;
    int left;
    int top;
    int wholeWidth = 1;
    int wholeHeight = 1;
    private double scale = 1;
    private double near;
    private double reach;
    private double pixelSize;

    /**
     * Looks through {@link #camera} at a picture of this size.
     *
     * @param newScale the pixels for each logical pixel
     * @param shift how many of its own widths the picture lies to the right of the camera's axis
     * @param eye how far to the right of the camera the eye is; its picture agrees with the camera's at the target
     * @param world a box around all that is shown, which an orthographic camera keeps between its clip planes
     */
    public void aim(int newWidth, int newHeight, double newScale, double shift, double eye, Bounds3 world) {
        width = newWidth;
        height = newHeight;
        left = 0;
        top = 0;
        wholeWidth = newWidth;
        wholeHeight = newHeight;
        scale = newScale;
        pixelSize = camera.heightAtTarget() / height;
        double distance = camera.position(position).distance(camera.target(scratch));
        camera.orientation(orientation);
        position.fma(eye, orientation.getColumn(0, scratch));
        near = distance * NEAR_PER_DISTANCE;
        double y = 1 / Math.tan(camera.fieldOfView() / 2);
        double x = y * height / width;
        if (camera.isOrthographic()) {
            double farthest = world.isEmpty() ? 0 : world.center(scratch).distance(position) + world.radius();
            reach = Math.max(distance * LEAST_REACH_PER_DISTANCE, farthest * 1.01);
            projection.scaling(x / distance, -y / distance, 0.5 / reach).setTranslation(-2 * shift, 0, 0.5);
        } else {
            projection.set(x, 0, 0, 0, 0, -y, 0, 0, 2 * shift - x * eye / distance, 0, 0, -1, 0, 0, near, 0);
        }
        rotation.set(orientation.transpose());
        multiply();
    }

    /** Narrows the picture to a rectangle of its pixels, which may reach beyond it. */
    public void crop(int newLeft, int newTop, int newWidth, int newHeight) {
        left = newLeft;
        top = newTop;
        new Matrix4d()
                .translation(
                        (width - 2.0 * left - newWidth) / newWidth, (height - 2.0 * top - newHeight) / newHeight, 0)
                .scale((double) width / newWidth, (double) height / newHeight, 1)
                .mul(projection, projection);
        width = newWidth;
        height = newHeight;
        multiply();
    }

    private void multiply() {
        projection.mul(rotation, viewProjection).invert(inverse);
    }

    public Lens set(Lens other) {
        camera.set(other.camera);
        position.set(other.position);
        projection.set(other.projection);
        rotation.set(other.rotation);
        viewProjection.set(other.viewProjection);
        inverse.set(other.inverse);
        width = other.width;
        height = other.height;
        left = other.left;
        top = other.top;
        wholeWidth = other.wholeWidth;
        wholeHeight = other.wholeHeight;
        scale = other.scale;
        near = other.near;
        reach = other.reach;
        pixelSize = other.pixelSize;
        return this;
    }

    /** Stores a point's pixel as X and Y in {@code dest}, and as Z the size of a pixel there: not above 0 if it is behind. */
    public Vector3d project(Vector3dc point, Vector3d dest) {
        viewProjection.transform(clip.set(point.sub(position, scratch), 1));
        return dest.set(
                (clip.x / clip.w + 1) * width / 2,
                (clip.y / clip.w + 1) * height / 2,
                2 * clip.w / (height * Math.abs(projection.m11())));
    }

    /** Stores the ray through a place in the picture: where it starts, and its direction at length 1. */
    public void ray(double x, double y, Vector3d origin, Vector3d direction) {
        double across = (2 * x / width - 1 + projection.m20() - projection.m30()) / projection.m00();
        double up = (2 * y / height - 1 + projection.m21() - projection.m31()) / projection.m11();
        if (camera.isOrthographic()) {
            origin.set(across, up, reach);
            direction.set(0, 0, -1);
        } else {
            origin.set(across, up, -1).normalize(direction);
            origin.mul(near);
        }
        toWorld(origin).add(position);
        toWorld(direction);
    }

    /** Turns a direction from eye space (X right, Y up, looking along -Z) to the world's, in place. */
    public Vector3d toWorld(Vector3d direction) {
        return direction.mulTransposeDirection(rotation);
    }

    /** Turns a direction from the world's space to the eye's, in place. */
    public Vector3d toEye(Vector3d direction) {
        return rotation.transformDirection(direction);
    }

    public Vector3dc position() {
        return position;
    }

    /** Returns the matrix from camera-relative positions to clip space. */
    public Matrix4dc viewProjection() {
        return viewProjection;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public double scale() {
        return scale;
    }

    /** Returns the height of a pixel at the camera's target. */
    public double pixelSize() {
        return pixelSize;
    }

    double near() {
        return near;
    }
}
