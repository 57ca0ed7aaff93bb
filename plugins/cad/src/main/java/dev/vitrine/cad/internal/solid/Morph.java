package dev.vitrine.cad.internal.solid;

import dev.vitrine.cad.internal.solid.Polyline.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Two profiles matched node for node, and those between them. */
public final class Morph {
    private final Profile start;
    private final Profile end;

    /**
     * Matches two profiles. Curves with different numbers of nodes are matched by length.
     *
     * @throws ModellingException if they differ in their numbers of parts or holes
     */
    public Morph(Profile start, Profile end) {
        List<Profile> matched = matched(List.of(start, end));
        this.start = matched.get(0);
        this.end = matched.get(1);
    }

    /** Returns the profiles with nodes added, so that a {@link Loft} can join them. */
    public static List<Profile> matched(List<Profile> profiles) {
        List<List<Polyline>> curves = profiles.stream().map(Profile::curves).toList();
        Profile first = profiles.get(0);
        for (int p = 1; p < profiles.size(); p++) {
            if (curves.get(p).size() != curves.get(0).size()
                    || profiles.get(p).lines().size() != first.lines().size()) {
                throw new ModellingException("the cross-sections differ in their numbers of outlines");
            }
        }
        boolean changed = false;
        for (int c = 0; c < curves.get(0).size(); c++) {
            int index = c;
            if (curves.stream()
                            .mapToInt(of -> of.get(index).nodes().size())
                            .distinct()
                            .count()
                    > 1) {
                var shares = new TreeSet<Long>();
                curves.forEach(of -> Arrays.stream(shares(of.get(index))).forEach(shares::add));
                SolidMeshBuilder.requireRoom((long) shares.size() * profiles.size());
                curves.forEach(of -> of.set(index, divided(of.get(index), shares)));
                changed = true;
            }
        }
        return changed
                ? IntStream.range(0, profiles.size())
                        .mapToObj(p -> profiles.get(p).withCurves(curves.get(p)))
                        .toList()
                : profiles;
    }

    /** Returns the profile at a share of the way, from zero to one. */
    public Profile at(double share) {
        if (share <= 0 || start.equals(end)) {
            return start;
        }
        if (share >= 1) {
            return end;
        }
        List<Polyline> curves = start.curves();
        List<Polyline> targets = end.curves();
        for (int c = 0; c < curves.size(); c++) {
            List<Node> from = curves.get(c).nodes();
            List<Node> to = targets.get(c).nodes();
            var nodes = new ArrayList<Node>(from.size());
            for (int i = 0; i < from.size(); i++) {
                nodes.add(new Node(
                        from.get(i).point().lerp(to.get(i).point(), share, new Vector3d()),
                        blend(from.get(i).arriving(), to.get(i).arriving(), share),
                        blend(from.get(i).leaving(), to.get(i).leaving(), share)));
            }
            curves.set(c, new Polyline(nodes));
        }
        return start.withCurves(curves);
    }

    /** Returns how far along a curve each node lies, in billionths of its length. */
    private static long[] shares(Polyline curve) {
        List<Node> nodes = curve.nodes();
        double length = curve.length();
        var shares = new long[nodes.size()];
        double sum = 0;
        for (int i = 1; i < shares.length; i++) {
            sum += nodes.get(i).point().distance(nodes.get(i - 1).point());
            shares[i] = Math.round(1e9 * sum / length);
        }
        return shares;
    }

    private static Polyline divided(Polyline curve, Set<Long> wanted) {
        long[] shares = shares(curve);
        var nodes = new ArrayList<Node>(wanted.size());
        int next = 0;
        for (long share : wanted) {
            while (shares[next] < share) {
                next++;
            }
            Node to = curve.nodes().get(next);
            if (shares[next] == share) {
                nodes.add(to);
            } else {
                Node from = curve.nodes().get(next - 1);
                double t = (double) (share - shares[next - 1]) / (shares[next] - shares[next - 1]);
                nodes.add(new Node(
                        from.point().lerp(to.point(), t, new Vector3d()), blend(from.leaving(), to.arriving(), t)));
            }
        }
        return new Polyline(nodes);
    }

    private static Vector3dc blend(Vector3dc from, Vector3dc to, double share) {
        Vector3d between = from.lerp(to, share, new Vector3d());
        return between.lengthSquared() > 0 ? between.normalize() : from;
    }
}
