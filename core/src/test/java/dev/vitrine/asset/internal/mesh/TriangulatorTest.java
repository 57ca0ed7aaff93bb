package dev.vitrine.asset.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class TriangulatorTest {
    private final Triangulator triangulator = new Triangulator();
    private final List<Vector3d> points = new ArrayList<>();
    private final Quaterniond turn = new Quaterniond();

    /** Adds a ring of x, y pairs, and returns its area. */
    private double ring(double... xy) {
        double area = 0;
        for (int i = 0; i < xy.length; i += 2) {
            Vector3d point = new Vector3d(xy[i], xy[i + 1], 0).rotate(turn);
            triangulator.add(points.size(), point.x, point.y, point.z);
            points.add(point);
            area += xy[i] * xy[(i + 3) % xy.length] - xy[i + 1] * xy[(i + 2) % xy.length];
        }
        triangulator.beginHole();
        return Math.abs(area) / 2;
    }

    private double star(Random random, int corners, double x, double y, double inner, double outer, int way) {
        double[] xy = new double[corners * 2];
        for (int i = 0; i < corners; i++) {
            double radius = random.nextDouble(inner, outer);
            xy[i * 2] = x + radius * Math.cos(way * 2 * Math.PI * i / corners);
            xy[i * 2 + 1] = y + radius * Math.sin(way * 2 * Math.PI * i / corners);
        }
        return ring(xy);
    }

    private int assertCovered(double area) {
        var triangles = new IntList();
        assertThat(triangulator.triangulate(triangles)).isTrue();
        double unsigned = 0;
        double signed = 0;
        for (int i = 0; i < triangles.size(); i += 3) {
            Vector3d first = points.get(triangles.get(i));
            Vector3d normal = new Vector3d(points.get(triangles.get(i + 1)))
                    .sub(first)
                    .cross(new Vector3d(points.get(triangles.get(i + 2))).sub(first));
            unsigned += normal.length() / 2;
            signed += normal.dot(new Vector3d(0, 0, 1).rotate(turn)) / 2;
        }
        assertThat(new double[] {unsigned, signed}).containsExactly(new double[] {area, area}, within(area * 1e-9));
        points.clear();
        return triangles.size() / 3;
    }

    @Test
    void starsWithHolesAreCoveredOnceInAnyPlane() {
        var random = new Random(3);
        for (int round = 0; round < 300; round++) {
            turn.rotationXYZ(random.nextDouble(6), random.nextDouble(6), random.nextDouble(6));
            double area = star(random, random.nextInt(12, 60), 0, 0, 6, 20, 1);
            int holes = 0;
            for (int cell = 0; cell < 9; cell++) {
                if (random.nextBoolean()) {
                    int row = cell / 3;
                    area -= star(
                            random, random.nextInt(3, 9), cell % 3 * 2 - 2, row * 2 - 2, 0.2, 0.95, cell % 2 * 2 - 1);
                    holes++;
                }
            }
            int expected = points.size() - 2 + 2 * holes;
            assertThat(assertCovered(area)).isEqualTo(expected);
        }
    }

    @Test
    void windowsThatLineUpAreCutOutOfAWall() {
        var random = new Random(4);
        for (int round = 0; round < 400; round++) {
            turn.rotationXYZ(round % 2 * random.nextDouble(6), round % 2 * random.nextDouble(6), 0);
            double area = ring(0, 0, 5, 0, 11, 0, 11, 3, 11, 11, 0, 11);
            for (int x = 1; x < 10; x += 2) {
                for (int y = 1; y < 10; y += 2) {
                    area -= random.nextBoolean() ? ring(x, y, x + 1, y, x + 1, y + 1, x, y + 1) : 0;
                }
            }
            assertCovered(area);
        }
    }

    @Test
    void cornersMayRepeatAndHolesMayTouch() {
        assertCovered(ring(0, 0, 0, 0, 4, 0, 4, 4, 2, 1, 2, 1, 0, 4, 0, 0));
        assertCovered(ring(0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 3, 3, 3, 3, 1, 1, 1));
        assertCovered(ring(0, 0, 4, 0, 4, 4, 0, 4) - ring(0, 0, 2, 1, 1, 2));
        assertCovered(ring(0, 0, 4, 0, 4, 4, 0, 4) - ring(4, 4, 2, 3, 3, 2));
        assertCovered(ring(0, 0, 2, 1, 4, 0, 2, 4));
    }

    @Test
    void aCoastlineOfManyCornersIsCovered() {
        assertThat(assertCovered(star(new Random(5), 50_000, 0, 0, 0.99, 1, 1))).isEqualTo(49_998);
    }

    @Test
    void crossingEdgesAndStrayHolesAreReported() {
        ring(0, 0, 2, 2, 2, 0, 0, 2);
        assertThat(triangulator.triangulate(new IntList())).isFalse();
        ring(new Random(6).doubles(4000).toArray());
        assertThat(triangulator.triangulate(new IntList())).isFalse();
        ring(0, 0, 1, 0, 0, 1);
        ring(5, 5, 6, 5, 5, 6);
        assertThat(triangulator.triangulate(new IntList())).isFalse();
    }
}
