package dev.vitrine.document.internal.state;

import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.UpAxis;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A camera as a value, with its angles in degrees. */
public record CameraState(
        Vector3dc position, Vector3dc target, double fieldOfView, double roll, boolean orthographic, UpAxis up) {
    public static CameraState of(SceneCamera camera) {
        var still = new SceneCamera().set(camera);
        return new CameraState(
                still.position(new Vector3d()),
                still.target(new Vector3d()),
                Math.toDegrees(still.fieldOfView()),
                Math.toDegrees(still.roll()),
                still.isOrthographic(),
                still.upAxis());
    }

    public SceneCamera camera() {
        return new SceneCamera()
                .lookAt(position, target)
                .setFieldOfView(Math.toRadians(fieldOfView))
                .setRoll(Math.toRadians(roll))
                .setOrthographic(orthographic)
                .setUpAxis(up);
    }
}
