package dev.vitrine.cad.internal.mesh;

import static java.util.Objects.requireNonNull;

import dev.vitrine.cad.MeshTolerance;
import dev.vitrine.cad.internal.brep.Edge;
import dev.vitrine.cad.internal.brep.Face;
import dev.vitrine.cad.internal.brep.SampledEdge;
import dev.vitrine.cad.internal.brep.Shell;
import dev.vitrine.cad.internal.geometry.GeometryException;
import dev.vitrine.cad.internal.geometry.Tolerance;
import dev.vitrine.cad.internal.geometry.surface.Plane;
import dev.vitrine.cad.internal.part21.Parallel;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Meshes the shells of one solid or sheet, with its faces in parallel. The result does not depend on the threads. */
public final class BrepMesher {
    /** How often faces may ask for their edges to be sampled more finely. */
    private static final int REFINEMENTS = 5;

    /** How far a boundary may be from its curved surface, as a fraction of the size of the solid. */
    private static final double FURTHEST_BOUNDARY = 0.02;

    private final List<Job> jobs = new ArrayList<>();
    private final Map<Edge, List<Job>> users = new LinkedHashMap<>();
    private final Map<Edge, SampledEdge> sampled = new ConcurrentHashMap<>();
    private final MeshListener listener;
    private double size;

    /** A face on its way. It has an outline until it is meshed or has failed. */
    private static final class Job {
        final Face face;

        @Nullable
        FaceOutline outline;

        @Nullable
        FaceLayout layout;

        @Nullable
        FaceMesh mesh;

        boolean failed;

        Job(Face face) {
            this.face = face;
        }
    }

    private BrepMesher(List<Shell> shells, MeshListener listener) {
        this.listener = listener;
        for (Shell shell : shells) {
            for (Face face : shell.faces()) {
                var job = new Job(face);
                jobs.add(job);
                face.edges().forEach(edge -> users.computeIfAbsent(edge, key -> new ArrayList<>(2))
                        .add(job));
            }
        }
    }

    /** Returns a mesh for each face that has not failed, in their order. */
    public static List<FaceMesh> mesh(List<Shell> shells, MeshTolerance relative, MeshListener listener) {
        List<FaceMesh> meshes = meshOnce(shells, relative, listener);
        // A blade or a thin wall can lose much of its volume to a chord that suits its size.
        double cylinderLoss = relative.angle() * relative.angle() / 6;
        boolean solid = shells.stream().anyMatch(shell -> shell.kind() == Shell.Kind.OUTER);
        double excess = solid ? Volumes.relativeError(meshes) / Math.max(0.005, 1.15 * cylinderLoss) : 0;
        if (excess > 1) {
            // The loss is in proportion to the chord, and to the square of the angle.
            double chord = Math.max(1e-6, relative.chord() / Math.min(25, 2 * excess));
            double angle = Math.max(0.005, relative.angle() / Math.sqrt(Math.min(4, 2 * excess)));
            return meshOnce(shells, new MeshTolerance(chord, angle), listener);
        }
        return meshes;
    }

    private static List<FaceMesh> meshOnce(List<Shell> shells, MeshTolerance relative, MeshListener listener) {
        var mesher = new BrepMesher(shells, listener);
        Tolerance tolerance = mesher.outline(relative);
        mesher.layOut(tolerance);
        mesher.each(mesher.jobs, job -> {
            job.mesh = FaceMesher.mesh(requireNonNull(job.layout), tolerance);
            job.outline = null;
            job.layout = null;
        });
        List<FaceMesh> all = new ArrayList<>();
        Iterator<Job> next = mesher.jobs.iterator();
        for (Shell shell : shells) {
            List<FaceMesh> meshes = new ArrayList<>();
            for (int i = 0; i < shell.faces().size(); i++) {
                FaceMesh mesh = next.next().mesh;
                if (mesh != null) {
                    meshes.add(mesh);
                }
            }
            ShellSewing.finish(meshes, shell.kind());
            all.addAll(meshes);
        }
        return all;
    }

    /** Samples the edges and outlines the faces, and returns the tolerance for the solid's size. */
    private Tolerance outline(MeshTolerance relative) {
        var extent = new Extent();
        users.keySet().forEach(edge -> edge.probes().forEach(extent::add));
        Tolerance tolerance = outline(Tolerance.of(relative, extent.diagonal()));
        // A ball with a pinhole is much larger than its edges.
        double byEdges = extent.diagonal();
        for (Job job : jobs) {
            if (job.outline != null) {
                job.outline.probes().forEach(extent::add);
            }
        }
        size = extent.diagonal();
        return size > 1.5 * byEdges ? outline(Tolerance.of(relative, size)) : tolerance;
    }

    private Tolerance outline(Tolerance tolerance) {
        // Curves take half of the chord, as a triangle may lie across two directions that both bend.
        var ofCurves = new Tolerance(tolerance.chord() / 2, tolerance.angle());

        sampled.clear();
        Function<Edge, SampledEdge> sampler = edge -> new SampledEdge(edge, ofCurves);
        each(jobs, job -> job.outline = FaceOutline.of(job.face, edge -> sampled.computeIfAbsent(edge, sampler)));
        return ofCurves;
    }

    private void layOut(Tolerance tolerance) {
        List<Job> stale = jobs;
        for (int round = 0; !stale.isEmpty(); round++) {
            boolean mayRefine = round < REFINEMENTS;
            each(stale, job -> {
                if (job.outline == null) {
                    job.outline = FaceOutline.of(job.face, edge -> requireNonNull(sampled.get(edge)));
                }
                if (!(job.outline.surface() instanceof Plane)) {
                    job.outline.requireWithin(FURTHEST_BOUNDARY * size);
                }
                job.layout = new FaceLayout(job.outline, tolerance, mayRefine);
            });
            stale = refineEdges(stale);
        }
    }

    /** Divides the sides that faces have asked to be divided, and returns the faces that this changes. */
    private List<Job> refineEdges(List<Job> askers) {
        Map<SampledEdge, int[]> pieces = new LinkedHashMap<>();
        for (Job job : askers) {
            if (job.layout != null) {
                job.layout.requests().forEach((side, count) -> {
                    int[] counts = pieces.computeIfAbsent(side.edge(), edge -> new int[edge.sides()]);
                    counts[side.index()] = Math.max(counts[side.index()], count);
                });
            }
        }
        Set<Job> changed = new LinkedHashSet<>();
        pieces.forEach((edge, counts) -> {
            edge.divide(counts);
            changed.addAll(requireNonNull(users.get(edge.edge())));
        });
        changed.forEach(job -> job.outline = null);
        return List.copyOf(changed);
    }

    private void each(List<Job> some, Consumer<Job> step) {
        Parallel.forEach(some.size(), index -> {
            Job job = some.get(index);
            if (job.failed) {
                return;
            }
            try {
                step.accept(job);
            } catch (GeometryException reason) {
                job.failed = true;
                job.outline = null;
                job.layout = null;
                listener.failed(job.face, reason);
            }
            if (job.mesh != null) {
                listener.meshed(job.mesh);
            }
        });
    }
}
