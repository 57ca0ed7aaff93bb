package dev.vitrine.studio.cli;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneCamera;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that place the camera. */
final class CameraFlags {
    @Option(
            names = "--camera-position",
            paramLabel = "X,Y,Z",
            description = "In the model's own units. Default: where the model fills the picture.")
    private @Nullable Vector3d position;

    @Option(
            names = "--camera-target",
            paramLabel = "X,Y,Z",
            description = "What the camera looks at. Default: the middle of the model.")
    private @Nullable Vector3d target;

    @Option(
            names = "--fov",
            paramLabel = "DEGREES",
            converter = Values.Degrees.class,
            description = "The vertical field of view. Default: 40.")
    private @Nullable Double degrees;

    void check() {
        if (position != null && target != null && position.distance(target) == 0) {
            throw new Failure(Failure.USAGE, "--camera-position and --camera-target must differ.");
        }
    }

    /** Returns a camera that frames the box, but for what the flags say. */
    SceneCamera camera(Bounds3 box, Values.Size size) {
        var camera = new SceneCamera();
        if (degrees != null) {
            camera.setFieldOfView(Math.toRadians(degrees));
        }
        return move(camera.frame(box, (double) size.width() / size.height()));
    }

    /** Changes what the flags say of a camera, and no more. */
    SceneCamera move(SceneCamera camera) {
        if (degrees != null) {
            camera.setFieldOfView(Math.toRadians(degrees));
        }
        Vector3d from = position != null ? position : camera.position(new Vector3d());
        Vector3d to = target != null ? target : camera.target(new Vector3d());
        return camera.lookAt(from, from.distance(to) > 0 ? to : from.sub(0, 0, 1, new Vector3d()));
    }
}
