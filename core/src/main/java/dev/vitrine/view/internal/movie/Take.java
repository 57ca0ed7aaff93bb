package dev.vitrine.view.internal.movie;

import dev.vitrine.scene.Playback;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.UpAxis;
import org.joml.Vector3d;

/** What changes from frame to frame in one recording. Closing it puts back what it has changed in the world. */
public interface Take extends AutoCloseable {
    /** Sets the scene for a part of the movie, from 0 to below 1. */
    void pose(double part);

    @Override
    default void close() {}

    /** Takes a camera once around its target, so that the model seems to turn anticlockwise from above. */
    static Take turntable(SceneCamera camera) {
        UpAxis up = camera.upAxis();
        Vector3d target = camera.target(new Vector3d());
        Vector3d back = up.toYUp(camera.position(new Vector3d()).sub(target));
        double roll = camera.roll();
        return part -> {
            double angle = -2 * Math.PI * part;
            if (back.x == 0 && back.z == 0) {
                // Straight above or below, the camera has no heading to turn.
                camera.setRoll(roll + angle * Math.signum(back.y));
            } else {
                camera.lookAt(up.fromYUp(back.rotateY(angle, new Vector3d())).add(target), target);
            }
        };
    }

    /** Pauses a clip, and steps through so many of its seconds. */
    static Take clip(Playback playback, double seconds) {
        boolean running = playback.isRunning();
        double time = playback.pause().time();
        return new Take() {
            @Override
            public void pose(double part) {
                playback.seek(part * seconds);
            }

            @Override
            public void close() {
                playback.seek(time);
                if (running) {
                    playback.resume();
                }
            }
        };
    }
}
