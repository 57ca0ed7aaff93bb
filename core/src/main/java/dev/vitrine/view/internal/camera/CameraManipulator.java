package dev.vitrine.view.internal.camera;

import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.UpAxis;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The geometry of one move of a camera. Each is made from the camera as it is, and applied at once. */
final class CameraManipulator {
    /** Short of straight up or down, where the camera would lose its heading. */
    private static final double STEEPEST = Math.PI / 2 - 1e-3;

    final Vector3d position = new Vector3d();
    final Vector3d target = new Vector3d();
    private final SceneCamera camera;
    private final Matrix3d toWorld = new Matrix3d();

    CameraManipulator(SceneCamera camera) {
        this.camera = camera;
        camera.position(position);
        camera.target(target);
        camera.orientation(toWorld);
    }

    /** Turns about a point: by the first angle about the up axis, and by the second so as to look further down. */
    void orbit(Vector3dc pivot, double around, double over) {
        UpAxis up = camera.upAxis();
        Vector3d back = up.toYUp(position.sub(target, new Vector3d()));
        double pitch = pitch(back);
        double rise = Math.max(-STEEPEST, Math.min(STEEPEST, pitch + over)) - pitch;
        var turn = new Matrix3d().rotateY(yaw(back) + around).rotateX(-rise).rotateY(-yaw(back));
        var center = new Vector3d(pivot);
        for (Vector3d point : List.of(position, target)) {
            up.fromYUp(turn.transform(up.toYUp(point.sub(center)))).add(center);
        }
        if (camera.roll() != 0) {
            camera.setRoll(0);
        }
        apply();
    }

    /** Returns the heading of a way back to the camera with Y up; as the camera has it, 0 at the poles. */
    static double yaw(Vector3dc back) {
        return back.x() == 0 && back.z() == 0 ? 0 : Math.atan2(back.x(), back.z());
    }

    static double pitch(Vector3dc back) {
        return Math.atan2(back.y(), Math.hypot(back.x(), back.z()));
    }

    /** Moves so that a point goes right and down in the picture, by parts of its height. */
    void pan(Vector3dc held, double right, double down) {
        double height = heightAt(held);
        shift(toWorld.transform(new Vector3d(-right * height, down * height, 0)));
    }

    /** Scales the camera about a point, which so keeps its place in the picture. */
    void zoom(Vector3dc held, double factor) {
        Vector3d center = new Vector3d(held);
        position.sub(center).mul(factor).add(center);
        target.sub(center).mul(factor).add(center);
        apply();
    }

    /** Moves by parts of the way to the target: X and Z as the camera looks, and Y along the world's up axis. */
    void fly(Vector3dc way) {
        Vector3d up = camera.upAxis().fromYUp(new Vector3d(0, way.y(), 0));
        // Moving along its line of sight would not change an orthographic picture.
        if (camera.isOrthographic() && way.z() != 0) {
            zoom(target, Math.exp(way.z()));
        }
        double forward = camera.isOrthographic() ? 0 : way.z();
        shift(toWorld.transform(new Vector3d(way.x(), 0, forward)).add(up).mul(position.distance(target)));
    }

    /** Returns the point at the target's depth that lies right of and above the middle, by parts of the height. */
    Vector3d beside(double right, double up) {
        return toWorld.transform(new Vector3d(right, up, 0).mul(camera.heightAtTarget()))
                .add(target);
    }

    /** Returns whether a point lies ahead, and within a tolerance of such a place in the picture. */
    boolean shows(Vector3dc point, double right, double up, double tolerance) {
        Vector3d seen = toEye(point);
        double height = heightAt(point);
        return height > 0 && Math.hypot(seen.x / height - right, seen.y / height - up) <= tolerance;
    }

    private double heightAt(Vector3dc point) {
        return camera.heightAtTarget() * (camera.isOrthographic() ? 1 : -toEye(point).z / position.distance(target));
    }

    private Vector3d toEye(Vector3dc point) {
        return toWorld.transformTranspose(point.sub(position, new Vector3d()));
    }

    void shift(Vector3dc offset) {
        position.add(offset);
        target.add(offset);
        apply();
    }

    private void apply() {
        // Zooming stops where doubles could not tell the two points apart, or floats hold their distance.
        double distance = position.distance(target);
        if (distance > Math.max(1e-12, Math.ulp(target.length()) * 1e4) && distance < 1e18) {
            camera.lookAt(position, target);
        }
    }
}
