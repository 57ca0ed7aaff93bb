package dev.vitrine.benchmarks.scene;

import java.io.Serializable;
import org.joml.Vector3d;

/** A closed path on which the camera never stands still, with Y up. */
public interface CameraPath extends Serializable {
    void pose(double phase, Vector3d eye, Vector3d target);

    /** Returns the distance that peers take as their far plane; their near one is a thousandth of it. */
    double reach();

    /** Looks at the origin from the +Z side, swinging 40° each way while it rises and sinks. */
    record Swing(double distance) implements CameraPath {
        @Override
        public void pose(double phase, Vector3d eye, Vector3d target) {
            double angle = 2 * Math.PI * phase;
            eye.set(0, 0, distance).rotateX(-0.3 - 0.15 * Math.cos(angle)).rotateY(0.7 * Math.sin(angle));
            target.zero();
        }

        @Override
        public double reach() {
            return 4 * distance;
        }
    }

    /** Goes round a circle about the origin at a height, looking level and through its middle. */
    record Turn(double radius, double height, double reach) implements CameraPath {
        @Override
        public void pose(double phase, Vector3d eye, Vector3d target) {
            eye.set(0, height, radius).rotateY(2 * Math.PI * phase);
            target.set(-eye.x, height, -eye.z);
        }
    }

    /** Walks round a level ellipse, looking a little up and at a point further along it. */
    record Walk(Vector3d centre, double halfLength, double halfWidth) implements CameraPath {
        @Override
        public void pose(double phase, Vector3d eye, Vector3d target) {
            double angle = 2 * Math.PI * phase;
            centre.add(halfLength * Math.cos(angle), 0, halfWidth * Math.sin(angle), eye);
            centre.add(halfLength * Math.cos(angle + 2), 0, halfWidth * Math.sin(angle + 2), target);
            target.y += 0.15 * eye.distance(target);
        }

        @Override
        public double reach() {
            return 6 * halfLength;
        }
    }
}
