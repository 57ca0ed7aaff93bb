package dev.vitrine.asset.internal.dxf.drawing;

import dev.vitrine.scene.NodeProperty;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;

/**
 * One placement of a block, or an array of them.
 *
 * @param kind the entity's type, as a dimension or a table is drawn by a block too
 * @param frame where the first copy lies and how it is turned; the array's steps are along its axes
 * @param attributes filled from the entities that follow it
 */
public record Insert(
        String kind,
        Block block,
        Style style,
        Matrix4dc frame,
        Vector3dc scale,
        Grid grid,
        List<NodeProperty> attributes) {
    /** The columns and rows of an array, and the steps between them. */
    public record Grid(int columns, int rows, double columnStep, double rowStep) {
        public static final Grid SINGLE = new Grid(1, 1, 0, 0);

        public long size() {
            return (long) columns * rows;
        }
    }

    /** Returns the transform from the block's space for one copy, counted row by row. */
    public Matrix4d transform(long copy) {
        long row = copy / grid.columns;
        Vector3dc base = block.base();
        return new Matrix4d(frame)
                .translate((double) (copy % grid.columns) * grid.columnStep, (double) row * grid.rowStep, 0)
                .scale(scale)
                .translate(-base.x(), -base.y(), -base.z());
    }

    /** Returns the name of its node. */
    public String name() {
        return kind.equals("INSERT") ? block.name() : kind;
    }
}
