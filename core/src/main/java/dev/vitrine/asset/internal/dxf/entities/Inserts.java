package dev.vitrine.asset.internal.dxf.entities;

import dev.vitrine.asset.internal.dxf.drawing.Block;
import dev.vitrine.asset.internal.dxf.drawing.Insert;
import dev.vitrine.asset.internal.dxf.drawing.Style;
import dev.vitrine.asset.internal.dxf.groups.Groups;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Reads the entities that place a block: inserts, and dimensions and tables, whose lines are kept in one. */
final class Inserts {
    private static final Vector3dc UNSCALED = new Vector3d(1);

    private Inserts() {}

    static Insert read(String kind, Groups entity, Block block, Style style) {
        if (kind.equals("INSERT")) {
            return insert(entity, block, style);
        }
        var frame = new Matrix4d();
        if (kind.equals("ACAD_TABLE")) {
            frame.translation(entity.point(10)).rotateZ(Math.atan2(entity.number(21), entity.number(11, 1)));
        } else {
            frame.translation(new Ocs(entity).toWorld(entity.point(12)));
        }
        return new Insert(kind, block, style, frame, UNSCALED, Insert.Grid.SINGLE, List.of());
    }

    private static Insert insert(Groups entity, Block block, Style style) {
        Matrix4d frame =
                new Ocs(entity).matrix().translate(entity.point(10)).rotateZ(Math.toRadians(entity.number(50)));
        var scale = new Vector3d(factor(entity, 41), factor(entity, 42), factor(entity, 43));
        var grid = new Insert.Grid(count(entity, 70, 44), count(entity, 71, 45), entity.number(44), entity.number(45));
        return new Insert("INSERT", block, style, frame, scale, grid, new ArrayList<>(0));
    }

    /** Programs for flat drawings write a scale of zero for Z, and AutoCAD takes any zero as 1. */
    private static double factor(Groups entity, int code) {
        double factor = entity.number(code);
        return factor == 0 ? 1 : factor;
    }

    /** Copies with no step between them would coincide. */
    private static int count(Groups entity, int code, int stepCode) {
        return entity.number(stepCode) == 0 ? 1 : Math.max(1, (int) entity.number(code));
    }
}
