package dev.vitrine.cad.internal.ifc.profile;

import static dev.vitrine.cad.internal.ifc.curve.Nested.PLANE;
import static dev.vitrine.cad.internal.ifc.curve.Nested.arc;
import static dev.vitrine.cad.internal.ifc.curve.Nested.direction;
import static dev.vitrine.cad.internal.ifc.curve.Nested.entity;
import static dev.vitrine.cad.internal.ifc.curve.Nested.point;
import static dev.vitrine.cad.internal.ifc.curve.Nested.polyline;
import static dev.vitrine.cad.internal.solid.MeshChecks.FINE;
import static dev.vitrine.cad.internal.solid.MeshChecks.assertBounds;
import static dev.vitrine.cad.internal.solid.MeshChecks.assertSolid;
import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vitrine.cad.internal.geometry.Frame;
import dev.vitrine.cad.internal.geometry.surface.Cone;
import dev.vitrine.cad.internal.geometry.surface.Plane;
import dev.vitrine.cad.internal.geometry.surface.Surface;
import dev.vitrine.cad.internal.ifc.curve.Curves;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.solid.SolidMesh;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class SweptSolidsTest {
    private static final String OBLONG =
            "{ARBITRARYCLOSEDPROFILEDEF(.AREA.,$," + polyline("0,0", "1,0", "1,2", "0,2") + ")}";
    private static final String UP = direction("0,0,1");

    @Test
    void extrudesAtASlantAndWithATaper() {
        SolidMesh slanted =
                read("{EXTRUDEDAREASOLID(" + OBLONG + "," + at("0,0,7") + "," + direction("3,0,-4") + ",5)}");
        assertSolid(slanted, 8, 4 + 8 + 20, 1e-12);
        assertBounds(slanted, 1e-12, 0, 0, 3, 4, 2, 7);
        assertSolid(
                read("{EXTRUDEDAREASOLIDTAPERED(" + square(2) + ",$," + UP + ",4," + square(8) + ")}"),
                112,
                168,
                1e-12);
    }

    @Test
    void revolvesByTheFilesAngleAndWithATaper() {
        String axis = "{AXIS1PLACEMENT(" + point("-2,0,0") + "," + direction("0,1,0") + ")}";
        SolidMesh quarter = read("{REVOLVEDAREASOLID(" + OBLONG + ",$," + axis + ",90)}");
        assertSolid(quarter, 2.5 * PI, 4 + 7.5 * PI, 1e-3);
        assertBounds(quarter, 1e-9, -2, 0, -3, 1, 2, 0);
        assertEquals(
                7 * PI / 3,
                read("{REVOLVEDAREASOLIDTAPERED(" + square(1) + ",$," + axis + ",90," + square(2) + ")}")
                        .volume(),
                0.01);
    }

    @Test
    void sweepsDisksRoundFilletedCorners() {
        double length = 2 + PI / 2;
        SolidMesh pipe = read("{SWEPTDISKSOLIDPOLYGONAL(" + polyline("0,0,0", "2,0,0", "2,0,2") + ",0.2,0.1,$,$,1)}");
        assertSolid(pipe, 0.03 * PI * length, 0.6 * PI * length + 0.06 * PI, 1e-3);
    }

    @Test
    void turnsTheProfilesXAxisToTheReference() {
        String path = ",$," + arc(3, 0, 90, true) + ",$,$,";
        for (String item : List.of(
                "FIXEDREFERENCESWEPTAREASOLID(" + OBLONG + path + UP,
                "SURFACECURVESWEPTAREASOLID(" + OBLONG + path + "{PLANE(" + at("0,0,0") + ")}")) {
            assertSolid(read("{" + item + ")}"), 4 * PI, 4 + 12 * PI, 1e-3);
            assertBounds(read("{" + item + ")}"), 1e-9, 0, 0, 0, 5, 5, 1);
        }
        String cylinder = "{CYLINDRICALSURFACE(" + at("0,0,0") + ",3)}";
        assertBounds(read("{SURFACECURVESWEPTAREASOLID(" + OBLONG + path + cylinder + ")}"), 1e-5, 0, 0, -2, 4, 4, 0);
    }

    @Test
    void joinsTheSectionsOfASpineAndLeavesSurfacesOpen() {
        String spine =
                "{SECTIONEDSPINE($,(" + square(2) + "," + square(8) + "),(" + at("0,0,0") + "," + at("0,0,4") + "))}";
        assertSolid(read(spine), 112, 168, 1e-12);
        assertEquals(
                18,
                read("{SURFACEOFLINEAREXTRUSION(" + OBLONG + ",$," + UP + ",3)}")
                        .area(),
                1e-12);
    }

    private static String at(String location) {
        return "{AXIS2PLACEMENT3D(" + point(location) + ",$,$)}";
    }

    private static String square(int side) {
        return "{RECTANGLEPROFILEDEF(.AREA.,$," + PLANE + "," + side + "," + side + ")}";
    }

    private static Surface surface(Entity surface) {
        return surface.is("IFCPLANE") ? new Plane(Frame.WORLD) : Cone.cylinder(Frame.WORLD, surface.number(1));
    }

    private static SolidMesh read(String item) {
        var curves = new Curves(FINE, PI / 180);
        return Objects.requireNonNull(
                new SweptSolids(curves, new Profiles(curves), SweptSolidsTest::surface).read(entity(item)));
    }
}
