package dev.vitrine.asset.internal.obj;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.WarningCounter;
import dev.vitrine.asset.internal.text.HeaderComments;
import dev.vitrine.asset.internal.text.TextLine;
import dev.vitrine.scene.Geometry;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/** Reads the statements of an OBJ file, and holds what they say. */
final class ObjParser {
    private static final Set<String> FREE_FORM = Set.of("curv", "surf", "bsp", "bzp", "cdc", "cdp");

    /** The parts of free-form geometry, and hints to a renderer. */
    private static final Set<String> IGNORED = Set.of("""
            vp cstype deg bmat step curv2 parm trim hole scrv sp end con mg res
            bevel c_interp d_interp lod shadow_obj trace_obj ctech stech""".split("\\s", -1));

    final ObjVertices vertices = new ObjVertices();
    final Grouping grouping;
    final Set<String> libraries = new LinkedHashSet<>();

    /** Also counts those whose fault shows only when the whole file is known. */
    final WarningCounter badElements = new WarningCounter(
            "face, line or point has a missing or bad vertex index, and is left out",
            "faces, lines or points have missing or bad vertex indices, and are left out");

    private final WarningCounter freeForm = new WarningCounter(
            "free-form curve or surface is not supported, and is left out",
            "free-form curves or surfaces are not supported, and are left out");
    private final WarningCounter unknown = new WarningCounter(
            "statement is not supported, and is left out", "statements are not supported, and are left out");

    private final ModelBuilder model;
    private final Corners corners = new Corners(vertices);
    private final HeaderComments comments = new HeaderComments();
    private int smoothingGroup;
    private boolean hasSmoothingGroups;

    ObjParser(ModelBuilder model) {
        this.model = model;
        grouping = new Grouping(model);
    }

    /** Returns whether any face is in a smoothing group. Many exporters write "s off" whatever the shape. */
    boolean hasSmoothingGroups() {
        return hasSmoothingGroups;
    }

    void parse(Statements file) throws IOException {
        TextLine line = file.line;
        while (file.next()) {
            if (line.is("v")) {
                line.dropComment();
                vertices.readPosition(line);
            } else if (line.is("f") || line.is("fo")) {
                readElement(file, Geometry.Primitive.TRIANGLES);
            } else if (line.is("vn")) {
                line.dropComment();
                vertices.readNormal(line);
            } else if (line.is("vt")) {
                requireElementsBeforeEnd(file);
                line.dropComment();
                vertices.readUv(line);
            } else if (line.is("#mrgb")) {
                vertices.readPolypaint(line);
            } else if (!file.isComment()) {
                readOther(file);
            } else if (vertices.count() == 0) {
                comments.addLine(line);
            }
        }
        vertices.finish(model);
        comments.applyTo(model);
        freeForm.report(model);
        unknown.report(model);
        if (freeForm.count() > 0 && grouping.runs.isEmpty()) {
            model.warn("Only its control points are shown; export it as a polygon mesh.");
        }
    }

    private void readOther(Statements file) {
        TextLine line = file.line;
        String keyword = line.word().toLowerCase(Locale.ROOT);
        switch (keyword) {
            case "l" -> readElement(file, Geometry.Primitive.LINES);
            case "p" -> readElement(file, Geometry.Primitive.POINTS);
            case "o" -> grouping.beginObject(line.rest());
            case "g" -> grouping.beginGroup(line.rest());
            case "s" -> readSmoothingGroup(line);
            case "mtllib" -> libraries.add(line.rest());
            case "usemtl" -> {
                requireElementsBeforeEnd(file);
                grouping.useMaterial(line.rest());
            }
            default -> {
                if (FREE_FORM.contains(keyword)) {
                    freeForm.add(file::place);
                } else if (!IGNORED.contains(keyword)
                        && !(keyword.equals("usemap") && line.rest().equals("off"))) {
                    unknown.add(() -> "'" + keyword + "' " + file.place());
                }
            }
        }
    }

    private void readSmoothingGroup(TextLine line) {
        line.dropComment();
        if (!line.nextWord() || line.is("off")) {
            smoothingGroup = 0;
        } else {
            smoothingGroup = line.isNumber() ? Long.hashCode((long) line.number()) : 1;
        }
    }

    private void readElement(Statements file, Geometry.Primitive primitive) {
        file.line.dropComment();
        boolean whole = corners.read(file.line) && corners.count() >= MeshData.cornersOf(primitive);
        boolean face = primitive == Geometry.Primitive.TRIANGLES;
        // The format has no end mark, but a last line that does not end and lacks a part was cut.
        if (face && file.isUnfinished() && !(whole && corners.endsAsItBegins())) {
            throw cutAt(file);
        }
        vertices.endBlock();
        if (whole) {
            hasSmoothingGroups |= face && smoothingGroup != 0;
            grouping.current().of(primitive).add(corners.indices, smoothingGroup);
        } else {
            badElements.add(file::place);
        }
    }

    private void requireElementsBeforeEnd(Statements file) {
        if (file.isUnfinished() && grouping.runs.isEmpty()) {
            throw cutAt(file);
        }
    }

    private static ImportException cutAt(Statements file) {
        return ImportException.cutShort("it ends at '" + file.line.text() + "'");
    }
}
