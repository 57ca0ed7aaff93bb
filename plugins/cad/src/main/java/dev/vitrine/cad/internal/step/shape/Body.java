package dev.vitrine.cad.internal.step.shape;

import static java.util.Objects.requireNonNull;

import dev.vitrine.cad.MeshTolerance;
import dev.vitrine.cad.internal.brep.Edge;
import dev.vitrine.cad.internal.brep.Face;
import dev.vitrine.cad.internal.brep.Shell;
import dev.vitrine.cad.internal.geometry.GeometryException;
import dev.vitrine.cad.internal.geometry.Tolerance;
import dev.vitrine.cad.internal.mesh.BrepMesher;
import dev.vitrine.cad.internal.mesh.Extent;
import dev.vitrine.cad.internal.mesh.FaceMesh;
import dev.vitrine.cad.internal.mesh.MeshListener;
import dev.vitrine.cad.internal.mesh.Volumes;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Parallel;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** An item of a shape representation, such as a solid or a set of curves. It is meshed once, however often it is used. */
public final class Body {
    private final Entity item;
    private final Units units;
    private final Failures failures;
    private final BodyContents contents;
    private final List<Patch> patches = new ArrayList<>();
    private int faces;
    private int solids;
    private boolean closed;

    /** Finds what an item is made of. What cannot be read, now or in {@link #mesh}, is counted as a failure. */
    public Body(Entity item, Units units, Failures failures) {
        this.item = item;
        this.units = units;
        this.failures = failures;
        contents = new BodyContents(item, failures);
    }

    /** Returns whether an item is a placement, a point, an annotation or the like. */
    public static boolean showsNothing(Entity item) {
        return BodyContents.showsNothing(item);
    }

    /** Returns its faces, but for tessellated ones. */
    public List<Entity> exactFaces() {
        return contents.shells.stream()
                .flatMap(shell -> shell.faces().stream())
                .map(owners -> owners.get(0))
                .toList();
    }

    public boolean isTessellated() {
        return !contents.tessellations.isEmpty();
    }

    /** Returns how many faces and curves there are to mesh. */
    public int work() {
        return contents.shells.stream().mapToInt(shell -> shell.faces().size()).sum()
                + contents.wires.size()
                + contents.tessellations.size();
    }

    /**
     * Makes the patches.
     *
     * @param done hears, on any thread, how many bytes each face or curve takes; what it throws passes
     */
    public void mesh(MeshTolerance tolerance, LongConsumer done) {
        var topology = new Topology(new Placements(units));
        meshShells(topology, tolerance, done);
        meshWires(topology, tolerance, done);
        var tessellations = new Tessellations(units);
        for (List<Entity> owners : contents.tessellations) {
            boolean surface = Tessellations.isSurface(owners.get(0));
            List<Patch> read = failures.attempt(
                    surface ? Problems.FACE : Problems.CURVE,
                    owners.get(0),
                    () -> surface ? List.of(tessellations.surface(owners)) : tessellations.curves(owners));
            if (read != null) {
                faces += surface ? 1 : 0;
                solids = contents.isSolid ? 1 : 0;
                patches.addAll(read);
                done.accept(read.stream().mapToLong(Patch::bytes).sum());
            }
        }
    }

    private void meshShells(Topology topology, MeshTolerance tolerance, LongConsumer done) {
        IdentityHashMap<Face, List<Entity>> owners = new IdentityHashMap<>();
        List<Shell> shells = new ArrayList<>();
        int expected = 0;
        for (BodyContents.FaceSet set : contents.shells) {
            List<@Nullable Face> read = Parallel.<List<Entity>, @Nullable Face>map(
                    set.faces(),
                    path -> failures.attempt(Problems.FACE, path.get(0), () -> topology.face(path.get(0))));
            List<Face> usable = new ArrayList<>();
            for (int i = 0; i < read.size(); i++) {
                Face face = read.get(i);
                if (face != null) {
                    usable.add(set.reversed() ? face.reversed() : face);
                    owners.put(usable.get(usable.size() - 1), set.faces().get(i));
                }
            }
            shells.add(new Shell(usable, set.kind()));
            expected += read.size();
        }
        List<FaceMesh> meshes = BrepMesher.mesh(shells, tolerance, new MeshListener() {
            @Override
            public void failed(Face face, GeometryException reason) {
                failures.add(
                        Problems.FACE, requireNonNull(owners.get(face)).get(0), requireNonNull(reason.getMessage()));
            }

            @Override
            public void meshed(FaceMesh mesh) {
                done.accept(Patch.bytes(mesh.positions(), mesh.indices()));
            }
        });
        meshes.forEach(mesh -> patches.add(new Patch(requireNonNull(owners.get(mesh.face())), mesh)));
        faces += owners.size();
        closed = !shells.isEmpty() && meshes.size() == expected && contents.isSolid;
        solids = contents.isSolid && !meshes.isEmpty() ? 1 : 0;
        if (closed) {
            List<List<Face>> pieces = shells.get(0).closedPieces();
            closed = pieces.stream().mapToInt(List::size).sum()
                    == shells.get(0).faces().size();
            solids = pieces.size() < 2 ? pieces.size() : lumpsAmong(pieces, meshes);
            if (!closed) {
                failures.add(Problems.OPEN_SOLID, item, "");
            }
        }
    }

    /** Counts the pieces of a shell that are no cavities: some exporters put several lumps into one solid. */
    private static int lumpsAmong(List<List<Face>> pieces, List<FaceMesh> meshes) {
        IdentityHashMap<Face, FaceMesh> byFace = new IdentityHashMap<>();
        meshes.forEach(mesh -> byFace.put(mesh.face(), mesh));
        return (int) pieces.stream()
                .filter(piece -> Volumes.of(piece.stream()
                                .map(face -> requireNonNull(byFace.get(face)))
                                .toList())
                        >= 0)
                .count();
    }

    private void meshWires(Topology topology, MeshTolerance relative, LongConsumer done) {
        Map<List<Entity>, Edge> edges = new LinkedHashMap<>();
        var extent = new Extent();
        for (List<Entity> owners : contents.wires) {
            failures.run(Problems.CURVE, owners.get(0), () -> {
                Edge edge = topology.wire(owners.get(0));
                edge.probes().forEach(extent::add);
                edges.put(owners, edge);
            });
        }
        Tolerance tolerance = Tolerance.of(relative, extent.diagonal());
        edges.forEach((owners, edge) -> {
            Patch patch = failures.attempt(
                    Problems.CURVE, owners.get(0), () -> Patch.polyline(owners, edge.points(tolerance)));
            if (patch != null) {
                patches.add(patch);
                done.accept(patch.bytes());
            }
        });
    }

    public List<Patch> patches() {
        return patches;
    }

    /** Returns how many solids have been meshed. */
    public int solids() {
        return solids;
    }

    /** Returns how many faces have been read, even if some of them could not be meshed. */
    public int faces() {
        return faces;
    }

    /** Returns whether it is a solid with all its faces, whose backs cannot be seen. */
    public boolean isClosed() {
        return closed;
    }
}
