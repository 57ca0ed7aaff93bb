package dev.vitrine.asset.internal.dxf.entities;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.dxf.drawing.Block;
import dev.vitrine.asset.internal.dxf.drawing.Colors;
import dev.vitrine.asset.internal.dxf.drawing.Drawing;
import dev.vitrine.asset.internal.dxf.drawing.Insert;
import dev.vitrine.asset.internal.dxf.drawing.Style;
import dev.vitrine.asset.internal.dxf.groups.Groups;
import dev.vitrine.asset.internal.dxf.groups.Records;
import dev.vitrine.scene.NodeProperty;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Draws each entity into its block, or counts it as not drawn. */
public final class Entities {
    private static final Map<String, BiConsumer<Groups, Pen>> SHAPES = Map.ofEntries(
            Map.entry("3DFACE", Faces::drawFace),
            Map.entry("3DLINE", Entities::drawLine),
            Map.entry("ARC", Arcs::drawArc),
            Map.entry("CIRCLE", Arcs::drawCircle),
            Map.entry("ELLIPSE", Arcs::drawEllipse),
            Map.entry("HATCH", Hatches::draw),
            Map.entry("HELIX", (entity, pen) -> Splines.draw(entity.marked(100, "AcDbSpline"), pen)),
            Map.entry("LEADER", Entities::drawLeader),
            Map.entry("LINE", Entities::drawLine),
            Map.entry("LWPOLYLINE", FlatPolyline::drawLightweight),
            Map.entry("MESH", Faces::drawMesh),
            Map.entry("POINT", Entities::drawPoint),
            Map.entry("SOLID", Faces::drawSolid),
            Map.entry("SPLINE", Splines::draw),
            Map.entry("TRACE", Faces::drawSolid));
    private static final Set<String> PLACING =
            Set.of("INSERT", "DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION", "ACAD_TABLE");
    private static final Set<String> DASHABLE =
            Set.of("ARC", "CIRCLE", "ELLIPSE", "LINE", "LWPOLYLINE", "POLYLINE", "SPLINE");

    /** These show nothing in a model's picture. */
    private static final Set<String> UNSEEN = Set.of("SEQEND", "VIEWPORT", "SUN", "LIGHT");

    private final Drawing drawing;
    private final Pen pen;
    private @Nullable Polyline polyline;
    private @Nullable Insert lastInsert;

    /** Whether the last entity was passed over, and so are its vertices and attributes. */
    private boolean skipping;

    public Entities(Drawing drawing, ModelBuilder model) {
        this.drawing = drawing;
        pen = new Pen(model, drawing.modelSpace(), new Style(drawing.layer("0"), Colors.BY_LAYER, Colors.BY_LAYER));
    }

    /** Takes the record in hand as an entity of a block. */
    public void add(Records record, Block block) {
        String kind = record.type();
        if (kind.equals("VERTEX") && polyline != null) {
            polyline.add(record.soundGroups());
        } else if (kind.equals("VERTEX") || kind.equals("ATTRIB")) {
            if (!skipping) {
                addAttached(kind, record.groups(), block);
            }
        } else {
            finish();
            skipping = UNSEEN.contains(kind) || isOutsideModel(kind, record.groups(), block);
            if (!skipping) {
                draw(kind, record, block);
            }
        }
    }

    /** Ends the last entity, for files that lack its SEQEND too. */
    public void finish() {
        if (polyline != null) {
            polyline.draw(pen);
        }
        polyline = null;
        lastInsert = null;
    }

    private boolean isOutsideModel(String kind, Groups entity, Block block) {
        boolean inModel = block == drawing.modelSpace();
        if (inModel && entity.integer(67) == 1) {
            drawing.outsideModel().add("entity in paper space");
            return true;
        } else if (entity.integer(60) == 1) {
            drawing.outsideModel().add("invisible entity");
            return true;
        }
        // In a block, these are the template of an attribute that is not constant, and the grips of a dimension.
        return !inModel
                && ((kind.equals("ATTDEF") && !entity.flag(70, 2))
                        || (kind.equals("POINT") && entity.text(8).equalsIgnoreCase("DEFPOINTS")));
    }

    private void addAttached(String kind, Groups entity, Block block) {
        if (lastInsert != null && lastInsert.kind().equals("INSERT") && kind.equals("ATTRIB")) {
            lastInsert.attributes().add(new NodeProperty("Attributes", entity.text(2), entity.text(1)));
        }
        if (!entity.flag(70, 1)) {
            block.notDrawn().add(kind);
        }
    }

    private void draw(String kind, Records record, Block block) {
        BiConsumer<Groups, Pen> shape = SHAPES.get(kind);
        if (shape == null && !kind.equals("POLYLINE") && !PLACING.contains(kind)) {
            block.notDrawn().add(kind);
            return;
        }
        Groups entity = record.soundGroups();
        Style style = drawing.style(entity);
        pen.begin(kind, block, style);
        if (DASHABLE.contains(kind) && drawing.isDashed(entity, style.layer())) {
            block.simplified().add("dashed line as a solid one");
        }
        if (shape != null) {
            shape.accept(entity, pen);
        } else if (kind.equals("POLYLINE")) {
            polyline = new Polyline(entity);
        } else {
            lastInsert = Inserts.read(kind, entity, drawing.block(entity.text(2)), style);
            block.inserts().add(lastInsert);
        }
    }

    private static void drawLine(Groups entity, Pen pen) {
        pen.curve(List.of(entity.point(10), entity.point(11)), false, new Ocs(entity).extrusion());
    }

    private static void drawPoint(Groups entity, Pen pen) {
        pen.curve(List.of(entity.point(10)), false, new Ocs(entity).extrusion());
    }

    private static void drawLeader(Groups entity, Pen pen) {
        List<Vector3d> points = entity.points(10);
        var free = new Vector3d();
        pen.line(entity.flag(72, 1) ? Splines.through(points, false, free, free, pen) : points, false);
        if (entity.integer(71, 1) == 1) {
            pen.simplified("without its arrowhead");
        }
    }
}
