package dev.vitrine.studio.content;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Playback;
import dev.vitrine.scene.SceneCamera;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/** Where to stand to see a model, and where there is room for lamps: inside a building, and around anything else. */
public final class Staging {
    private static final int POSES = 16;
    private static final int RAYS = 12;

    private final Bounds3 bounds;
    private final Vector3d eye;
    private final Vector3d target;
    private final boolean inside;

    private Staging(Model model) {
        bounds = boundsInMotion(model);
        Vector3d size = bounds.size(new Vector3d());
        // At one end of the longer side and a little off its axis, looking slightly up.
        Vector3d along = size.x >= size.z ? new Vector3d(size.x, 0, 0) : new Vector3d(0, 0, -size.z);
        Vector3d across = size.x >= size.z ? new Vector3d(0, 0, size.z) : new Vector3d(size.x, 0, 0);
        eye = bounds.center(new Vector3d()).fma(-0.33, along).fma(0.07, across).sub(0, 0.3 * size.y, 0);
        target = bounds.center(new Vector3d()).fma(-0.035, across).sub(0, 0.15 * size.y, 0);
        inside = size.y > 0 && size.y < along.length() && isInRoom(model);
    }

    public static Staging of(Model model) {
        return new Staging(model);
    }

    /** Returns a distance between the eyes that gives a clear but comfortable depth at the camera's target. */
    public static double eyeSeparation(SceneCamera camera) {
        return camera.position(new Vector3d()).distance(camera.target(new Vector3d())) / 50;
    }

    /** Returns the box that the model stays in throughout the clip that it plays. */
    public Bounds3 bounds() {
        return bounds;
    }

    public boolean isInside() {
        return inside;
    }

    /** Returns a box whose inscribed ring is likely to be in the open. */
    public Bounds3 space() {
        Vector3d center = bounds.center(new Vector3d());
        Vector3d half = new Vector3d(1.2, 0.8, 1.2).mul(bounds.radius() > 0 ? bounds.radius() : 1);
        if (inside) {
            bounds.size(half);
            center.y -= 0.17 * half.y;
            half.mul(half.x >= half.z ? 0.3 : 0.1, 0.17, half.x >= half.z ? 0.1 : 0.3);
        }
        return new Bounds3(
                center.x - half.x,
                center.y - half.y,
                center.z - half.z,
                center.x + half.x,
                center.y + half.y,
                center.z + half.z);
    }

    public void aim(SceneCamera camera, double aspect) {
        if (inside) {
            camera.setFieldOfView(Math.toRadians(70)).lookAt(eye, target);
        } else {
            camera.frame(bounds, aspect);
        }
    }

    private static Bounds3 boundsInMotion(Model model) {
        Playback playback = model.playback();
        if (playback == null) {
            return model.framingBounds();
        }
        Bounds3 all = Bounds3.EMPTY;
        for (int pose = POSES; pose >= 0; pose--) {
            playback.seek(playback.clip().seconds() * pose / POSES);
            all = all.union(model.root().bounds());
        }
        return all;
    }

    /** In a room there is a floor, and walls face the eye on most sides. Inside a solid, its faces are turned away. */
    private boolean isInRoom(Model model) {
        List<Probe> probes = new ArrayList<>(List.of(new Probe(eye, new Vector3d(0, -1, 0))));
        for (int i = 0; i < RAYS; i++) {
            probes.add(new Probe(eye, new Vector3d(1, 0, 0).rotateY(2 * Math.PI * (i + 0.1) / RAYS)));
        }
        Probe.cast(model.root(), probes);
        double elbowRoom = bounds.radius() / 30;
        return probes.get(0).seesFrontBeyond(elbowRoom)
                && probes.stream()
                                .filter(probe -> probe.seesFrontBeyond(elbowRoom))
                                .count()
                        > RAYS * 3 / 4;
    }
}
