package dev.vitrine.cad.internal.ifc.item;

import dev.vitrine.cad.internal.brep.Edge;
import dev.vitrine.cad.internal.brep.Face;
import dev.vitrine.cad.internal.brep.Loop;
import dev.vitrine.cad.internal.brep.PolygonLoops;
import dev.vitrine.cad.internal.brep.Shell;
import dev.vitrine.cad.internal.geometry.surface.Plane;
import dev.vitrine.cad.internal.geometry.surface.Surface;
import dev.vitrine.cad.internal.ifc.curve.Curves;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.ifc.style.Styles;
import dev.vitrine.cad.internal.mesh.BrepMesher;
import dev.vitrine.cad.internal.mesh.FaceMesh;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Part21File;
import dev.vitrine.cad.internal.solid.SolidMesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.joml.Vector3d;

/** Meshes faces that have curved edges or lie on curved surfaces. Any thread may call. */
final class AdvancedFaces {
    /** Gives the faces of one shell the same edge where they meet. */
    private final class Topology {
        private final Map<Entity, Edge> edges = new HashMap<>();
        private final PolygonLoops polygons = new PolygonLoops();

        Face face(Entity face) {
            var loops = new ArrayList<Loop>();
            for (Entity bound : face.refs(0)) {
                Entity loop = bound.ref(0);
                if (!loop.is("IFCVERTEXLOOP")) {
                    Loop uses = loop.is("IFCPOLYLOOP")
                            ? polygons.loop(
                                    loop.refs(0).stream().map(Axes::point).toList())
                            : new Loop(loop.refs(0).stream().map(this::use).toList());
                    loops.add(bound.bool(1, true) ? uses : uses.reversed());
                }
            }
            Surface surface = face.isRef(1)
                    ? surfaces.read(face.ref(1))
                    : Plane.through(outline(face.list(0).ref(0)));
            return new Face(face.id(), surface, face.bool(2, true), loops);
        }

        private Loop.Use use(Entity oriented) {
            boolean isOriented = oriented.is("IFCORIENTEDEDGE");
            return new Loop.Use(
                    edges.computeIfAbsent(isOriented ? oriented.ref(2) : oriented, this::edge),
                    !isOriented || oriented.bool(3, true));
        }

        private Edge edge(Entity edge) {
            Vector3d start = vertex(edge.ref(0));
            Vector3d end = vertex(edge.ref(1));
            Entity curved = edge.is("IFCSUBEDGE") ? edge.ref(2) : edge;
            return curved.is("IFCEDGECURVE")
                    ? Edge.on(edge.id(), curves.curve(curved.ref(2)), start, end, curved.bool(3, true))
                    : Edge.straight(edge.id(), start, end);
        }

        /** Returns points around a bound, from which the plane of a face with no surface is found. */
        private List<Vector3d> outline(Entity bound) {
            var points = new ArrayList<Vector3d>();
            for (Entity member : bound.ref(0).refs(0)) {
                points.add(
                        member.is("IFCORIENTEDEDGE")
                                ? vertex(member.ref(2).ref(member.bool(3, true) ? 0 : 1))
                                : Axes.point(member));
            }
            if (!bound.bool(1, true)) {
                Collections.reverse(points);
            }
            return points;
        }
    }

    private final Curves curves;
    private final Surfaces surfaces;
    private final Styles styles;
    private final Failures failures;

    AdvancedFaces(Curves curves, Surfaces surfaces, Styles styles, Failures failures) {
        this.curves = curves;
        this.surfaces = surfaces;
        this.styles = styles;
        this.failures = failures;
    }

    private static Vector3d vertex(Entity vertex) {
        return Axes.point(vertex.ref(0));
    }

    /** Meshes the faces of one shell. */
    SolidMesh mesh(List<Entity> entities) {
        var topology = new Topology();
        var faces = new ArrayList<Face>();
        entities.stream()
                .distinct()
                .forEach(entity -> failures.run(Items.FACE, entity, () -> faces.add(topology.face(entity))));
        return mesh(faces, entities.get(0).file());
    }

    /** Meshes faces whose ids are those of entities. */
    SolidMesh mesh(List<Face> faces, Part21File file) {
        Function<Face, Entity> source = face -> Objects.requireNonNull(file.find(face.id()));
        List<FaceMesh> meshes = BrepMesher.mesh(
                List.of(new Shell(faces, Shell.Kind.OPEN)),
                curves.fineness().limits(),
                (face, reason) -> failures.add(Items.FACE, source.apply(face), Failures.reason(reason)));
        var solids = new ArrayList<SolidMesh>();
        for (FaceMesh mesh : meshes) {
            var tags = new int[mesh.indices().length / 3];
            Arrays.fill(tags, styles.ofItem(source.apply(mesh.face())));
            solids.add(new SolidMesh(mesh.positions(), mesh.normals(), mesh.indices(), tags));
        }
        return SolidMesh.join(solids);
    }
}
