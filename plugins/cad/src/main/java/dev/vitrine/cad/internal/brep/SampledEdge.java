package dev.vitrine.cad.internal.brep;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.CurveSampler;
import dev.vitrine.cad.internal.geometry.Segments;
import dev.vitrine.cad.internal.geometry.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The polyline of an edge, which all its faces share.  */
public final class SampledEdge {
    private final Edge edge;
    private double[] parameters = {0, 1};
    private List<Vector3dc> points = new ArrayList<>();

    public SampledEdge(Edge edge, Tolerance tolerance) {
        this.edge = edge;
        Curve path = edge.path();
        if (path != null) {
            parameters = CurveSampler.parameters(path, tolerance);
        }
        points.add(edge.start());
        for (int i = 1; i < parameters.length - 1; i++) {
            points.add(pointAt(parameters[i]));
        }
        points.add(edge.end());
    }

    private Vector3d pointAt(double t) {
        Curve path = edge.path();
        return path != null ? path.point(t) : edge.start().lerp(edge.end(), t, new Vector3d());
    }

    public Edge edge() {
        return edge;
    }

    public List<Vector3dc> points() {
        return points;
    }

    public int sides() {
        return points.size() - 1;
    }

    /** Returns how far the middle of a side is from the curve. */
    public double sagitta(int side) {
        return edge.path() == null
                ? 0
                : Segments.distance(
                        pointAt((parameters[side] + parameters[side + 1]) / 2), points.get(side), points.get(side + 1));
    }

    /** Divides each side into so many pieces, where that is more than one. No face may be reading it. */
    public void divide(int[] pieces) {
        DoubleStream.Builder finer = DoubleStream.builder().add(parameters[0]);
        List<Vector3dc> finerPoints = new ArrayList<>(List.of(points.get(0)));
        for (int side = 0; side < pieces.length; side++) {
            for (int i = 1; i < pieces[side]; i++) {
                double t = parameters[side] + (parameters[side + 1] - parameters[side]) * i / pieces[side];
                finer.add(t);
                finerPoints.add(pointAt(t));
            }
            finer.add(parameters[side + 1]);
            finerPoints.add(points.get(side + 1));
        }
        parameters = finer.build().toArray();
        points = finerPoints;
    }
}
