package dev.vitrine.cad.internal.ifc.alignment;

import static dev.vitrine.cad.internal.ifc.curve.Nested.PLANE;
import static dev.vitrine.cad.internal.ifc.curve.Nested.direction;
import static dev.vitrine.cad.internal.ifc.curve.Nested.entity;
import static dev.vitrine.cad.internal.ifc.curve.Nested.point;
import static dev.vitrine.cad.internal.ifc.curve.Nested.polyline;
import static dev.vitrine.cad.internal.solid.MeshChecks.METRES;
import static dev.vitrine.cad.internal.solid.MeshChecks.assertBounds;
import static dev.vitrine.cad.internal.solid.MeshChecks.assertSolid;
import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vitrine.cad.internal.geometry.Frame;
import dev.vitrine.cad.internal.geometry.surface.Plane;
import dev.vitrine.cad.internal.ifc.curve.Curves;
import dev.vitrine.cad.internal.ifc.profile.Profiles;
import dev.vitrine.cad.internal.ifc.profile.SweptSolids;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.solid.SolidMesh;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class AlignmentTest {
    private static final String LINE = "{LINE(" + point("0,0") + ",{VECTOR(" + direction("1,0") + ",1)})}";
    private static final String STRAIGHT = plan(segment("0,0", "1,0", 0, 100, LINE));
    private static final String OBLONG =
            "{ARBITRARYCLOSEDPROFILEDEF(.AREA.,$," + polyline("0,0", "2,0", "2,1", "0,1") + ")}";

    @Test
    void followsLinesAndArcsOfEitherHand() {
        String curve = plan(
                segment("0,0", "0,1", 7, 10, LINE),
                segment("0,10", "0,1", 3, -10 * PI, "{CIRCLE(" + PLANE + ",20)}"),
                segment("20,30", "1,0", 0, 0, LINE));
        assertAt(place(curve, 4, "1,2,3"), -1, 7, 2);
        assertAt(place(curve, 10 + 10 * PI, "$,$,$"), 20, 30, 0);
        assertAt(place(polyline("0,0,0", "3,4,0", "3,14,0"), 7, "$,$,$"), 3, 6, 0);
    }

    @Test
    void aClothoidFollowsFresnelsIntegrals() {
        String clothoid = "{CLOTHOID(" + PLANE + "," + 100 / Math.sqrt(PI) + ")}";
        assertAt(place(plan(segment("0,0", "1,0", 0, 100, clothoid)), 100, "$,$,$"), 77.98934, 43.82591, 0);
        for (String length : List.of("1", "100")) {
            String byParameter = segment("0,0", "1,0", 0, 100, clothoid)
                    .replace("IFCLENGTHMEASURE(100.0)", "IFCPARAMETERVALUE(" + length + ")");
            assertEquals(
                    100, new Curves(METRES, 1).polyline(entity(byParameter)).length(), 0.01);
        }
    }

    /** Each of these leads evenly from a straight to a radius of 100 in a length of 100, and so turns by half a radian. */
    @Test
    void transitionSpiralsTurnAsTheirCurvatureSays() {
        double bloss = -Math.pow(1e8 / 2, 0.25);
        for (String spiral : List.of(
                "COSINESPIRAL(%s,-200,200)",
                "SINESPIRAL(%s," + -200 * PI + ",100,$)",
                "THIRDORDERPOLYNOMIALSPIRAL(%s," + bloss + "," + Math.cbrt(1e6 / 3) + ",$,$)",
                "SECONDORDERPOLYNOMIALSPIRAL(%s," + Math.cbrt(1e6 / 1.5) + ",$,$)",
                "SEVENTHORDERPOLYNOMIALSPIRAL(%s," + Math.pow(1e16 / 4, 0.125) + ",$,$,$,$,$,$,$)")) {
            Matrix4d end =
                    place(plan(segment("0,0", "1,0", 0, 100, "{" + spiral.replace("%s", PLANE) + "}")), 100, "$,$,$");
            assertEquals(0.5, Math.atan2(end.m01(), end.m00()), 1e-9, spiral);
        }
    }

    @Test
    void aGradientCurveIsMeasuredInPlan() {
        String crest = "{POLYNOMIALCURVE(" + PLANE + ",(0,1),(0,0.75,-0.01),$)}";
        String curve = "{GRADIENTCURVE((" + segment("0,5", "4,3", 0, 50, LINE) + ","
                + segment("40,35", "4,3", 0, 70, crest) + "),.F.," + STRAIGHT + ",$)}";
        assertAt(place(curve, 20, "$,$,$").translate(5, 0, 0), 24, 0, 23);
        assertAt(place(curve, 90, "$,$,$"), 90, 0, 47.5);
    }

    @Test
    void cantLiftsAndTiltsADerivedSweep() {
        String tilted = "{CURVESEGMENT(.CONTINUOUS.,{AXIS2PLACEMENT3D(" + point("0,7,0") + "," + direction("0,-1,0")
                + "," + direction("1,0,0") + ")},IFCLENGTHMEASURE(0),IFCLENGTHMEASURE(100)," + LINE + ")}";
        String curve = "{SEGMENTEDREFERENCECURVE((" + tilted + "),.F.," + STRAIGHT + ",$)}";
        String rest = "SWEPTAREASOLID(" + OBLONG + ",$," + curve + ",IFCLENGTHMEASURE(10),IFCLENGTHMEASURE(30),"
                + direction("0,0,1") + ")}";
        assertBounds(read("{FIXEDREFERENCE" + rest), 1e-6, 10, -1, 7, 30, 0, 9);
        assertBounds(read("{DIRECTRIXDERIVEDREFERENCE" + rest), 1e-6, 10, -2, 6, 30, 0, 7);
    }

    @Test
    void anOffsetCurveChangesEvenlyBetweenItsStations() {
        String curve = "{OFFSETCURVEBYDISTANCES(" + STRAIGHT + ",(" + by(STRAIGHT, 20, "2,1,$") + ","
                + by(STRAIGHT, 60, "6,1,$") + "),$)}";
        assertAt(place(curve, 30, "$,$,$"), 30, 3, 1);
        assertAt(place(curve, 80, "$,$,$"), 80, 6, 1);
    }

    @Test
    void sectionsStandUprightAndFollowTheCurve() {
        String bend = plan(segment("0,0", "1,0", 0, 100, "{CIRCLE(" + PLANE + ",20)}"));
        String positions = "(" + linear(bend, 0, "$,$,$") + "," + linear(bend, 10 * PI, "$,$,$") + ")";
        SolidMesh deck =
                read("{SECTIONEDSOLIDHORIZONTAL(" + bend + ",(" + OBLONG + "," + OBLONG + ")," + positions + ")}");
        assertSolid(deck, 19 * PI, 57 * PI + 4, 1e-3);
        assertBounds(deck, 1e-5, 0, 0, 0, 20, 20, 1);
        String narrow = "{OPENCROSSPROFILEDEF(.CURVE.,$,.T.,(2),(0),$,$)}";
        String ends = "(" + linear(STRAIGHT, 10, "$,$,$") + "," + linear(STRAIGHT, 20, "$,$,$") + ")";
        assertEquals(
                30,
                read("{SECTIONEDSURFACE(" + STRAIGHT + "," + ends + ",(" + narrow + "," + narrow.replace("(2)", "(4)")
                                + "))}")
                        .area(),
                1e-9);
    }

    private static String segment(String start, String heading, double from, double length, String parent) {
        return "{CURVESEGMENT(.CONTINUOUS.,{AXIS2PLACEMENT2D(" + point(start) + "," + direction(heading)
                + ")},IFCLENGTHMEASURE(" + from + "),IFCLENGTHMEASURE(" + length + ")," + parent + ")}";
    }

    private static String plan(String... segments) {
        return "{COMPOSITECURVE((" + String.join(",", segments) + "),.F.)}";
    }

    private static String by(String curve, double distance, String offsets) {
        return "{POINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(" + distance + ")," + offsets + "," + curve + ")}";
    }

    private static String linear(String curve, double distance, String offsets) {
        return "{AXIS2PLACEMENTLINEAR(" + by(curve, distance, offsets) + ",$,$)}";
    }

    private static Matrix4d place(String curve, double distance, String offsets) {
        return new LinearPlacements(new Curves(METRES, 1))
                .placement(entity("{LINEARPLACEMENT($," + linear(curve, distance, offsets) + ",$)}"));
    }

    private static SolidMesh read(String text) {
        var curves = new Curves(METRES, 1);
        var profiles = new Profiles(curves);
        Entity item = entity(text);
        SolidMesh swept = new SweptSolids(curves, profiles, surface -> new Plane(Frame.WORLD)).read(item);
        return swept != null ? swept : Objects.requireNonNull(new SectionedShapes(curves, profiles).read(item));
    }

    private static void assertAt(Matrix4dc axes, double x, double y, double z) {
        Vector3d origin = axes.getTranslation(new Vector3d());
        assertEquals(0, origin.distance(x, y, z), 1e-4, origin::toString);
    }
}
