package dev.vitrine.cad.internal.solid.csg;

import dev.vitrine.cad.internal.solid.Fineness;
import dev.vitrine.cad.internal.solid.ModellingException;
import dev.vitrine.cad.internal.solid.PointWelder;
import dev.vitrine.cad.internal.solid.Profile;
import dev.vitrine.cad.internal.solid.Region;
import dev.vitrine.cad.internal.solid.SolidMesh;
import dev.vitrine.cad.internal.solid.Sweeps;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/**
 * Differences, unions and intersections of meshes, which may be open, inside out or made of solids that touch or overlap. Faces that
 * nearly coincide count as coinciding. Each method throws a {@link ModellingException} if the work is too much, or if
 * closed operands would give a result with a hole. Any thread may call.
 */
public final class Booleans {
    /**
     * The tolerances to try, in distances of coincidence. A feature of just the tolerance's size may be seen from one
     * face and not from the next, which leaves a hole that another tolerance does not. None is round, as features are.
     */
    private static final double[] TOLERANCES = {9.7, 1.3, 0.13, 31, 0.013};

    private static final long STEPS = 400_000_000;
    /** The share of its area that a result may lack. */
    private static final double MOST_MISSING = 1e-4;

    private record Attempt(SolidMesh mesh, boolean closed, double missingArea) {}

    private final double coincidence;

    /** Makes one for a model's unit. */
    public Booleans(Fineness fineness) {
        coincidence = fineness.coincidence();
    }

    /** Returns a body without all the cutters. The new faces take the body's style. */
    public SolidMesh difference(SolidMesh body, List<SolidMesh> cutters) {
        var identity = new Matrix4d();
        Box bounds = Box.of(body, identity);
        List<SolidMesh> near = cutters.stream()
                .filter(cutter -> Box.of(cutter, identity).meets(bounds))
                .toList();
        return near.isEmpty() ? body : combine(Operation.DIFFERENCE, body, near);
    }

    /** Returns what is in either mesh. Each face keeps its style. */
    public SolidMesh union(SolidMesh a, SolidMesh b) {
        return a.isEmpty() ? b : b.isEmpty() ? a : combine(Operation.UNION, a, List.of(b));
    }

    /** Returns what is in both meshes. The new faces take the style of the first. */
    public SolidMesh intersection(SolidMesh a, SolidMesh b) {
        return a.isEmpty() || b.isEmpty() ? SolidMesh.EMPTY : combine(Operation.INTERSECTION, a, List.of(b));
    }

    /**
     * Returns a solid that is the same as a bounded half-space wherever a target is.
     *
     * @param boundary the cross-section of an endless prism, which bounds the half-space
     * @param placement the axes of that cross-section; the prism runs along z
     */
    public SolidMesh bounded(HalfSpace halfSpace, Region boundary, Matrix4dc placement, SolidMesh target) {
        if (target.isEmpty()) {
            return target;
        }
        Box box = Box.of(target, placement.invertAffine(new Matrix4d()));
        box.grow(box.diagonal() / 8);
        SolidMesh prism = Sweeps.extrude(Profile.of(boundary), new Vector3d(0, 0, box.max.z - box.min.z))
                .transformed(placement.translate(0, 0, box.min.z, new Matrix4d()));
        return intersection(prism, halfSpace.around(prism));
    }

    private SolidMesh combine(Operation operation, SolidMesh body, List<SolidMesh> tools) {
        var budget = new Budget(STEPS);
        double unit = unit(body);
        if (!(unit > 0)) {
            return body;
        }
        Attempt best = null;
        for (double tolerance : TOLERANCES) {
            Attempt attempt = attempt(operation, body, tools, tolerance * unit, budget);
            if (attempt.closed()) {
                return attempt.mesh();
            }
            if (best == null || attempt.missingArea() < best.missingArea()) {
                best = attempt;
            }
        }
        if (best == null || best.missingArea() > MOST_MISSING * best.mesh().area()) {
            throw new ModellingException("a Boolean operation leaves a hole");
        }
        return best.mesh();
    }

    /** Returns the distance of coincidence, or less for a screw or a foil, which a wall's tolerance would swallow. */
    private double unit(SolidMesh body) {
        double unit = Math.min(coincidence, 2e-5 * Box.of(body, new Matrix4d()).diagonal());
        double thickness = 2 * Math.abs(body.volume()) / body.area();
        return thickness > 2 * unit ? Math.min(unit, thickness / 100) : unit;
    }

    /** An attempt counts as closed if an operand is open, as nothing better can then be had. */
    private static Attempt attempt(
            Operation operation, SolidMesh bodyMesh, List<SolidMesh> toolMeshes, double tolerance, Budget budget) {
        var body = new Operand(List.of(bodyMesh), tolerance, budget);
        var tools = new Operand(toolMeshes, tolerance, budget);
        if (body.faces.isEmpty()) {
            return new Attempt(operation == Operation.UNION ? SolidMesh.join(toolMeshes) : bodyMesh, true, 0);
        }
        // A point within the tolerance of three planes is within twice that of their corner.
        var welder = new PointWelder(2 * tolerance);
        List<Piece> pieces = new Selection(operation, body, tools, tolerance, welder, budget).pieces();
        var stitching = new Stitching(pieces, welder.points(), 2 * tolerance, budget);
        List<Edge> open = stitching.closeJunctions();
        SolidMesh mesh = Assembly.of(pieces, welder, stitching.needlessPoints(), budget);
        boolean closed = open.isEmpty() || !body.isClosed() || !tools.isClosed();
        return new Attempt(mesh, closed, closed ? 0 : stitching.holeArea(open));
    }
}
