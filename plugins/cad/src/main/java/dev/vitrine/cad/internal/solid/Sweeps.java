package dev.vitrine.cad.internal.solid;

import dev.vitrine.cad.internal.solid.Loft.Station;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Extrusions and revolutions of a profile in the xy plane. */
public final class Sweeps {
    private Sweeps() {}

    /** Moves a profile along a vector, which may be slanted. */
    public static SolidMesh extrude(Profile profile, Vector3dc along) {
        return extrude(profile, profile, along);
    }

    /** Moves a profile along a vector while it changes into another. */
    public static SolidMesh extrude(Profile start, Profile end, Vector3dc along) {
        if (!(along.lengthSquared() > 0)) {
            throw new ModellingException("an extrusion has no depth");
        }
        Vector3d direction = along.normalize(new Vector3d());
        List<Profile> ends = start.equals(end) ? List.of(start, end) : Morph.matched(List.of(start, end));
        return Loft.through(
                List.of(
                        new Station(ends.get(0), new Matrix4d(), direction),
                        new Station(ends.get(1), new Matrix4d().translation(along), direction)),
                false);
    }

    /** Turns a profile about the axis through a point, by radians of which more than a whole turn count as one. */
    public static SolidMesh revolve(Profile profile, Vector3dc point, Vector3dc axis, double angle, Fineness fineness) {
        return revolve(profile, profile, point, axis, angle, fineness);
    }

    /** Turns a profile about an axis while it changes into another. */
    public static SolidMesh revolve(
            Profile start, Profile end, Vector3dc point, Vector3dc axis, double angle, Fineness fineness) {
        Vector3d unit = axis.normalize(new Vector3d()).mul(Math.signum(angle));
        Vector3d motion = fastestMotion(start, point, unit);
        double radius =
                Math.max(motion.length(), fastestMotion(end, point, unit).length());
        if (!(motion.lengthSquared() > 0)) {
            throw new ModellingException("a revolution has no angle or no radius");
        }
        motion.normalize();
        boolean whole = Math.abs(angle) > 2 * Math.PI - 1e-4;
        double turn = whole ? 2 * Math.PI : Math.abs(angle);
        int count = fineness.segments(radius, turn);
        var morph = new Morph(start, end);
        var stations = new ArrayList<Station>(count + 1);
        for (int i = 0; i <= count; i++) {
            Matrix4d placement = new Matrix4d()
                    .translation(point)
                    .rotate(whole && i == count ? 0 : turn * i / count, unit)
                    .translate(-point.x(), -point.y(), -point.z());
            stations.add(new Station(
                    morph.at((double) i / count), placement, placement.transformDirection(motion, new Vector3d())));
        }
        return Loft.through(stations, whole && start.equals(end));
    }

    /** Returns the velocity of the point that lies furthest from the axis. */
    private static Vector3d fastestMotion(Profile profile, Vector3dc point, Vector3dc axis) {
        var fastest = new Vector3d();
        var motion = new Vector3d();
        for (Polyline curve : profile.curves()) {
            for (Polyline.Node node : curve.nodes()) {
                if (point.sub(node.point(), motion).cross(axis).lengthSquared() > fastest.lengthSquared()) {
                    fastest.set(motion);
                }
            }
        }
        return fastest;
    }
}
