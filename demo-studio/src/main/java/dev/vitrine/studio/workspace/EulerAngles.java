package dev.vitrine.studio.workspace;

import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Rotations as people type them: degrees about X, then Y, then Z. */
public final class EulerAngles {
    private EulerAngles() {}

    public static Quaterniond toRotation(Vector3dc degrees) {
        return new Quaterniond()
                .rotateZ(Math.toRadians(degrees.z()))
                .rotateY(Math.toRadians(degrees.y()))
                .rotateX(Math.toRadians(degrees.x()));
    }

    /** Returns the smaller of the two sets of angles that make a rotation, to a hundredth of a degree. */
    public static Vector3d of(Quaterniondc rotation) {
        Matrix3d turn = new Matrix3d().set(rotation);
        double level = Math.hypot(turn.m00, turn.m01);
        // With Y at a right angle, X and Z turn about one line, and X takes it all.
        Vector3d first = new Vector3d(
                        level > 1e-6 ? Math.atan2(turn.m12, turn.m22) : Math.atan2(-turn.m21, turn.m11),
                        Math.atan2(-turn.m02, level),
                        level > 1e-6 ? Math.atan2(turn.m01, turn.m00) : 0)
                .mul(Math.toDegrees(1));
        var second = new Vector3d(
                Math.IEEEremainder(first.x + 180, 360),
                Math.IEEEremainder(180 - first.y, 360),
                Math.IEEEremainder(first.z + 180, 360));
        return (second.length() < first.length() - 1e-3 ? second : first)
                .mul(100)
                .round()
                .div(100);
    }
}
