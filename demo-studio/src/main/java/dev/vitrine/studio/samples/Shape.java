package dev.vitrine.studio.samples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Indexed triangles, anticlockwise from outside. Every method returns a new shape. */
record Shape(List<Vertex> vertices, List<Integer> indices) {
    /** The two joints that move a vertex, and the second one's share. */
    record Binding(int first, int second, double share) {}

    record Vertex(
            Vector3dc position,
            Vector3dc normal,
            double u,
            double v,
            @Nullable Binding binding) {
        Vertex mapped(double newU, double newV) {
            return new Vertex(position, normal, newU, newV, binding);
        }
    }

    Shape plus(Shape other) {
        Stream<Integer> shifted = other.indices.stream().map(index -> index + vertices.size());
        return new Shape(
                Stream.concat(vertices.stream(), other.vertices.stream()).toList(),
                Stream.concat(indices.stream(), shifted).toList());
    }

    Shape with(UnaryOperator<Vertex> change) {
        return new Shape(vertices.stream().map(change).toList(), indices);
    }

    /** The matrix must not mirror. */
    Shape transformed(Matrix4d matrix) {
        Matrix3d normals = matrix.normal(new Matrix3d());
        return with(vertex -> new Vertex(
                matrix.transformPosition(vertex.position, new Vector3d()),
                normals.transform(vertex.normal, new Vector3d()).normalize(),
                vertex.u,
                vertex.v,
                vertex.binding));
    }

    Shape at(double x, double y, double z) {
        return transformed(new Matrix4d().translation(x, y, z));
    }

    Shape scaled(double x, double y, double z) {
        return transformed(new Matrix4d().scaling(x, y, z));
    }

    Shape aboutX(double angle) {
        return transformed(new Matrix4d().rotationX(angle));
    }

    Shape aboutY(double angle) {
        return transformed(new Matrix4d().rotationY(angle));
    }

    Shape aboutZ(double angle) {
        return transformed(new Matrix4d().rotationZ(angle));
    }

    /** Returns copies spread evenly around the Y axis. */
    Shape around(int copies) {
        return IntStream.range(1, copies)
                .mapToObj(copy -> aboutY(Shapes.TURN * copy / copies))
                .reduce(this, Shape::plus);
    }

    Shape bound(Function<Vector3dc, Binding> binding) {
        return with(old -> new Vertex(old.position, old.normal, old.u, old.v, binding.apply(old.position)));
    }

    /** Repeats the texture this many times around and along. */
    Shape tiled(double across, double along) {
        return with(vertex -> vertex.mapped(vertex.u * across, vertex.v * along));
    }

    /** Projects a texture of the given side onto each triangle, along the axis that it faces most. */
    Shape projected(double side) {
        var result = new ArrayList<Vertex>();
        var corners = new ArrayList<Integer>();
        Map<Integer, Integer> made = new HashMap<>();
        for (int first = 0; first < indices.size(); first += 3) {
            Vector3d facing = new Vector3d();
            indices.subList(first, first + 3).forEach(index -> facing.add(vertices.get(index).normal));
            // The bias settles faces at 45 degrees, which rounding would otherwise decide.
            int axis = facing.mul(1, 1.01, 1.02).maxComponent();
            for (int index : indices.subList(first, first + 3)) {
                corners.add(made.computeIfAbsent(3 * index + axis, key -> {
                    Vertex vertex = vertices.get(index);
                    Vector3dc p = vertex.position;
                    result.add(vertex.mapped((axis == 0 ? p.z() : p.x()) / side, (axis == 1 ? p.z() : -p.y()) / side));
                    return result.size() - 1;
                }));
            }
        }
        return new Shape(result, corners);
    }
}
