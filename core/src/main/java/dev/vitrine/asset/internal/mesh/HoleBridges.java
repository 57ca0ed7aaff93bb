package dev.vitrine.asset.internal.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Makes holes part of a polygon's outline, each by a pair of edges to a corner that it can see (Eberly's method). */
final class HoleBridges {
    private HoleBridges() {}

    /** Joins the holes that lie between the {@code ends}, and returns whether all were inside the outline. */
    static boolean join(Ring ring, IntList ends) {
        List<Integer> rightmost = new ArrayList<>();
        for (int hole = 1; hole < ends.size(); hole++) {
            int from = ends.get(hole - 1);
            int to = ends.get(hole);
            double area = 0;
            int tip = from;
            for (int i = from + 1; i < to; i++) {
                area += ring.turn(from, i - 1, i);
                tip = ring.x[i] > ring.x[tip] ? i : tip;
            }
            if (Math.abs(area) > 0) {
                ring.link(from, to, area < 0);
                rightmost.add(tip);
            }
        }
        rightmost.sort(Comparator.comparingDouble(tip -> -ring.x[tip]));
        boolean all = true;
        for (int tip : rightmost) {
            int target = visibleCorner(ring, tip);
            if (target >= 0) {
                bridge(ring, target, tip);
            }
            all &= target >= 0;
        }
        return all;
    }

    /** Casts a ray to the right, and returns a corner near where it leaves the polygon, or -1. */
    private static int visibleCorner(Ring ring, int tip) {
        double[] x = ring.x;
        double[] y = ring.y;
        double hit = Double.POSITIVE_INFINITY;
        int edge = -1;
        int a = 0;
        do {
            int b = ring.next[a];
            if (y[a] <= y[tip] && y[tip] <= y[b] && y[a] < y[b]) {
                double crossing = y[b] == y[tip] ? x[b] : x[a] + (y[tip] - y[a]) / (y[b] - y[a]) * (x[b] - x[a]);
                if (crossing >= x[tip] && crossing < hit) {
                    hit = crossing;
                    edge = a;
                }
            }
            a = b;
        } while (a != 0);
        return edge < 0 ? -1 : nearestToRay(ring, tip, edge);
    }

    /** Other corners may hide the edge's end. The one at the least angle to the ray is hidden by none. */
    private static int nearestToRay(Ring ring, int tip, int edge) {
        double[] x = ring.x;
        double[] y = ring.y;
        int other = ring.next[edge];
        int best = y[edge] == y[tip] || (y[other] != y[tip] && x[edge] > x[other]) ? edge : other;
        double side = y[best] < y[tip] ? -1 : 1;
        int corner = 0;
        do {
            if (ring.coincide(corner, tip) && ring.opensTowards(corner, ring.next[tip])) {
                return corner;
            }
            if (x[corner] > x[tip]
                    && side * (y[corner] - y[tip]) >= 0
                    && (ring.turn(edge, other, corner) >= 0 || ring.coincide(corner, best))) {
                double nearer = side * ring.turn(tip, corner, best);
                if ((nearer > 0 || (nearer == 0 && x[corner] <= x[best])) && ring.opensTowards(corner, tip)) {
                    best = corner;
                }
            }
            corner = ring.next[corner];
        } while (corner != 0);
        return best;
    }

    private static void bridge(Ring ring, int target, int tip) {
        int tipAgain = ring.add(ring.ids[tip], ring.x[tip], ring.y[tip]);
        int targetAgain = ring.add(ring.ids[target], ring.x[target], ring.y[target]);
        ring.connect(ring.previous[tip], tipAgain);
        ring.connect(tipAgain, targetAgain);
        ring.connect(targetAgain, ring.next[target]);
        ring.connect(target, tip);
    }
}
