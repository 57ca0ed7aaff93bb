package dev.vitrine.asset;

import dev.vitrine.scene.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Builds a small FBX scene. Objects are known by their identifiers; the root's is 0. */
final class FbxScene {
    private static final long TICKS_PER_SECOND = 46_186_158_000L;

    private final List<Object> objects = new ArrayList<>();
    private final List<Object> connections = new ArrayList<>();
    private final List<FbxItem> others = new ArrayList<>();
    private long layer;

    /** Returns a property of one or three numbers. */
    static FbxItem property(String name, double... numbers) {
        var parts = new ArrayList<Object>(List.of(name, numbers.length == 3 ? "Vector3D" : "double", "", "A"));
        Arrays.stream(numbers).forEach(parts::add);
        return new FbxItem("P", parts);
    }

    static FbxItem choice(String name, int value) {
        return new FbxItem("P", name, "enum", "", "", value);
    }

    static FbxItem properties(FbxItem... each) {
        return new FbxItem(
                "Properties70",
                Stream.<Object>concat(Stream.of(each), Stream.of(choice("Spare", 0)))
                        .toList());
    }

    void top(FbxItem item) {
        others.add(item);
    }

    /** Adds an object and connects it to {@code parent}, unless that is negative. */
    long add(long parent, String type, String name, String kind, FbxItem... children) {
        // Past what a double holds exactly, as Blender's may be.
        long id = (1L << 60) + objects.size();
        var parts = new ArrayList<Object>(List.of(id, name + "\0\1" + type, kind, new FbxItem("Version", 100)));
        parts.addAll(List.of(children));
        objects.add(new FbxItem(type, parts));
        if (parent >= 0) {
            connect(id, parent);
        }
        return id;
    }

    void connect(long source, long target) {
        connections.add(new FbxItem("C", "OO", source, target));
    }

    long node(long parent, String name, FbxItem... properties) {
        return add(parent, "Model", name, "Mesh", properties(properties));
    }

    /** Gives a node the triangle from zero to 1 along X and Y, and returns the geometry. */
    long triangle(long node, FbxItem... layers) {
        return mesh(node, new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, -3}, layers);
    }

    long mesh(long node, double[] vertices, int[] polygons, FbxItem... layers) {
        var children = new ArrayList<>(
                List.of(new FbxItem("Vertices", vertices), new FbxItem("PolygonVertexIndex", polygons)));
        for (FbxItem each : layers) {
            children.add(each);
            children.add(new FbxItem(
                    "Layer",
                    0,
                    new FbxItem("LayerElement", new FbxItem("Type", each.name()), new FbxItem("TypedIndex", 0))));
        }
        return add(node, "Geometry", "", "Mesh", children.toArray(FbxItem[]::new));
    }

    static FbxItem layer(String type, String mapping, String reference, FbxItem data) {
        return new FbxItem(
                "LayerElement" + type,
                0,
                new FbxItem("MappingInformationType", mapping),
                new FbxItem("ReferenceInformationType", reference),
                data);
    }

    static FbxItem materials(int... byPolygon) {
        return layer("Material", "ByPolygon", "IndexToDirect", new FbxItem("Materials", byPolygon));
    }

    long material(long node, String name, FbxItem... properties) {
        return add(node, "Material", name, "", new FbxItem("ShadingModel", "phong"), properties(properties));
    }

    /** Takes a node's property from one vector to another in a second. */
    void animate(long node, String property, double[] from, double[] to) {
        if (layer == 0) {
            long stack = add(
                    -1,
                    "AnimationStack",
                    "take",
                    "",
                    properties(new FbxItem("P", "LocalStop", "KTime", "Time", "", TICKS_PER_SECOND)));
            layer = add(stack, "AnimationLayer", "base", "");
        }
        long curves = add(layer, "AnimationCurveNode", "", "", properties());
        connections.add(new FbxItem("C", "OP", curves, node, property));
        for (int axis = 0; axis < from.length; axis++) {
            long curve = add(
                    -1,
                    "AnimationCurve",
                    "",
                    "",
                    new FbxItem("KeyTime", new long[] {0, TICKS_PER_SECOND}),
                    new FbxItem("KeyValueFloat", new float[] {(float) from[axis], (float) to[axis]}));
            connections.add(new FbxItem("C", "OP", curve, curves, "d|" + "XYZ".charAt(axis)));
        }
    }

    byte[] bytes(boolean binary) {
        var items = new ArrayList<>(others);
        items.add(new FbxItem("Objects", objects));
        items.add(new FbxItem("Connections", connections));
        return binary ? FbxItem.binary(7500, items) : FbxItem.text(items);
    }

    Model load(boolean binary) throws LoadException {
        return Models.load("a.fbx", bytes(binary));
    }
}
