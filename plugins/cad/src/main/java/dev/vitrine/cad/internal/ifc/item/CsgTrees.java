package dev.vitrine.cad.internal.ifc.item;

import dev.vitrine.cad.internal.ifc.curve.Curves;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.part21.CycleGuard;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.solid.Fineness;
import dev.vitrine.cad.internal.solid.ModellingException;
import dev.vitrine.cad.internal.solid.Primitives;
import dev.vitrine.cad.internal.solid.Region;
import dev.vitrine.cad.internal.solid.SolidMesh;
import dev.vitrine.cad.internal.solid.csg.Booleans;
import dev.vitrine.cad.internal.solid.csg.HalfSpace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Meshes Boolean results, with their primitives and half-spaces. */
final class CsgTrees {
    private static final Failures.Kind UNCUT = new Failures.Kind(
            "shape is drawn without one or more of its cuts", "shapes are drawn without one or more of their cuts");

    /** A tree may name one branch twice on every level, so what was meshed is kept while the tree is read. */
    private final class Tree {
        private final Map<Entity, SolidMesh> known = new HashMap<>();

        SolidMesh operand(Entity operand) {
            SolidMesh mesh = known.get(operand);
            if (mesh == null) {
                mesh = guard.visit(
                        operand,
                        () -> isResult(operand)
                                ? result(operand)
                                : operand.is("IFCCSGSOLID") ? operand(operand.ref(0)) : leaves.apply(operand));
                known.put(operand, mesh);
            }
            return mesh;
        }

        private SolidMesh result(Entity result) {
            // Exporters chain hundreds of one operation, which are gathered so that the recursion stays shallow.
            String operator = result.enumeration(0);
            var chain = new ArrayDeque<Entity>();
            var seen = new HashSet<Entity>();
            Entity base = result;
            for (; isResult(base) && base.enumeration(0).equals(operator); base = base.ref(1)) {
                if (!seen.add(base)) {
                    throw base.error("is part of a circular reference");
                }
                chain.push(base);
            }
            SolidMesh body = operand(base);
            if (operator.equals("DIFFERENCE")) {
                return difference(result, body, cutters(result, body, chain));
            }
            for (Entity step : chain) {
                body = switch (operator) {
                    case "UNION" -> union(body, operand(step.ref(2)));
                    case "INTERSECTION" -> booleans.intersection(body, tool(step.ref(2), body));
                    default -> throw result.error("has no known operator");
                };
            }
            return body;
        }

        private List<SolidMesh> cutters(Entity result, SolidMesh body, Collection<Entity> chain) {
            var cutters = new ArrayList<SolidMesh>();
            for (Entity step : chain) {
                failures.run(UNCUT, result, () -> cutters.add(tool(step.ref(2), body)));
            }
            return cutters;
        }

        private SolidMesh tool(Entity operand, SolidMesh target) {
            return operand.type().contains("HALFSPACE") ? halfSpace(operand, target) : operand(operand);
        }
    }

    private final Function<Entity, SolidMesh> leaves;
    private final Curves curves;
    private final Fineness fineness;
    private final Booleans booleans;
    private final Failures failures;
    private final CycleGuard guard = new CycleGuard();

    CsgTrees(Function<Entity, SolidMesh> leaves, Curves curves, Failures failures) {
        this.leaves = leaves;
        this.curves = curves;
        fineness = curves.fineness();
        this.failures = failures;
        booleans = new Booleans(fineness);
    }

    /** Returns what a result is made from, or null for any other item. */
    static @Nullable Entity firstOperand(Entity item) {
        return isResult(item) ? item.findRef(1) : item.is("IFCCSGSOLID") ? item.findRef(0) : null;
    }

    private static boolean isResult(Entity item) {
        return item.is("IFCBOOLEANRESULT") || item.is("IFCBOOLEANCLIPPINGRESULT");
    }

    /** Returns null for an item of another kind. */
    @Nullable
    SolidMesh read(Entity item) {
        if (isResult(item) || item.is("IFCCSGSOLID")) {
            return new Tree().operand(item);
        }
        SolidMesh primitive =
                switch (item.type()) {
                    case "IFCBLOCK" -> Primitives.block(item.number(1), item.number(2), item.number(3));
                    case "IFCRECTANGULARPYRAMID" -> Primitives.pyramid(item.number(1), item.number(2), item.number(3));
                    case "IFCRIGHTCIRCULARCYLINDER" -> Primitives.cylinder(item.number(2), item.number(1), fineness);
                    case "IFCRIGHTCIRCULARCONE" -> Primitives.cone(item.number(2), item.number(1), fineness);
                    case "IFCSPHERE" -> Primitives.sphere(item.number(1), fineness);
                    default -> null;
                };
        return primitive == null ? null : primitive.transformed(Axes.placement(item.optionalRef(0)));
    }

    /** Cuts with all at once, and if that fails with each in turn. A cut that leaves nothing is an exporter's mistake. */
    SolidMesh difference(Entity owner, SolidMesh body, List<SolidMesh> cutters) {
        if (body.isEmpty() || cutters.isEmpty()) {
            return body;
        }
        String reason = "a cut would leave nothing of it";
        try {
            SolidMesh rest = booleans.difference(body, cutters);
            if (!rest.isEmpty()) {
                return rest;
            }
        } catch (ModellingException e) {
            reason = Failures.reason(e);
        }
        if (cutters.size() == 1) {
            failures.add(UNCUT, owner, reason);
            return body;
        }
        int half = cutters.size() / 2;
        return difference(
                owner, difference(owner, body, cutters.subList(0, half)), cutters.subList(half, cutters.size()));
    }

    /** Operands that cannot be merged still show the right outside when they are drawn together. */
    private SolidMesh union(SolidMesh first, SolidMesh second) {
        try {
            return booleans.union(first, second);
        } catch (ModellingException notMerged) {
            return SolidMesh.join(List.of(first, second));
        }
    }

    private SolidMesh halfSpace(Entity solid, SolidMesh target) {
        Entity surface = solid.ref(0);
        if (!surface.is("IFCPLANE")) {
            throw solid.error("is not bounded by a plane");
        } else if (target.isEmpty()) {
            return target;
        }
        Matrix4d plane = Axes.placement(surface.ref(0));
        var halfSpace = new HalfSpace(
                plane.getTranslation(new Vector3d()),
                plane.getColumn(2, new Vector3d()).mul(solid.bool(1, true) ? 1 : -1));
        return solid.is("IFCPOLYGONALBOUNDEDHALFSPACE")
                ? booleans.bounded(
                        halfSpace,
                        Region.of(curves.polyline(solid.ref(3))),
                        Axes.placement(solid.optionalRef(2)),
                        target)
                : halfSpace.around(target);
    }
}
