package dev.vitrine.asset.internal.assimp.source;

import dev.vitrine.asset.internal.LocalOrigin;
import org.joml.Vector3d;

/** Moves points in survey coordinates to a {@link LocalOrigin} before Assimp, which reads floats, rounds them. */
public final class SurveyPoints {
    private SurveyPoints() {}

    /** Returns whether the first point of a list, with three numbers to a point, lies far from zero. */
    public static boolean startFarOut(double[] points) {
        return points.length >= 3 && Vector3d.length(points[0], points[1], points[2]) >= LocalOrigin.SURVEY;
    }

    public static float[] relative(double[] points, LocalOrigin origin) {
        float[] moved = new float[points.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = origin.relative(i % 3, points[i]);
        }
        return moved;
    }
}
