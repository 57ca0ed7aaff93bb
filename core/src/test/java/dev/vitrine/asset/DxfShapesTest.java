package dev.vitrine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.Geometry.Primitive;
import dev.vitrine.scene.Model;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of DXF entity has the length, area and extents that geometry gives it. */
class DxfShapesTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            line              | 5       | 0       | 1 2 3 4 6 3     | LINE 10 1 20 2 30 3 11 4 21 6 31 3
            thick line        | 0       | 10      | 0 0 0 3 4 2     | LINE 39 2 10 0 20 0 11 3 21 4
            circle            | 12.566  | 0       | -1 -2 3 3 2 3   | CIRCLE 10 1 20 0 30 3 40 2
            circle from below | 12.566  | 0       | -3 -2 -3 1 2 -3 | CIRCLE 10 1 20 0 30 3 40 2 230 -1
            circle facing X   | 6.283   | 0       | 3 4 6 3 6 8     | CIRCLE 10 5 20 7 30 3 40 1 210 2 220 0 230 0
            cylinder          | 0       | 25.133  | -1 -1 0 1 1 3   | CIRCLE 39 3 40 1
            arc over zero     | 3.1416  | 0       | 0 -1 0 1 1 0    | ARC 40 1 50 270 51 90
            whole arc         | 6.283   | 0       | -1 -1 0 1 1 0   | ARC 40 1 50 -90 51 270
            ellipse           | 9.6884  | 0       | -1 -2 0 1 2 0   | ELLIPSE 11 0 21 2 40 0.5 41 0 42 6.28318531
            mirrored ellipse  | 2.4221  | 0       | 5 -1 0 7 0 0    | ELLIPSE 10 5 11 2 40 0.5 41 0 42 1.5707963 230 -1
            clockwise bulge   | 3.1416  | 0       | 0 0 4 2 1 4     | LWPOLYLINE 38 4 10 0 20 0 42 -1 10 2 20 0
            long bulge        | 4.7124  | 0       | -1 -1 0 1 1 0   | LWPOLYLINE 10 1 20 0 42 2.41421356 10 0 20 -1
            closing bulge     | 5.1416  | 0       | 0 0 0 2 1 0     | LWPOLYLINE 70 1 10 0 20 0 10 2 20 0 42 1
            mitred width      | 40      | 40      | 0 -1 0 11 10 0  | LWPOLYLINE 43 2 10 0 20 0 10 10 20 0 10 10 20 10
            arrow             | 10      | 12      | 0 -3 0 4 3 0    | LWPOLYLINE 10 0 20 0 40 6 41 0 10 4 20 0
            wall              | 0       | 21      | 0 0 1 3 4 4     | POLYLINE 30 1 39 3 0 VERTEX 10 0 20 0 0 VERTEX 10 3 20 0 0 VERTEX 10 3 20 4 0 SEQEND
            3D polyline       | 12      | 0       | 0 0 0 3 0 4     | POLYLINE 70 9 0 VERTEX 10 0 0 VERTEX 10 3 0 VERTEX 10 3 30 4 0 SEQEND
            spline-fit        | 2       | 0       | 0 0 0 2 0 0     | POLYLINE 70 4 0 VERTEX 70 16 10 1 20 9 0 VERTEX 70 8 10 0 0 VERTEX 70 8 10 2
            polyface          | 0       | 6       | 0 0 0 3 4 0     | POLYLINE 70 64 0 VERTEX 70 192 0 VERTEX 70 192 10 3 0 VERTEX 70 192 20 4 0 VERTEX 70 128 10 9 71 1 72 -2 73 3
            closed grid       | 0       | 12      | 0 0 0 3 4 1     | POLYLINE 70 48 71 2 72 3 0 VERTEX 0 VERTEX 10 3 0 VERTEX 20 4 0 VERTEX 30 1 0 VERTEX 10 3 30 1 0 VERTEX 20 4 30 1
            concave face      | 0       | 4       | 0 0 0 4 4 0     | 3DFACE 10 4 20 0 11 1 21 1 12 0 22 4 13 0 23 0
            solid             | 0       | 6       | 0 0 0 3 2 0     | SOLID 10 0 20 0 11 3 21 0 12 0 22 2 13 3 23 2
            bow tie           | 0       | 3       | 0 0 0 3 2 0     | SOLID 10 0 20 0 11 3 21 0 12 3 22 2 13 0 23 2
            thick trace       | 0       | 22      | 0 0 0 3 2 1     | TRACE 39 1 10 0 20 0 11 3 21 0 12 0 22 2 13 3 23 2
            concave mesh      | 0       | 3       | 0 0 0 2 2 0     | MESH 92 4 100 AcDbSubDMesh 92 6 10 2 20 1 10 1 20 1 10 1 20 2 10 0 20 2 10 0 20 0 10 2 20 0 93 7 90 6 90 0 90 1 90 2 90 3 90 4 90 5 94 1 90 0 90 1
            rational spline   | 1.5708  | 0       | 0 0 0 1 1 0     | SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 1 20 0 41 1 10 1 20 1 41 0.70710678 10 0 20 1 41 1
            hatch with island | 0       | 87.434  | 0 0 2 10 10 2   | HATCH 30 2 70 1 91 2 92 0 93 1 72 2 10 5 20 5 40 2 50 0 51 360 73 1 92 3 72 0 73 1 93 4 10 0 20 0 10 10 20 0 10 10 20 10 10 0 20 10 75 0 98 1 10 50 20 50
            clockwise edge    | 0       | 1.5708  | -1 -1 0 1 0 0   | HATCH 70 1 91 1 92 1 93 2 72 2 10 0 20 0 40 1 50 0 51 180 73 0 72 1 10 1 20 0 11 -1 21 0 75 0
            helix             | 5       | 0       | 0 0 0 3 0 4     | HELIX 100 AcDbSpline 71 1 40 0 40 0 40 1 40 1 10 0 10 3 30 4 100 AcDbHelix 10 9 20 9 40 2 41 3
            periodic spline   | 12      | 0       | 0 0 0 3 4 0     | SPLINE 70 3 71 1 40 0 40 1 40 2 40 3 40 4 40 5 10 0 10 3 10 3 20 4
            old elevation     | 6.283   | 0       | -1 -1 5 1 1 5   | CIRCLE 38 5 10 0 20 0 40 1
            leader            | 7       | 0       | 0 0 0 3 4 0     | LEADER 71 0 10 0 20 0 10 3 20 0 10 3 20 4
            """)
    void anEntityHasItsShape(String name, double length, double area, String extents, String groups)
            throws IOException {
        Model model = Drawings.load("0 " + groups);
        assertThat(Drawings.length(model)).isCloseTo(length, within(length / 500));
        assertThat(Drawings.area(model)).isCloseTo(area, within(area / 500));
        assertThat(Drawings.extents(model))
                .containsExactly(
                        Stream.of(extents.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-5));
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void aSplineOfFitPointsIsTheNaturalCubic() throws IOException {
        List<Vector3d> points =
                Drawings.corners(Drawings.load("0 SPLINE 11 -1 21 0 11 0 21 1 11 1 21 0"), Primitive.LINES);
        assertThat(points).hasSizeGreaterThan(12).allSatisfy(point -> {
            double x = Math.abs(point.x);
            assertThat(point.y).isCloseTo(1 - 1.5 * x * x + 0.5 * x * x * x, within(1e-6));
        });
    }

    @Test
    void aSplineLeavesAlongItsTangentAndClosesSmoothly() throws IOException {
        Model hooked = Drawings.load("0 SPLINE 12 0 22 5 13 0 23 -1 11 0 21 0 11 4 21 0");
        assertThat(Drawings.extents(hooked)).containsExactly(new double[] {0, 0, 0, 4, 1, 0}, within(1e-6));
        Model round = Drawings.load("0 SPLINE 70 1 11 1 21 0 11 0 21 1 11 -1 21 0 11 0 21 -1");
        assertThat(Drawings.corners(round, Primitive.LINES))
                .allSatisfy(point -> assertThat(point.length()).isBetween(0.97, 1.000001));
        assertThat(Drawings.length(round)).isBetween(6.1, 2 * Math.PI);
    }

    @Test
    void aBulgeKeepsToItsCircle() throws IOException {
        var random = new Random(15);
        for (int i = 0; i < 20; i++) {
            double start = random.nextDouble(-7, 7);
            double sweep = random.nextDouble(-6, 6);
            Model model = Drawings.load("0 LWPOLYLINE 10 %s 20 %s 42 %s 10 %s 20 %s"
                    .formatted(
                            Math.cos(start),
                            Math.sin(start),
                            Math.tan(sweep / 4),
                            Math.cos(start + sweep),
                            Math.sin(start + sweep)));
            assertThat(Drawings.corners(model, Primitive.LINES))
                    .allSatisfy(point -> assertThat(point.length()).isCloseTo(1, within(1e-6)));
            assertThat(Drawings.length(model)).isCloseTo(Math.abs(sweep), within(0.005));
        }
    }

    @Test
    void circlesAndArcsOfNoSizeAreCounted() throws IOException {
        assertThat(Drawings.load("0 LINE 11 1 0 CIRCLE 40 0 0 ARC 40 1 50 30 51 30")
                        .warnings())
                .containsExactly("These entities are not drawn: 1 x ARC of no size, 1 x CIRCLE of no size.");
    }

    @Test
    void onlyFillsThatOverlapInOnePlaneAndDifferInColourAreCounted() throws IOException {
        String large = "0 SOLID 62 1 11 9 22 9 ";
        String small = "0 SOLID 62 %d 38 %d 10 %3$d 20 1 11 %3$d.5 21 1 12 %3$d 22 2 ";
        assertThat(Drawings.load(large + small.formatted(1, 0, 1) + small.formatted(5, 1, 2) + small.formatted(5, 0, 8))
                        .warnings())
                .isEmpty();
        for (String both : List.of(large + small.formatted(5, 0, 1), small.formatted(5, 0, 1) + large)) {
            assertThat(Drawings.load(both).warnings())
                    .singleElement()
                    .asString()
                    .contains("1 x SOLID that overlaps");
        }
    }
}
