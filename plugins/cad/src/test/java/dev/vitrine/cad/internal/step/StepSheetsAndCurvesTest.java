package dev.vitrine.cad.internal.step;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shapes that are no exact solids: open shells, bounded surfaces, tessellations and wireframes. */
class StepSheetsAndCurvesTest {
    private final StepText step = new StepText();

    private void assertArea(String item, double area) throws IOException {
        Model model = step.loadWith(item);
        assertThat(model.warnings()).isEmpty();
        assertThat(model.details()).containsEntry("solids", 0L).containsEntry("faces", 1L);
        assertThat(model.materials()).allMatch(PbrMaterial::isDoubleSided);
        assertThat(Measured.of(model).area()).isCloseTo(area, withinPercentage(0.6));
        assertThat(Measured.of(model).askewArea()).isZero();
    }

    /** Returns a closed p-curve: a circle in a surface's parameters. */
    private String parameterCircle(String surface, double u, double v, double radius) {
        String circle = step.item("CIRCLE", step.item("AXIS2_PLACEMENT_2D", step.point(u, v), "$"), radius);
        return step.item("PCURVE", surface, step.item("DEFINITIONAL_REPRESENTATION", List.of(circle), "$"));
    }

    private String trimmed(String curve, double from, double to, boolean forward) {
        return step.item(
                "TRIMMED_CURVE",
                curve,
                List.of("PARAMETER_VALUE(" + from + ")"),
                List.of("PARAMETER_VALUE(" + to + ")"),
                forward,
                ".PARAMETER.");
    }

    @Test
    void aTubeWhoseHolesLeaveNoStraightSeam() throws IOException {
        String tube = step.item("CYLINDRICAL_SURFACE", step.at(0, 0, 0), 1.0);
        List<String> bounds = new ArrayList<>(List.of(step.loop(step.ring(1, 0)), step.loop("-" + step.ring(1, 5))));
        for (int i = 0; i < 18; i++) {
            int row = i / 6;
            double u = (i + row / 2.0) * PI / 3;
            String vertex = step.vertex(Math.cos(u + 0.4), Math.sin(u + 0.4), row + 1.5);
            String curve =
                    step.item("SURFACE_CURVE", "$", List.of(parameterCircle(tube, u, row + 1.5, 0.4)), ".PCURVE_S1.");
            bounds.add(step.loop("-" + step.edge(vertex, vertex, curve)));
        }
        assertArea(step.sheet(step.face(tube, true, bounds.toArray(String[]::new))), 10 * PI - 18 * 0.16 * PI);
    }

    @Test
    void aTubeWithASlotThatWindsRoundIt() throws IOException {
        String tube = step.item("CYLINDRICAL_SURFACE", step.at(0, 0, 0), 1.0);
        List<String> corners =
                List.of(step.point(0, 1), step.point(0, 1.5), step.point(40, 8.5), step.point(40, 8), step.point(0, 1));
        String outline = step.item("DEFINITIONAL_REPRESENTATION", List.of(step.item("POLYLINE", corners)), "$");
        String vertex = step.vertex(1, 0, 1);
        String slot = step.loop(step.edge(vertex, vertex, step.item("PCURVE", tube, outline)));
        assertArea(
                step.sheet(step.face(tube, true, step.loop(step.ring(1, 0)), slot, step.loop("-" + step.ring(1, 10)))),
                20 * PI - 20);
    }

    @Test
    void aClosedSurfaceWithOneSideOverMostOfItsParameters() throws IOException {
        BiFunction<Double, String, String> triangle = (z, knots) -> step.item(
                "B_SPLINE_CURVE_WITH_KNOTS",
                1,
                List.of(step.point(0, 0, z), step.point(4, 0, z), step.point(0, 3, z), step.point(0, 0, z)),
                ".UNSPECIFIED.",
                true,
                false,
                List.of(2, 1, 1, 2),
                knots,
                ".UNSPECIFIED.");
        String profile = triangle.apply(0.0, "(0.,7.,8.,10.)");
        String surface =
                step.item("SURFACE_OF_LINEAR_EXTRUSION", profile, step.item("VECTOR", step.direction(0, 0, 1), 1.0));
        String low = step.vertex(0, 0, 0);
        String high = step.vertex(0, 0, 5);
        String top = step.edge(high, high, triangle.apply(5.0, "(0.,1.,2.,3.)"));
        Model model = step.loadWith(
                step.sheet(step.face(surface, true, step.loop(step.edge(low, low, profile)), step.loop("-" + top))));
        assertThat(model.warnings()).isEmpty();
        assertThat(Measured.of(model).area()).isCloseTo(60, withinPercentage(0.01));
        assertThat(Measured.of(model).askewArea()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLoopOnATorusBoundsAPatchOrAHoleByItsDirection(boolean patch) throws IOException {
        String torus = step.item("TOROIDAL_SURFACE", step.at(0, 0, 0), 5.0, 2.0);
        String vertex = step.vertex(5 * Math.cos(1), 5 * Math.sin(1), 2);
        String edge = step.edge(vertex, vertex, parameterCircle(torus, 0, PI / 2, 1));
        assertArea(
                step.sheet(step.face(torus, true, step.loop(patch ? edge : "-" + edge))),
                patch ? 10 * PI : 40 * PI * PI - 10 * PI);
    }

    @ParameterizedTest
    @CsvSource({"0, 90, true, 90", "270, 45, true, 135", "90, 0, false, 90"})
    void aRectangularTrimmedSurface(double from, double to, boolean sense, double sweep) throws IOException {
        step.useUnits(
                step.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.))"),
                step.converted("DEGREE", "PLANE_ANGLE", PI / 180, StepText.RADIAN));
        String cylinder = step.item("CYLINDRICAL_SURFACE", step.at(0, 0, 0), 2.0);
        String surface = step.item("RECTANGULAR_TRIMMED_SURFACE", cylinder, from, to, 1.0, 4.0, sense, true);
        assertArea(step.item("GEOMETRIC_SET", List.of(surface)), 20 * Math.toRadians(sweep) * 30);
    }

    @Test
    void aCurveBoundedSurface() throws IOException {
        String plane = step.item("PLANE", step.at(0, 0, 0));
        String arc = trimmed(step.item("CIRCLE", step.at(0, 0, 0), 10.0), 0, PI, true);
        String chord = step.item("POLYLINE", List.of(step.point(10, 0, 0), step.point(-10, 0, 0)));
        String outer = step.item("OUTER_BOUNDARY_CURVE", List.of(segment(arc, true), segment(chord, false)), false);
        String hole = step.item("BOUNDARY_CURVE", List.of(segment(parameterCircle(plane, 0, 5, 2), false)), false);
        assertArea(
                step.item(
                        "GEOMETRIC_SET",
                        List.of(step.item("CURVE_BOUNDED_SURFACE", plane, List.of(outer, hole), false))),
                46 * PI);
    }

    private String segment(String curve, boolean sameSense) {
        return step.add("COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.," + (sameSense ? ".T.," : ".F.,") + curve + ")");
    }

    /** All its lines of u and v are straight. The area is that of z = xy over the square from -1 to 1. */
    @Test
    void aSaddleWithNoBounds() throws IOException {
        var rows = List.of(
                List.of(step.point(-1, -1, 1), step.point(-1, 1, -1)),
                List.of(step.point(1, -1, -1), step.point(1, 1, 1)));
        assertArea(
                step.item(
                        "GEOMETRIC_SET",
                        List.of(step.item("QUASI_UNIFORM_SURFACE", 1, 1, rows, ".UNSPECIFIED.", false, false, false))),
                5.1232);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "arc",
                "long way round",
                "parabola",
                "hyperbola",
                "Bezier",
                "uniform",
                "composite",
                "offset",
                "replica",
                "edges"
            })
    void aWireframe(String kind) throws IOException {
        String circle = step.item("CIRCLE", step.at(0, 0, 0), 4.0);
        List<String> row =
                List.of(step.point(0, 0, 0), step.point(6, 0, 0), step.point(12, 0, 0), step.point(18, 0, 0));
        record Case(String curve, double length) {}
        Case wire =
                switch (kind) {
                    case "arc" -> new Case(trimmed(circle, 6, 1, true), 4 * (2 * PI - 5));
                    case "long way round" -> new Case(trimmed(circle, 6, 1, false), 20);
                    case "parabola" ->
                        new Case(
                                trimmed(step.item("PARABOLA", step.at(0, 0, 0), 2.0), 0, 1, true),
                                2 * (Math.sqrt(2) + Math.log(1 + Math.sqrt(2))));
                    // The integral of the root of cosh 2t, from 0 to 1.
                    case "hyperbola" ->
                        new Case(trimmed(step.item("HYPERBOLA", step.at(0, 0, 0), 1.0, 1.0), 0, 1, true), 1.3173);
                    case "Bezier" -> new Case(step.item("BEZIER_CURVE", 3, row, ".UNSPECIFIED.", false, false), 18);
                    case "uniform" -> new Case(step.item("UNIFORM_CURVE", 3, row, ".UNSPECIFIED.", false, false), 6);
                    case "composite" ->
                        new Case(
                                step.item(
                                        "COMPOSITE_CURVE",
                                        List.of(
                                                segment(
                                                        step.item(
                                                                "POLYLINE",
                                                                List.of(
                                                                        step.point(4, 0, 0),
                                                                        step.point(0, 0, 0),
                                                                        step.point(0, 0, 3))),
                                                        false),
                                                segment(trimmed(circle, 0, 1, true), true)),
                                        false),
                                11);
                    case "offset" ->
                        new Case(step.item("OFFSET_CURVE_3D", circle, 1.0, false, step.direction(0, 0, 1)), 6 * PI);
                    case "replica" ->
                        new Case(
                                step.item(
                                        "CURVE_REPLICA",
                                        circle,
                                        step.item(
                                                "CARTESIAN_TRANSFORMATION_OPERATOR_3D",
                                                "''",
                                                "''",
                                                "$",
                                                "$",
                                                step.point(1, 2, 3),
                                                2.0,
                                                "$")),
                                16 * PI);
                    default -> new Case(step.item("CONNECTED_EDGE_SET", List.of(step.ring(4, 0))), 8 * PI);
                };
        Model model = step.loadWith(step.item(
                kind.equals("edges") ? "EDGE_BASED_WIREFRAME_MODEL" : "GEOMETRIC_CURVE_SET",
                List.of(wire.curve(), step.point(9, 9, 9))));
        assertThat(model.warnings()).isEmpty();
        assertThat(Measured.of(model).length()).isCloseTo(wire.length(), withinPercentage(0.3));
    }

    @Test
    void curvesBesideASolidAreThereButHidden() throws IOException {
        Model model = step.loadWith(
                step.cube(10), step.item("GEOMETRIC_CURVE_SET", List.of(step.item("CIRCLE", step.at(0, 0, 0), 500.0))));
        assertThat(Measured.size(model.root()).distance(10, 10, 10)).isLessThan(1e-6);
        assertThat(model.findByName("Curves"))
                .singleElement()
                .matches(node -> !node.isVisible() && node.geometry() != null);
    }

    private String tetrahedron() {
        String points = step.item(
                "COORDINATES_LIST", 4, List.of(List.of(0, 0, 0), List.of(6, 0, 0), List.of(0, 6, 0), List.of(0, 0, 6)));
        String base = step.item(
                "TRIANGULATED_FACE",
                points,
                3,
                List.of(List.of(0, 0, -1)),
                "$",
                List.of(3, 2, 1),
                List.of(List.of(1, 2, 3)));
        String rest = step.item(
                "COMPLEX_TRIANGULATED_FACE",
                points,
                4,
                List.of(),
                "$",
                List.of(),
                List.of(List.of(1, 2, 4, 3)),
                List.of(List.of(4, 3, 1)));
        return step.item("TESSELLATED_SOLID", List.of(base, rest), "$");
    }

    @Test
    void aTessellatedSolidOfTrianglesStripsAndFans() throws IOException {
        Model model = step.loadWith(tetrahedron());
        Measured measured = Measured.of(model);
        assertThat(model.details()).containsEntry("solids", 1L).containsEntry("faces", 2L);
        assertThat(measured.volume()).isCloseTo(36, withinPercentage(1e-6));
        assertThat(measured.freeSides()).isZero();
        assertThat(measured.askewArea()).isZero();
    }

    @Test
    void anExactShapeIsPreferredToItsTessellation() throws IOException {
        assertThat(Measured.of(step.loadWith(tetrahedron(), step.cube(2))).volume())
                .isCloseTo(8, withinPercentage(1e-6));
    }
}
