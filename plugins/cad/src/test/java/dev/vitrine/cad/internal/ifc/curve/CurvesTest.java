package dev.vitrine.cad.internal.ifc.curve;

import static dev.vitrine.cad.internal.ifc.curve.Nested.PLANE;
import static dev.vitrine.cad.internal.ifc.curve.Nested.arc;
import static dev.vitrine.cad.internal.ifc.curve.Nested.composite;
import static dev.vitrine.cad.internal.ifc.curve.Nested.direction;
import static dev.vitrine.cad.internal.ifc.curve.Nested.entity;
import static dev.vitrine.cad.internal.ifc.curve.Nested.point;
import static dev.vitrine.cad.internal.ifc.curve.Nested.polyline;
import static dev.vitrine.cad.internal.solid.MeshChecks.FINE;
import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.EntityException;
import dev.vitrine.cad.internal.solid.Polyline;
import org.junit.jupiter.api.Test;

class CurvesTest {
    private static final Curves DEGREES = new Curves(FINE, PI / 180);
    private static final Curves RADIANS = new Curves(FINE, 1);

    @Test
    void trimsCirclesByTheFilesAnglesAndSense() {
        assertCurve(DEGREES.polyline(entity(arc(2, 270, 0, true))), PI, 2, 0);
        assertCurve(DEGREES.polyline(entity(arc(2, 270, 0, false))), 3 * PI, 2, 0);
        assertCurve(DEGREES.polyline(entity(arc(2, 0, 360, true))), 4 * PI, 2, 0);
        assertCurve(RADIANS.polyline(entity(arc(2, 0, PI / 2, true))), PI, 0, 2);
        assertCurve(RADIANS.polyline(entity(arc(2, 0, 90, true))), PI, 0, 2);
    }

    @Test
    void trimsByPointsAndAlongAVector() {
        String byPoints = "{TRIMMEDCURVE({CIRCLE(" + PLANE + ",1)},(" + point("1,0") + ",IFCPARAMETERVALUE(5)),("
                + point("-1,0") + "),.T.,.CARTESIAN.)}";
        assertCurve(DEGREES.polyline(entity(byPoints)), PI, -1, 0);
        String line = "{LINE(" + point("1,1") + ",{VECTOR(" + direction("0,5") + ",2)})}";
        assertCurve(
                DEGREES.polyline(entity(
                        "{TRIMMEDCURVE(" + line + ",(IFCPARAMETERVALUE(1)),(IFCPARAMETERVALUE(3)),.T.,.PARAMETER.)}")),
                4,
                1,
                7);
    }

    @Test
    void readsArcsThroughThreePoints() {
        String curve =
                "{INDEXEDPOLYCURVE({CARTESIANPOINTLIST2D(((3,0),(1,0),(0,-1),(0,1)))},(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,4))),.F.)}";
        assertCurve(RADIANS.polyline(entity(curve)), 2 + 1.5 * PI, 0, 1);
    }

    @Test
    void readsRationalSplinesAndOffsets() {
        String points = point("1,0") + "," + point("1,1") + "," + point("0,1");
        String quarter = "{RATIONALBSPLINECURVEWITHKNOTS(2,(" + points
                + "),.UNSPECIFIED.,.F.,.F.,(3,3),(0,1),.UNSPECIFIED.,(1,0.70710678,1))}";
        assertCurve(RADIANS.polyline(entity(quarter)), PI / 2, 0, 1);
        assertCurve(RADIANS.polyline(entity("{OFFSETCURVE2D(" + quarter + ",-1,.F.)}")), PI, 0, 2);
    }

    @Test
    void joinsSegmentsOfTheWrongSenseAndSkipsThoseOfNoLength() {
        String curve =
                composite(polyline("1,0", "1,-2"), arc(1, 0, 0, true), arc(1, 0, 90, true), polyline("-3,1", "0,1"));
        assertCurve(DEGREES.polyline(entity(curve)), 5 + PI / 2, -3, 1);
    }

    @Test
    void keepsAWholeCircleAmongOtherSegments() {
        assertCurve(
                DEGREES.polyline(entity(composite(polyline("3,0", "1,0"), arc(1, 0, 360, true)))), 2 + 2 * PI, 1, 0);
    }

    @Test
    void trimsADirectrixUnlessItsExporterMeansAll() {
        Entity steps = entity(polyline("0,0", "0.5,0", "0.5,1", "1.5,1"));
        assertCurve(Directrices.read(RADIANS, steps, 0.5, 2.5), 1.75, 1, 1);
        assertCurve(Directrices.read(RADIANS, steps, 0, 2), 2.5, 1.5, 1);
        assertCurve(Directrices.read(RADIANS, steps, 0, 1), 2.5, 1.5, 1);
        assertCurve(Directrices.read(RADIANS, steps, 0, 2.5), 2.5, 1.5, 1);
        Entity hook = entity(composite(polyline("1,-2", "1,0"), arc(1, 0, 180, true)));
        assertCurve(Directrices.read(DEGREES, hook, 0.5, 91), 1 + PI / 2, 0, 1);
        assertCurve(Directrices.read(DEGREES, hook, 0, 2), 2 + PI, -1, 0);
        assertCurve(Directrices.read(DEGREES, entity("{CIRCLE(" + PLANE + ",1)}"), 0, 90), PI / 2, 0, 1);
    }

    @Test
    void refusesCurvesThatReferToThemselves() {
        Entity loop = entity("{COMPOSITECURVE(({COMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#2)}),.F.)}");
        String message = String.valueOf(assertThrows(EntityException.class, () -> RADIANS.polyline(loop))
                .getMessage());
        assertTrue(message.startsWith("#2 (IFCCOMPOSITECURVE) is part of a circular reference"), message);
    }

    private static void assertCurve(Polyline curve, double length, double endX, double endY) {
        assertEquals(length, curve.length(), 3e-4 * length);
        assertEquals(0, curve.end().distance(endX, endY, 0), 1e-5);
    }
}
