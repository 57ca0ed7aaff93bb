package dev.vitrine.cad.internal.step;

import static java.lang.Math.PI;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vitrine.cad.MeshTolerance;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import java.io.IOException;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Solids whose area and volume are known, in the ways that exporters write them. */
class StepSolidsTest {
    private final StepText step = new StepText();

    private Model assertSolid(String solid, double area, double volume) throws IOException {
        Model model = step.loadWith(solid);
        Measured measured = Measured.of(model);
        assertThat(model.warnings()).isEmpty();
        assertThat(model.details()).containsEntry("solids", 1L);
        assertThat(measured.area()).isCloseTo(area, withinPercentage(1));
        assertThat(measured.volume()).isCloseTo(volume, withinPercentage(1.5));
        assertThat(measured.freeSides()).isZero();
        assertThat(measured.askewArea()).isLessThan(1e-4 * area);
        return model;
    }

    private String straight(String from, String to) {
        return step.edge(
                from, to, step.item("LINE", step.point(0, 0, 0), step.item("VECTOR", step.direction(0, 0, 1), 1.0)));
    }

    /** Returns a circle in the plane of X and Z, which rises from its +X side. */
    private String upright(double x, double radius) {
        return step.item(
                "CIRCLE", step.frame(step.point(x, 0, 0), step.direction(0, -1, 0), step.direction(1, 0, 0)), radius);
    }

    private String revolved(String profile) {
        return step.item(
                "SURFACE_OF_REVOLUTION",
                profile,
                step.item("AXIS1_PLACEMENT", step.point(0, 0, 0), step.direction(0, 0, 1)));
    }

    private String circleEdge(String frame, double radius, String vertex) {
        return step.edge(vertex, vertex, step.item("CIRCLE", frame, radius));
    }

    @ParameterizedTest
    @ValueSource(strings = {"seam", "no seam", "one loop", "shuffled", "wrong sense", "wrong loop"})
    void aCylinder(String style) throws IOException {
        String bottom = step.vertex(5, 0, 0);
        String top = style.equals("no seam") ? step.vertex(-3, 4, 20) : step.vertex(5, 0, 20);
        String low = circleEdge(step.at(0, 0, 0), 5, bottom);
        String high = circleEdge(step.at(0, 0, 20), 5, top);
        String seam = straight(bottom, top);
        String[] bounds =
                switch (style) {
                    case "no seam" -> new String[] {step.loop("-" + high), step.loop(low)};
                    case "wrong loop" -> new String[] {step.loop(high), step.loop(low)};
                    case "one loop" -> new String[] {step.loop(low, "-" + high)};
                    case "shuffled" -> new String[] {step.loop(low, "-" + high, seam, "-" + seam)};
                    default -> new String[] {step.loop(low, seam, "-" + high, "-" + seam)};
                };
        String side = step.face(
                step.item("CYLINDRICAL_SURFACE", step.at(0, 0, 0), 5.0), !style.equals("wrong sense"), bounds);
        assertSolid(step.solid(side, step.cap(low, 0, false), step.cap(high, 20, true)), 250 * PI, 500 * PI);
    }

    @ParameterizedTest
    @ValueSource(strings = {"seam", "vertex loop", "no apex", "wrong sense", "revolved line", "degrees"})
    void aCone(String style) throws IOException {
        String rim = step.vertex(6, 0, 0);
        String base = circleEdge(step.at(0, 0, 0), 6, rim);
        String seam = straight(rim, step.vertex(0, 0, 8));
        double semiAngle = Math.atan(0.75);
        if (style.equals("degrees")) {
            step.useUnits(
                    step.add(StepText.MILLIMETRE), step.converted("DEGREE", "PLANE_ANGLE", PI / 180, StepText.RADIAN));
            semiAngle = Math.toDegrees(semiAngle);
        }
        String surface = style.equals("revolved line")
                ? revolved(
                        step.item("LINE", step.point(6, 0, 0), step.item("VECTOR", step.direction(-0.6, 0, 0.8), 2.0)))
                : step.item(
                        "CONICAL_SURFACE",
                        step.frame(step.point(0, 0, 0), step.direction(0, 0, -1), "$"),
                        6.0,
                        semiAngle);
        String[] bounds =
                switch (style) {
                    case "vertex loop" -> new String[] {step.vertexLoop(0, 0, 8), step.loop(base)};
                    case "no apex" -> new String[] {step.loop(base)};
                    default -> new String[] {step.loop(base, seam, "-" + seam)};
                };
        assertSolid(
                step.solid(step.face(surface, !style.equals("wrong sense"), bounds), step.cap(base, 0, false)),
                96 * PI,
                96 * PI);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vertex loop", "seam", "revolved", "offset", "spline"})
    void aSphere(String style) throws IOException {
        String seam = step.edge(step.vertex(0, 0, -10), step.vertex(0, 0, 10), upright(0, 10));
        String surface =
                switch (style) {
                    case "revolved" -> revolved(upright(0, 10));
                    case "offset" -> step.item("OFFSET_SURFACE", splineSphere(7), 3.0, false);
                    case "spline" -> splineSphere(10);
                    default -> step.item("SPHERICAL_SURFACE", step.at(0, 0, 0), 10.0);
                };
        String bound = style.equals("vertex loop") ? step.vertexLoop(10, 0, 0) : step.loop(seam, "-" + seam);
        assertSolid(step.solid(step.face(surface, true, bound)), 400 * PI, 4000 * PI / 3);
    }

    private String splineSphere(double radius) {
        int[][] around = {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}};
        int[][] meridian = {{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}};
        List<String> points = new ArrayList<>();
        List<String> weights = new ArrayList<>();
        for (int i = 0; i < around.length; i++) {
            int u = i;
            points.add(Stream.of(meridian)
                    .map(at -> step.point(radius * at[0] * around[u][0], radius * at[0] * around[u][1], radius * at[1]))
                    .collect(Collectors.joining(",", "(", ")")));
            weights.add(IntStream.range(0, 5)
                    .mapToObj(v -> String.valueOf(Math.pow(Math.sqrt(0.5), u % 2 + v % 2)))
                    .collect(Collectors.joining(",", "(", ")")));
        }
        return step.add("(BEZIER_SURFACE()BOUNDED_SURFACE()B_SPLINE_SURFACE(2,2,(" + String.join(",", points)
                + "),.UNSPECIFIED.,.F.,.F.,.F.)RATIONAL_B_SPLINE_SURFACE((" + String.join(",", weights)
                + "))REPRESENTATION_ITEM('')SURFACE())");
    }

    /** The cut passes the poles at any distance, and leaves the smaller or the greater part. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void aSphereCutByAPlane(int seed) throws IOException {
        var random = new Random(seed);
        double level = seed == 0 ? 0 : random.nextDouble(-9.9, 9);
        String axis = seed == 0
                ? step.direction(0, 1, 0)
                : step.direction(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        double radius = Math.sqrt(100 - level * level);
        String rim = step.ring(radius, level);
        String sphere = step.item("SPHERICAL_SURFACE", step.frame(step.point(0, 0, 0), axis, "$"), 10.0);
        double height = 10 - level;
        assertSolid(
                step.solid(step.face(sphere, true, step.loop(rim)), step.cap(rim, level, false)),
                PI * (20 * height + radius * radius),
                PI * height * height * (10 - height / 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vertex loop", "seams", "two bands", "two elbows"})
    void aTorus(String style) throws IOException {
        String torus = step.item("TOROIDAL_SURFACE", step.at(0, 0, 0), 20.0, 4.0);
        String vertex = step.vertex(24, 0, 0);
        String outer = circleEdge(step.at(0, 0, 0), 24, vertex);
        String tube = step.edge(vertex, vertex, upright(20, 4));
        String first = style.equals("two bands") ? outer : tube;
        String second = style.equals("two bands")
                ? step.ring(20, 4)
                : circleEdge(
                        step.frame(step.point(0, 20, 0), step.direction(1, 0, 0), step.direction(0, 1, 0)),
                        4,
                        step.vertex(0, 20, 4));
        String solid =
                switch (style) {
                    case "vertex loop" -> step.solid(step.face(torus, true, step.vertexLoop(24, 0, 0)));
                    case "seams" -> step.solid(step.face(torus, true, step.loop(outer, tube, "-" + outer, "-" + tube)));
                    default ->
                        step.solid(
                                step.face(torus, true, step.loop(first), step.loop("-" + second)),
                                step.face(torus, true, step.loop("-" + first), step.loop(second)));
                };
        assertSolid(solid, 320 * PI * PI, 640 * PI * PI);
    }

    /** By Pappus's theorems, for the arc of radius 10 on one side of an axis that is 6 from its centre. */
    @ParameterizedTest
    @ValueSource(strings = {"apple", "lemon", "negative radius"})
    void aDegenerateTorus(String style) throws IOException {
        double major = style.equals("apple") ? 6 : -6;
        double half = Math.acos(-major / 10);
        String surface = style.equals("negative radius")
                ? step.item("TOROIDAL_SURFACE", step.at(0, 0, 0), major, 10.0)
                : step.item("DEGENERATE_TOROIDAL_SURFACE", step.at(0, 0, 0), 6.0, 10.0, major > 0);
        String equator = step.ring(10 + major, 0);
        assertSolid(
                step.solid(step.face(surface, true, step.loop(equator)), step.cap(equator, 0, false)),
                20 * PI * (major * half + 8) + PI * Math.pow(10 + major, 2),
                PI * (major * (100 * half + 8 * major) + 2.0 / 3 * 512));
    }

    @Test
    void anObliqueEllipticPrism() throws IOException {
        String ellipse = step.item("ELLIPSE", step.at(0, 0, 0), 5.0, 3.0);
        String bottom = step.vertex(0, 3, 0);
        String top = step.vertex(-3, 0, 10);
        String low = step.edge(bottom, bottom, ellipse);
        String high = step.edge(top, top, step.item("ELLIPSE", step.at(2, 0, 10), 5.0, 3.0));
        String surface =
                step.item("SURFACE_OF_LINEAR_EXTRUSION", ellipse, step.item("VECTOR", step.direction(2, 0, 10), 1.0));
        double side = IntStream.range(0, 360)
                .mapToDouble(i -> new Vector3d(-5 * Math.sin(i * PI / 180), 3 * Math.cos(i * PI / 180), 0)
                                .cross(2, 0, 10)
                                .length()
                        * PI
                        / 180)
                .sum();
        assertSolid(
                step.solid(
                        step.face(surface, true, step.loop(low), step.loop("-" + high)),
                        step.cap(low, 0, false),
                        step.cap(high, 10, true)),
                side + 30 * PI,
                150 * PI);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCavityFacesInwardsWhateverTheFileSays(boolean orientation) throws IOException {
        String cavity =
                step.item("ORIENTED_CLOSED_SHELL", "*", step.item("CLOSED_SHELL", step.cubeFaces(2, 5)), orientation);
        Model model = assertSolid(
                step.item("BREP_WITH_VOIDS", step.item("CLOSED_SHELL", step.cubeFaces(0, 10)), List.of(cavity)),
                750,
                875);
        assertThat(model.details()).containsEntry("faces", 12L);
    }

    @Test
    void aThinLensKeepsItsVolume() throws IOException {
        String rim = step.ring(100, 0);
        double radius = (100 * 100 + 2 * 2) / 4.0;
        String dome =
                step.face(step.item("SPHERICAL_SURFACE", step.at(0, 0, 2 - radius), radius), true, step.loop(rim));
        assertSolid(step.solid(dome, step.cap(rim, 0, false)), PI * (4 * radius + 10_000), PI * 4 * (radius - 2.0 / 3));
    }

    @Test
    void facesAndEdgesKnowTheirExactShapes() throws IOException {
        step.useUnits(step.converted("INCH", "LENGTH", 25.4, StepText.MILLIMETRE), step.add(StepText.RADIAN));
        String low = step.ring(2, -3);
        String waist = step.ring(2, 0);
        String side = step.face(
                step.item("CYLINDRICAL_SURFACE", step.at(0, 0, 0), 2.0), true, step.loop(low), step.loop("-" + waist));
        String dome = step.face(step.item("SPHERICAL_SURFACE", step.at(0, 0, 0), 2.0), true, step.loop(waist));
        Model model = step.loadWith(step.solid(side, dome, step.cap(low, -3, false)));
        Geometry geometry = requireNonNull(model.root().children().get(0).geometry());
        assertThat(geometry.faces())
                .extracting(face -> face.shape().kind() + " " + face.shape().radius())
                .containsExactly("CYLINDER 50.8", "SPHERE 50.8", "PLANE 0.0");
        assertThat("#" + geometry.faces().get(1).id()).isEqualTo(dome);
        assertThat(geometry.edges())
                .extracting(edge -> "#" + edge.id() + " " + edge.shape().radius() + " " + edge.isTangent())
                .containsExactlyInAnyOrder(low + " 50.8 false", waist + " 50.8 true");
        for (IntBuffer path = geometry.edges().get(0).vertices(); path.hasRemaining(); ) {
            Vector3d point = Measured.vector(geometry.positions(), path.get());
            assertThat(Math.hypot(point.x, point.y)).isCloseTo(50.8, withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.001, 0.0001})
    void trianglesKeepWithinTheChordAndUseIt(double chord) throws IOException {
        step.product("Ball", step.solid(step.face(splineSphere(10), true, step.vertexLoop(10, 0, 0))));
        Geometry ball = requireNonNull(step.load(new MeshTolerance(chord, PI / 4))
                .root()
                .children()
                .get(0)
                .geometry());
        double deepest = 0;
        for (IntBuffer indices = ball.indices(); indices.hasRemaining(); ) {
            var sum = new Vector3d();
            for (int i = 0; i < 3; i++) {
                sum.add(Measured.vector(ball.positions(), indices.get()));
            }
            deepest = Math.max(deepest, 10 - sum.length() / 3);
        }
        assertThat(deepest / (chord * 20 * Math.sqrt(3))).isBetween(0.3, 1.0);
    }
}
