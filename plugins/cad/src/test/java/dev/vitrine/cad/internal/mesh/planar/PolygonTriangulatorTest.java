package dev.vitrine.cad.internal.mesh.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.cad.internal.geometry.GeometryException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolygonTriangulatorTest {
    /** Returns the area that is covered, once the triangles are seen to have exactly the rings as their boundary. */
    private static double coveredArea(double[] xy, int[]... rings) {
        int[] triangles = PolygonTriangulator.triangulate(xy, rings);
        Set<Set<Integer>> free = new HashSet<>();
        List<int[]> cycles = new ArrayList<>(List.of(rings));
        double area = 0;
        for (int i = 0; i < triangles.length; i += 3) {
            cycles.add(Arrays.copyOfRange(triangles, i, i + 3));
            area += Math.abs(Rings.area(xy, triangles[i], triangles[i + 1], triangles[i + 2]));
        }
        for (int[] cycle : cycles) {
            for (int i = 0; i < cycle.length; i++) {
                Set<Integer> side = Set.of(cycle[i], cycle[(i + 1) % cycle.length]);
                if (!free.add(side)) {
                    free.remove(side);
                }
            }
        }
        assertThat(free).isEmpty();
        return area;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aStarWithHolesAndAnIslandInAnyOrder(int seed) {
        var random = new Random(seed);
        double[][] stars = {{0, 0, 100}, {-20, 0, 18}, {20, 0, 18}, {20, 0, 5}};
        int sides = 10 + 5 * seed;
        double[] xy = new double[2 * sides * stars.length];
        List<int[]> rings = new ArrayList<>();
        double expected = 0;
        for (int star = 0; star < stars.length; star++) {
            double turn = (random.nextBoolean() ? 2 : -2) * Math.PI / sides;
            double[] radii =
                    random.doubles(sides, 0.5 * stars[star][2], stars[star][2]).toArray();
            for (int i = 0; i < sides; i++) {
                xy[2 * (star * sides + i)] = stars[star][0] + radii[i] * Math.cos(i * turn);
                xy[2 * (star * sides + i) + 1] = stars[star][1] + radii[i] * Math.sin(i * turn);
                expected += (star % 3 == 0 ? 0.5 : -0.5) * radii[i] * radii[(i + 1) % sides] * Math.abs(Math.sin(turn));
            }
            rings.add(IntStream.range(star * sides, (star + 1) * sides).toArray());
        }
        Collections.shuffle(rings, random);
        assertThat(coveredArea(xy, rings.toArray(int[][]::new))).isCloseTo(expected, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0, -1e-9, -1e-3})
    void aHoleThatTouchesOrJustCrossesASideLeavesNoCrack(double x) {
        double[] xy = {0, 0, 5, 0, 10, 0, 10, 10, 0, 10, x, 5, 2, 3, 4, 5, 2, 7};
        assertThat(coveredArea(xy, new int[] {0, 1, 2, 3, 4}, new int[] {5, 6, 7, 8}))
                .isCloseTo(92, within(0.02));
    }

    @Test
    void aBowTieIsRefused() {
        assertThatThrownBy(() -> coveredArea(new double[] {0, 0, 10, 10, 10, 0, 0, 10}, new int[] {0, 1, 2, 3}))
                .isInstanceOf(GeometryException.class)
                .hasMessage("its boundary crosses itself");
    }
}
