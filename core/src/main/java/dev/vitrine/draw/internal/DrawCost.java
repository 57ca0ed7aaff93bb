package dev.vitrine.draw.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.draw.internal.tree.Action;
import dev.vitrine.draw.internal.tree.Workload;
import dev.vitrine.gpu.internal.shader.ShaderCode;
import dev.vitrine.gpu.internal.shader.ShaderStage;
import dev.vitrine.graph.internal.budget.CostEstimate;
import dev.vitrine.graph.internal.run.PassContext;
import java.util.List;

/** What the draws of one pass are taken to cost, in the units of {@link CostEstimate}. */
final class DrawCost {
    /** The overdraw of a closed mesh. */
    private static final double USUAL_OVERDRAW = 2;

    /** Many instances of which nothing is known, such as letters, are taken to be small. */
    private static final double USUAL_OVERDRAW_OF_ALL = 8;

    /** For indirect commands of which nothing is known: more than any device's budget. */
    private static final double UNKNOWN = 1e9;

    /** What a pixel costs where there is no fragment shader. */
    private static final double DEPTH_ONLY = 0.25;

    private final double layer;

    DrawCost(PassContext context) {
        layer = CostEstimate.ofLayer(context.pass().width(), context.pass().height())
                * context.pass().model().area().views();
    }

    /** Returns the vertices of a primitive, or 0 if primitives share vertices or are patches, and so cannot be told apart. */
    static int corners(Operation operation) {
        if (operation.topology() == null || has(operation, ShaderStage.TESSELLATION_CONTROL)) {
            return 0;
        }
        return switch (operation.topology()) {
            case POINTS -> 1;
            case LINES -> 2;
            case TRIANGLES -> 3;
            case LINE_STRIP, TRIANGLE_STRIP -> 0;
        };
    }

    private static boolean has(Operation operation, ShaderStage stage) {
        List<ShaderCode> stages = requireNonNull(operation.program()).stages();
        for (int i = 0; i < stages.size(); i++) {
            if (stages.get(i).declared().stage() == stage) {
                return true;
            }
        }
        return false;
    }

    static double primitives(Operation operation, long vertices) {
        return (double) vertices / Math.max(1, corners(operation));
    }

    /** Returns the overdraw of one instance of a direct draw, or of an indirect command that has no workload. */
    static double usualOverdraw(Operation operation, long vertices, long instances) {
        return Math.min(
                primitives(operation, vertices),
                Math.min(USUAL_OVERDRAW, USUAL_OVERDRAW_OF_ALL / Math.max(1, instances)));
    }

    double ofFill(Operation operation, double overdraw) {
        return overdraw * layer * (has(operation, ShaderStage.FRAGMENT) ? 1 : DEPTH_ONLY);
    }

    void addTo(CostEstimate dest, Operation operation) {
        Action action = operation.action();
        Workload workload = operation.workload();
        if (action.kind().drawsDirectly()) {
            double fill = ofFill(operation, usualOverdraw(operation, action.x(), action.y()));
            dest.add((primitives(operation, action.x()) + fill) * action.y(), 0);
        } else if (action.kind().draws() && workload == null) {
            dest.add(UNKNOWN, 0);
        } else if (action.kind().draws() && workload != null) {
            dest.add(
                    workload.primitives() + ofFill(operation, workload.totalOverdraw()),
                    ofFill(operation, workload.largestOverdraw()));
        }
    }
}
