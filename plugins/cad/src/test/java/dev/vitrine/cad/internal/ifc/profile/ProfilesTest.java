package dev.vitrine.cad.internal.ifc.profile;

import static dev.vitrine.cad.internal.ifc.curve.Nested.PLANE;
import static dev.vitrine.cad.internal.ifc.curve.Nested.direction;
import static dev.vitrine.cad.internal.ifc.curve.Nested.entity;
import static dev.vitrine.cad.internal.ifc.curve.Nested.point;
import static dev.vitrine.cad.internal.ifc.curve.Nested.polyline;
import static dev.vitrine.cad.internal.solid.MeshChecks.FINE;
import static dev.vitrine.cad.internal.solid.MeshChecks.assertBounds;
import static dev.vitrine.cad.internal.solid.MeshChecks.assertClosed;
import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vitrine.cad.internal.ifc.curve.Curves;
import dev.vitrine.cad.internal.part21.EntityException;
import dev.vitrine.cad.internal.solid.MeshChecks;
import dev.vitrine.cad.internal.solid.SolidMesh;
import dev.vitrine.cad.internal.solid.Sweeps;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class ProfilesTest {
    /** What a fillet of unit radius adds to or takes from a right angle. */
    private static final double FILLET = 1 - PI / 4;

    private static final String TRIANGLE =
            "{ARBITRARYCLOSEDPROFILEDEF(.AREA.,$," + polyline("1,0", "3,0", "3,1") + ")}";

    @Test
    void steelSectionsHaveTheirAreas() {
        assertCentred("ISHAPE", "10,20,1,2,1.5", 56 + 9 * FILLET, 10, 20);
        assertCentred("ISHAPE", "10,20,1,2,2,1,$", 56 + 12 * FILLET, 10, 20);
        assertCentred("ASYMMETRICISHAPE", "10,20,1,2,2,6,1,1,7.5", 43 + 10 * FILLET, 10, 20);
        assertCentred("ASYMMETRICISHAPE", "10,20,1,2,$,6,$,$,1,$,$,$", 48 - 2 * FILLET, 10, 20);
        assertCentred("LSHAPE", "20,10,2,2,1,$", 56 + 2 * FILLET, 10, 20);
        assertCentred("LSHAPE", "10,$,2,$,$,$,3,3", 36, 10, 10);
        assertCentred("TSHAPE", "20,10,2,2,2,1,0.5,$,$", 56 + 5.5 * FILLET, 10, 20);
        assertCentred("USHAPE", "20,10,1,2,2,1,$", 56 + 6 * FILLET, 10, 20);
        assertCentred("CSHAPE", "20,10,1,4,1", 44 - 12 * FILLET, 10, 20);
        assertCentred("ZSHAPE", "20,10,1,2,2,1", 56 + 6 * FILLET, 19, 20);
        assertCentred("CRANERAILASHAPE", "10,20,$,6,3,2,2,10,3,2,1,$", 20 + 15 + 6 + 8 + 4 + 12, 20, 10);
        assertCentred("CRANERAILFSHAPE", "10,10,1,3,2,6,2,1,$", 10 + 8 + 30 + 8 + 20 - 2 * FILLET, 10, 10);
    }

    @Test
    void slopesTurnAboutWhereTheThicknessIsMeasured() {
        double degrees = Math.toDegrees(Math.atan(0.1));
        assertCentred("ISHAPE", "10,20,1,2,$,$," + degrees, 56, 10, 20);
        // Each flange gains a triangle 4 long towards the web, and loses one 5 long towards its edge.
        assertCentred("USHAPE", "20,10,1,2,$,$," + degrees, 56 + 0.1 * (16 - 25), 10, 20);
        assertCentred("TSHAPE", "20,10,2,2,$,$,$,$," + degrees, 56 + 0.1 * (2.25 - 6.25), 10, 20);
    }

    @Test
    void simpleShapesHaveTheirAreas() {
        assertCentred("RECTANGLE", "4,2", 8, 4, 2);
        assertCentred("ROUNDEDRECTANGLE", "4,2,1", 4 + PI, 4, 2);
        assertCentred("RECTANGLEHOLLOW", "8,6,1,1,2", 24 - 12 * FILLET, 8, 6);
        assertCentred("CIRCLE", "1", PI, 2, 2);
        assertCentred("CIRCLEHOLLOW", "2,1", 3 * PI, 4, 4);
        assertCentred("ELLIPSE", "1,2", 2 * PI, 2, 4);
        assertCentred("TRAPEZIUM", "4,2,1,3", 3, 5, 1);
    }

    @Test
    void aHollowRectangularTubeHasThirtyTwoTriangles() {
        assertEquals(32, extruded(parameterised("RECTANGLEHOLLOW", "8,6,1,$,$")).triangleCount());
    }

    @Test
    void readsProfilesMadeOfCurvesAndOtherProfiles() {
        assertProfile(
                "{ARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$," + polyline("0,0", "0,4", "4,4", "4,0") + ",("
                        + polyline("1,1", "2,1", "2,2") + "))}",
                15.5,
                0,
                0,
                4,
                4);
        assertProfile("{CENTERLINEPROFILEDEF(.AREA.,$," + polyline("0,0", "4,0", "4,3") + ",1)}", 7, 0, -0.5, 4.5, 3);
        assertProfile("{MIRROREDPROFILEDEF(.AREA.,$," + TRIANGLE + ",*,$)}", 1, -3, 0, -1, 1);
        String operator = "{CARTESIANTRANSFORMATIONOPERATOR2D(" + direction("0,1") + "," + direction("1,0") + ","
                + point("0,1") + ",2)}";
        assertProfile("{DERIVEDPROFILEDEF(.AREA.,$," + TRIANGLE + "," + operator + ",$)}", 4, 0, 3, 2, 7);
        assertProfile(
                "{COMPOSITEPROFILEDEF(.AREA.,$,(" + TRIANGLE + "," + parameterised("RECTANGLE", "1,1") + "),$)}",
                2,
                -0.5,
                -0.5,
                3,
                1);
    }

    @Test
    void mergesVoidsThatOverlapOrLeaveTheOutlineAndDropsSpikes() {
        String voids = polyline("1,1", "3,1", "3,3", "1,3") + "," + polyline("2,2", "6,2", "6,4", "2,4");
        MeshChecks.assertSolid(
                extruded("{ARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$," + polyline("0,0", "5,0", "5,5", "0,5") + ",(" + voids
                        + "))}"),
                16,
                32 + 18 + 12,
                1e-12);
        assertProfile(
                "{ARBITRARYCLOSEDPROFILEDEF(.AREA.,$," + polyline("0,0", "5,0", "3,0", "3,2", "0,2") + ")}",
                6,
                0,
                0,
                3,
                2);
    }

    @Test
    void namesAProfileOfNoSize() {
        var failure = assertThrows(EntityException.class, () -> extruded(parameterised("RECTANGLE", "1,0")));
        assertEquals("#3 (IFCRECTANGLEPROFILEDEF) has a size of 0.0 as parameter 5", failure.getMessage());
    }

    private static String parameterised(String kind, String sizes) {
        return "{" + kind + "PROFILEDEF(.AREA.,$," + PLANE + "," + sizes + ")}";
    }

    private static SolidMesh extruded(String profile) {
        return Sweeps.extrude(new Profiles(new Curves(FINE, PI / 180)).read(entity(profile)), new Vector3d(0, 0, 1));
    }

    private static void assertCentred(String kind, String sizes, double area, double width, double depth) {
        assertProfile(parameterised(kind, sizes), area, -width / 2, -depth / 2, width / 2, depth / 2);
    }

    private static void assertProfile(
            String profile, double area, double left, double bottom, double right, double top) {
        SolidMesh prism = extruded(profile);
        assertClosed(prism);
        assertEquals(area, prism.volume(), 3e-4 * area, profile);
        assertBounds(prism, 1e-9, left, bottom, 0, right, top, 1);
    }
}
