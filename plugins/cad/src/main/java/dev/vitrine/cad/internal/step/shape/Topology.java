package dev.vitrine.cad.internal.step.shape;

import dev.vitrine.cad.internal.brep.Edge;
import dev.vitrine.cad.internal.brep.Face;
import dev.vitrine.cad.internal.brep.Loop;
import dev.vitrine.cad.internal.brep.PolygonLoops;
import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.surface.ParameterCurve;
import dev.vitrine.cad.internal.geometry.surface.Plane;
import dev.vitrine.cad.internal.part21.CycleGuard;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.EntityCache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Vector3d;

/** Reads the faces and edges of one body, so that faces share their edges. Any thread may call. */
final class Topology {
    private final Placements placements;
    private final Surfaces surfaces;
    private final Curves curves;
    private final EntityCache<Edge> edges = new EntityCache<>();
    private final PolygonLoops polygons = new PolygonLoops();
    private final CycleGuard guard = new CycleGuard();

    Topology(Placements placements) {
        this.placements = placements;
        surfaces = new Surfaces(placements);
        curves = surfaces.curves();
    }

    /** Reads a face, or a bounded surface as one. */
    Face face(Entity face) {
        if (face.is("ORIENTED_FACE")) {
            Face element = guard.visit(face, () -> face(face.ref(2)));
            return face.bool(3, true) ? element : element.reversed();
        } else if (Surfaces.isBounded(face)) {
            return new Face(face.id(), surfaces.read(face), true, boundsOf(face));
        }
        List<Loop> loops = new ArrayList<>();
        List<Vector3d> widest = List.of();
        for (Entity bound : Attributes.of(face, "FACE", 1).refs(0)) {
            Entity loop = bound.ref(1);
            if (loop.is("POLY_LOOP")) {
                List<Vector3d> points = new ArrayList<>();
                loop.refs(1).forEach(point -> points.add(placements.point(point)));
                if (!bound.bool(2, true)) {
                    Collections.reverse(points);
                }
                loops.add(polygons.loop(points));
                widest = widest.isEmpty()
                                || Plane.areaVector(points).length()
                                        > Plane.areaVector(widest).length()
                        ? points
                        : widest;
            } else if (!loop.is("VERTEX_LOOP")) {
                var given = new Loop(Attributes.of(loop, "PATH", 1).refs(0).stream()
                        .map(this::use)
                        .toList());
                loops.add(bound.bool(2, true) ? given : given.reversed());
            }
        }
        if (!widest.isEmpty()) {
            // A polygon's own direction is more often right than its plane's.
            return new Face(face.id(), Plane.through(widest), true, loops);
        }
        Attributes geometry = Attributes.of(face, "FACE_SURFACE", 2);
        Entity surface = geometry.ref(0);
        return new Face(
                face.id(),
                surfaces.read(surface),
                geometry.values().bool(geometry.offset() + 1, true),
                loops.isEmpty() ? boundsOf(surface) : loops);
    }

    private List<Loop> boundsOf(Entity surface) {
        if (surface.is("RECTANGULAR_TRIMMED_SURFACE")) {
            return List.of(loopOf(surface, surfaces.sidesOf(surface)));
        } else if (!surface.is("CURVE_BOUNDED_SURFACE")) {
            return List.of();
        }
        List<Loop> loops = new ArrayList<>();
        surface.refs(2).forEach(boundary -> loops.add(loopOf(boundary, curves.segments(boundary))));
        if (surface.bool(3, false)) {
            Entity basis = surface.ref(1);
            loops.addAll(
                    basis.is("RECTANGULAR_TRIMMED_SURFACE")
                            ? boundsOf(basis)
                            : List.of(loopOf(basis, ParameterCurve.borders(surfaces.read(basis)))));
        }
        return loops;
    }

    private static Loop loopOf(Entity owner, List<Curve> sides) {
        return new Loop(sides.stream()
                .map(side -> new Loop.Use(Edge.along(owner.id(), side), true))
                .toList());
    }

    private Loop.Use use(Entity edge) {
        if (!edge.is("ORIENTED_EDGE") && !edge.is("SEAM_EDGE")) {
            return new Loop.Use(edges.get(edge, this::edgeCurve), true);
        }
        Entity element = edge.ref(3);
        Loop.Use use = element.is("EDGE_CURVE") ? use(element) : guard.visit(edge, () -> use(element));
        return edge.bool(4, true) ? use : use.reversed();
    }

    private Edge edgeCurve(Entity edge) {
        Vector3d start = placements.point(edge.ref(1).ref(1));
        Vector3d end = placements.point(edge.ref(2).ref(1));
        if (edge.is("SUBEDGE")) {
            Entity parent = edge.ref(3);
            return Edge.on(edge.id(), curves.read(parent.ref(3)), start, end, parent.bool(4, true));
        }
        // Most edges are straight, and their vertices say all.
        if (!edge.isSet(3) || edge.ref(3).is("LINE")) {
            return Edge.straight(edge.id(), start, end);
        }
        return Edge.on(edge.id(), curves.read(edge.ref(3)), start, end, edge.bool(4, true));
    }

    /** Reads an edge of a wireframe, or a bounded curve as one. */
    Edge wire(Entity item) {
        return item.type().contains("EDGE") ? use(item).edge() : Edge.along(item.id(), curves.read(item));
    }
}
