package dev.vitrine.cad.internal.mesh;

import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.GeometryException;
import dev.vitrine.cad.internal.geometry.surface.Surface;
import dev.vitrine.cad.internal.mesh.OutlinePoint.Cut;
import dev.vitrine.cad.internal.part21.Parallel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;

/**
 * Cuts open a band that goes round a closed surface, where the file has no seam edge. The cut runs from vertex to vertex,
 * through any holes in its way, so that it splits no edge. "Up" is to the left of the direction in which the periodic
 * parameter grows.
 */
final class SeamCutter {
    /** A point of a ring, in any period. */
    private record Stop(Ring ring, int index, double shift) {
        OutlinePoint point(int axis) {
            return ring.points().get(index).moved(axis, shift);
        }
    }

    private final int axis;
    private final Domain along;
    private final Domain across;

    SeamCutter(Surface surface, int axis) {
        this.axis = axis;
        along = surface.domain(axis);
        across = surface.domain(1 - axis);
    }

    /** Returns the sign of the other parameter's change upwards. */
    static int up(int axis) {
        return axis == Surface.U ? 1 : -1;
    }

    private double height(OutlinePoint point) {
        return up(axis) * point.at(1 - axis);
    }

    /** Returns the mean height of a ring that winds once. */
    double meanHeight(Ring ring) {
        double sum = 0;
        for (int i = 0; i < ring.points().size(); i++) {
            OutlinePoint from = ring.points().get(i);
            OutlinePoint to = pointAt(ring, i + 1);
            sum += (height(from) + height(to)) / 2 * (to.at(axis) - from.at(axis));
        }
        return sum / (ring.turns(axis) * along.length());
    }

    /** Returns a ring's point, counting on past its last. */
    private OutlinePoint pointAt(Ring ring, int index) {
        int size = ring.points().size();
        OutlinePoint point = ring.points().get(index % size);
        return index < size ? point : point.moved(axis, ring.turns(axis) * along.length());
    }

    /**
     * Returns the band's outline, followed by the holes that the cut has not met.
     *
     * @param lower winds once forwards
     * @param givenUpper winds once backwards
     * @param givenHoles clockwise
     */
    List<Ring> cut(Ring lower, Ring givenUpper, List<Ring> givenHoles) {
        Ring upper = givenUpper;
        if (across.isPeriodic()) {
            double rise = meanHeight(upper) - meanHeight(lower);
            upper = upper.moved(1 - axis, up(axis) * (across.nearest(rise, (0.5 + 1e-6) * across.length()) - rise));
        }
        double middle = up(axis) * (meanHeight(lower) + meanHeight(upper)) / 2;
        List<Ring> holes = new ArrayList<>();
        givenHoles.forEach(hole -> holes.add(hole.movedNear(1 - axis, across, middle)));
        List<Ring> all = new ArrayList<>(holes);
        all.addAll(List.of(lower, upper));

        List<OutlinePoint> rising = new ArrayList<>();
        Deque<List<OutlinePoint>> falling = new ArrayDeque<>();
        Stop exit = new Stop(lower, top(lower), 0);
        var cut = new Cut();
        rising.addAll(walk(exit, exit.index(), 0, cut));
        while (true) {
            Stop entry = nextStop(exit.point(axis), upper, holes, all);
            if (entry.ring().winds()) {
                rising.addAll(walk(entry, entry.index(), along.length(), cut.otherBank()));
                break;
            }
            holes.remove(entry.ring());
            exit = new Stop(entry.ring(), top(entry.ring()), entry.shift());
            falling.push(walk(exit, entry.index(), 0, cut.otherBank()));
            cut = new Cut();
            rising.addAll(walk(entry, exit.index(), along.length(), cut));
        }
        falling.forEach(rising::addAll);
        holes.add(0, new Ring(rising, 0, 0));
        return holes;
    }

    private int top(Ring ring) {
        return ring.extreme(1 - axis, up(axis));
    }

    /** Returns a ring's points from a stop to a place, all the way round if that is the same; the last leads into a cut. */
    private List<OutlinePoint> walk(Stop from, int to, double shift, Cut onward) {
        int last = to > from.index() ? to : to + from.ring().points().size();
        List<OutlinePoint> points = new ArrayList<>();
        for (int i = from.index(); i <= last; i++) {
            OutlinePoint point = pointAt(from.ring(), i).moved(axis, from.shift() + shift);
            points.add(i == last ? point.leading(onward) : point);
        }
        return points;
    }

    /** Returns the point in sight that is most nearly straight above. */
    private Stop nextStop(OutlinePoint from, Ring upper, List<Ring> holes, List<Ring> obstacles) {
        double span = Math.abs(height(upper.points().get(top(upper))) - height(from)) + Double.MIN_NORMAL;
        record Choice(Stop stop, double cost) {}
        var choices = new PriorityQueue<Choice>(Comparator.comparingDouble(Choice::cost));
        List<Ring> targets = new ArrayList<>(holes);
        targets.add(upper);
        for (Ring ring : targets) {
            int exit = ring.winds() ? -1 : top(ring);
            for (int i = 0; i < ring.points().size(); i++) {
                OutlinePoint point = ring.points().get(i);
                double near = along.nearest(point.at(axis), from.at(axis));
                double rise = (height(point) - height(from)) / span;
                if (i != exit && (rise >= 0 || ring.winds())) {
                    double cost = Math.abs(near - from.at(axis)) / along.length() + (rise >= -1e-6 ? 0.001 * rise : 1);
                    choices.add(new Choice(new Stop(ring, i, near - point.at(axis)), cost));
                }
            }
        }
        for (Choice choice = choices.poll(); choice != null; choice = choices.poll()) {
            Parallel.checkCancelled();
            OutlinePoint to = choice.stop().point(axis);
            if (obstacles.stream().noneMatch(ring -> blocks(ring, from, to))) {
                return choice.stop();
            }
        }
        throw new GeometryException("its loops cross each other");
    }

    private boolean blocks(Ring ring, OutlinePoint from, OutlinePoint to) {
        double middle = (from.at(axis) + to.at(axis)) / 2;
        for (int i = 0; i < ring.points().size(); i++) {
            OutlinePoint a = ring.points().get(i);
            OutlinePoint b = pointAt(ring, i + 1);
            if (Math.max(height(a), height(b)) < Math.min(height(from), height(to))
                    || Math.min(height(a), height(b)) > Math.max(height(from), height(to))
                    || touches(a, from, to)
                    || touches(b, from, to)) {
                continue;
            }
            double shift = along.nearest(a.at(axis), middle) - a.at(axis);
            a = a.moved(axis, shift);
            b = b.moved(axis, shift);
            if (turn(from, to, a) != turn(from, to, b) && turn(a, b, from) != turn(a, b, to)) {
                return true;
            }
        }
        return false;
    }

    private static boolean touches(OutlinePoint point, OutlinePoint from, OutlinePoint to) {
        return point.position().equals(from.position()) || point.position().equals(to.position());
    }

    private static int turn(OutlinePoint a, OutlinePoint b, OutlinePoint c) {
        return CGAlgorithmsDD.orientationIndex(a.u(), a.v(), b.u(), b.v(), c.u(), c.v());
    }
}
