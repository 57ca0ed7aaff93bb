package dev.vitrine.asset.internal.assimp.fbx;

import dev.vitrine.asset.internal.assimp.source.PreparedFile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;

/** Reads the stored weights of blend shapes, which Assimp drops. A shape that has one is renamed, to be found again. */
final class FbxShapes {
    private static final String NAME = "weighted shape ";

    private FbxShapes() {}

    static void read(FbxObjects objects, PreparedFile file) {
        var weights = new HashMap<String, Float>();
        var renamed = new HashSet<Long>();
        for (FbxRecord channel : objects.all("Deformer")) {
            if (!FbxObjects.kind(channel).equals("BlendShapeChannel")) {
                continue;
            }
            List<FbxRecord> shapes = objects.sources(channel.id(0), "Geometry");
            FbxProperties properties = objects.properties(channel);
            double percent = properties.states("DeformPercent")
                    ? properties.number("DeformPercent", 0)
                    : channel.child("DeformPercent")
                            .map(stated -> stated.number(0))
                            .orElse(0.0);
            double[] stops = stops(channel, shapes.size());
            for (int i = 0; i < shapes.size(); i++) {
                float weight = (float) weight(stops, i, percent);
                FbxRecord shape = shapes.get(i);
                if (weight != 0
                        && Float.isFinite(weight)
                        && FbxObjects.kind(shape).equals("Shape")
                        && renamed.add(shape.id(0))) {
                    shape.renameGeometry(NAME + weights.size());
                    weights.put(NAME + weights.size(), weight);
                }
            }
            if (shapes.size() > 1 && objects.isAnimated(channel, "DeformPercent")) {
                file.omissions.add("Blend shapes with in-between shapes are not animated as they should be");
            }
        }
        // Assimp puts the channel's name before the shape's.
        file.restWeights = (mesh, target, index) ->
                weights.getOrDefault(target.substring(Math.max(0, target.lastIndexOf(NAME))), 0f);
    }

    /** Returns the percentage at which each of a channel's shapes shows in full. */
    private static double[] stops(FbxRecord channel, int shapes) {
        double[] stops = channel.child("FullWeights")
                .map(stated -> stated.array(shapes + 1))
                .orElse(new double[0]);
        // Blender writes a weight for each vertex here.
        if (stops.length != shapes || shapes == 1) {
            stops = new double[shapes];
            Arrays.setAll(stops, i -> 100.0 * (i + 1) / shapes);
        }
        return stops;
    }

    /** A shape fades in from the stop before its own, and out towards the next. The ends go on in a straight line. */
    private static double weight(double[] stops, int shape, double percent) {
        int next = 0;
        while (next < stops.length - 1 && percent > stops[next]) {
            next++;
        }
        double from = next == 0 ? 0 : stops[next - 1];
        double share = (percent - from) / (stops[next] - from);
        if (shape == next) {
            return share;
        }
        return shape == next - 1 ? 1 - share : 0;
    }
}
