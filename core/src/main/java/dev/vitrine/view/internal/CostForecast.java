package dev.vitrine.view.internal;

import dev.vitrine.graph.internal.budget.FrameBudget;
import org.joml.Vector3d;

/** Tells the budget how a frame's camera differs from the last draft's, and so what that draft's time says of it. */
final class CostForecast {
    /** A camera that has turned or gone further than this, in radians or in distances to its target, sees another picture. */
    private static final double JUMP = 0.5;

    private final FrameBudget budget;
    private final Vector3d position = new Vector3d();
    private final Vector3d sight = new Vector3d();
    private final Vector3d lastPosition = new Vector3d();
    private final Vector3d lastSight = new Vector3d();
    private double lastHeight;

    CostForecast(FrameBudget budget) {
        this.budget = budget;
    }

    void apply(ViewFrame frame) {
        if (frame.quality() == FrameQuality.FINAL) {
            budget.expectFinal();
            return;
        }
        frame.cameraTarget(sight).sub(frame.cameraPosition(position));
        double height = frame.lens.camera.heightAtTarget();
        if (position.distance(lastPosition) < JUMP * sight.length() && sight.angle(lastSight) < JUMP) {
            budget.expectDraft(lastHeight * lastHeight / (height * height));
        } else {
            budget.expectJump();
        }
        lastPosition.set(position);
        lastSight.set(sight);
        lastHeight = height;
    }
}
