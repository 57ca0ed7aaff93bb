package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.BrepEdge;
import dev.vitrine.scene.BrepFace;
import dev.vitrine.scene.ExactShape;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.view.ViewInput.Modifier;
import dev.vitrine.view.ViewSnap.Kind;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@NeedsDevice
class MeasuringTest {
    private final Bench bench = new Bench();
    private final ViewTools tools = bench.tools;

    @AfterEach
    void close() {
        bench.close();
    }

    /** Aims a little beside a point. */
    private ViewSnap snapNear(double x, double y, double z) {
        Vector2dc pixel = bench.pixel(x, y, z);
        return tools.snap(pixel.x() + 2, pixel.y() - 2).join().orElseThrow();
    }

    private void assertSnaps(Kind kind, double x, double y, double z) {
        ViewSnap snap = snapNear(x, y, z);
        assertThat(snap.kind()).isEqualTo(kind);
        assertThat(snap.point().distance(x, y, z)).isLessThan(1e-6);
    }

    private <T> T last(Class<T> kind) {
        return kind.cast(tools.shapeMeasurements().get(tools.shapeMeasurements().size() - 1));
    }

    @Test
    void aBoxSnapsAtWhatCanBeSeenOfItAlsoFromJustOutside() {
        bench.add("box", Geometries.box(2, 2, 2)).setPosition(0, 0, -1);
        bench.show();
        assertSnaps(Kind.VERTEX, 1, 1, 0);
        assertSnaps(Kind.MIDPOINT, 1, 0, 0);
        ViewSnap edge = snapNear(0.5, 1, 0);
        assertThat(List.of(edge.kind(), edge.shape().kind())).containsExactly(Kind.EDGE, ExactShape.Kind.LINE);
        assertThat(edge.point().y()).isCloseTo(1, within(1e-9));
        // The far corner lies behind the face, just where the diagonal between its triangles passes.
        assertThat(snapNear(1, 1, -2).kind()).isEqualTo(Kind.FACE);
        assertThat(tools.snap(10, 10).join()).isEmpty();

        bench.view.camera().setOrthographic(true);
        bench.show();
        assertSnaps(Kind.VERTEX, -1, 1, 0);
    }

    @Test
    void aSectionsFaceHasCornersAndEdges() {
        bench.add("box", Geometries.box(2, 2, 2));
        bench.cut(new Vector3d(0, 0, 0.25), new Vector3d(0, 0, 1));
        bench.show();
        assertSnaps(Kind.VERTEX, -1, 1, 0.25);
        ViewSnap edge = snapNear(0.5, 1, 0.25);
        assertThat(edge.kind()).isEqualTo(Kind.EDGE);
        assertThat(edge.point().distance(edge.point().x(), 1, 0.25)).isLessThan(1e-9);
    }

    @Test
    void aPlainMeshsRimGivesItsCircleAndItsCentreOverTheEmptyHole() {
        SceneNode washer = bench.add("washer", Solids.washer(0.25, 0.75, 0.1))
                .setScale(-2, 2, 2)
                .setPosition(0.1, 0, 0);
        bench.show();
        assertSnaps(Kind.CENTER, 0.1, 0, 0);
        ViewSnap rim = snapNear(1.6, 0, 0);
        assertThat(rim.shape().radius()).isCloseTo(1.5, within(1e-6));
        assertThat(rim.point().distance(0.1, 0, 0)).isCloseTo(1.5, within(1e-6));

        washer.setScale(2, 1, 1);
        bench.show();
        assertThat(snapNear(1.6, 0, 0).shape()).isEqualTo(ExactShape.OTHER);
    }

    @Test
    void aSlotsEndsAreRoundButAnOctagonAndAnEllipseAreNot() {
        double[] slot = new double[36];
        for (int i = 0; i < 18; i++) {
            double angle = Math.PI * ((i < 9 ? i : i - 1) / 8.0 - 0.5);
            slot[2 * i] = (i < 9 ? 1 : -1) + 0.5 * Math.cos(angle);
            slot[2 * i + 1] = 0.5 * Math.sin(angle);
        }
        SceneNode node = bench.add("slot", Solids.prism(slot, 0.1));
        bench.show();
        assertSnaps(Kind.CENTER, -1, 0, 0);
        assertSnaps(Kind.CENTER, 1, 0, 0);
        assertSnaps(Kind.MIDPOINT, 0, 0.5, 0);
        for (double[] outline :
                List.of(Solids.polygon(8, 1.5, 1.5), Solids.polygon(64, 1.5, 1.2), Solids.polygon(32, 1.5, 1.4))) {
            node.setGeometry(Solids.prism(outline, 0.1));
            bench.show();
            for (int i = 0; i < outline.length; i += 2) {
                assertThat(snapNear(outline[i], outline[i + 1], 0).shape().kind())
                        .isEqualTo(ExactShape.Kind.LINE);
            }
        }
    }

    @Test
    void aCadSolidGivesItsExactRadiiHoweverCoarseItsMesh() {
        List<Vector3d> corners = Solids.corners(Solids.prism(Solids.polygon(4, 1.5, 1.5), 1));
        int[] rim = Stream.of(new Vector3d(1.5, 0, 0), new Vector3d(0, 1.5, 0))
                .mapToInt(point -> IntStream.range(0, corners.size())
                        .filter(i -> corners.get(i).distance(point) < 1e-6)
                        .findFirst()
                        .orElseThrow())
                .toArray();
        var axis = new Vector3d(0, 0, 1);
        bench.add(
                "pin",
                Geometry.builder(Geometry.Primitive.TRIANGLES, Solids.floats(corners))
                        .brep(
                                List.of(new BrepFace(
                                        1, 0, 2, new ExactShape(ExactShape.Kind.CYLINDER, new Vector3d(), axis, 1.5))),
                                List.of(new BrepEdge(
                                        2,
                                        rim,
                                        new ExactShape(ExactShape.Kind.CIRCLE, new Vector3d(), axis, 1.5),
                                        false)))
                        .build());
        bench.view.camera().lookAt(new Vector3d(1.7, 1.7, 1), new Vector3d());
        bench.show();
        tools.setTool(ViewTool.MEASURE_RADIUS);
        for (double z : new double[] {0, -0.5}) {
            bench.click(bench.pixel(0.75, 0.75, z));
            assertThat(last(ShapeMeasurement.Radius.class).length()).isCloseTo(1.5, within(1e-12));
            assertThat(last(ShapeMeasurement.Radius.class).center().distance(0, 0, z))
                    .isLessThan(0.03);
        }
        tools.setTool(ViewTool.MEASURE_PART);
        bench.click(bench.pixel(0, 0, 0));
        assertThat(last(ShapeMeasurement.Size.class).size().approximate()).isTrue();
    }

    @Test
    void theToolsMeasureAKnownWedgeAndTellEachListenerOfItsOwnKind() {
        bench.add("wedge", Solids.prism(new double[] {-1.5, -1, 1.5, -1, -1.5, 1.25}, 1));
        bench.show();
        List<Object> told = new CopyOnWriteArrayList<>();
        tools.addMeasurementListener(all -> told.add("distances " + all.size()));
        tools.addShapeMeasurementListener(all -> told.add("shapes " + all.size()));
        List<Vector2dc> corners =
                List.of(bench.pixel(-1.45, -0.95, 0), bench.pixel(1.45, -1, 0), bench.pixel(-1.5, 1.2, 0));

        tools.setTool(ViewTool.MEASURE_ANGLE);
        bench.click(corners.get(0));
        corners.forEach(bench::click);
        assertThat(last(ShapeMeasurement.Angle.class).radians()).isCloseTo(Math.atan(0.75), within(1e-9));
        tools.setTool(ViewTool.MEASURE_RADIUS);
        corners.forEach(bench::click);
        assertThat(last(ShapeMeasurement.Radius.class).length()).isCloseTo(3.75 / 2, within(1e-9));
        tools.setTool(ViewTool.MEASURE_PART);
        bench.click(bench.pixel(-1, 0, 0));
        assertThat(last(ShapeMeasurement.Size.class).size())
                .isEqualTo(new PartSize(6.75 + 9, OptionalDouble.of(3.375), false));
        tools.setTool(ViewTool.MEASURE);
        bench.click(bench.pixel(0.7, -0.4, 0));
        bench.click(corners.get(0), Modifier.CONTROL);
        assertThat(tools.measurements().get(0).length()).isCloseTo(3 * 2.25 / 3.75, within(1e-9));

        tools.setMeasurements(List.of());
        assertThat(tools.shapeMeasurements()).hasSize(3);
        tools.clearMeasurements();
        tools.feed().join();
        assertThat(told).containsExactly("shapes 1", "shapes 2", "shapes 3", "distances 1", "distances 0", "shapes 0");
    }

    @Test
    void escapeDropsThePointsSoFar() {
        bench.add("square", Shapes.square());
        bench.show();
        tools.setTool(ViewTool.MEASURE_ANGLE);
        bench.click(bench.pixel(1, 1, 0));
        bench.click(bench.pixel(1, -1, 0));
        tools.feed(new ViewInput.Key(0, "ESCAPE", true, Set.of())).join();
        bench.click(bench.pixel(-1, -1, 0));
        assertThat(tools.shapeMeasurements()).isEmpty();
    }
}
