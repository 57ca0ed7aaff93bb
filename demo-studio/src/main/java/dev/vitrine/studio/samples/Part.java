package dev.vitrine.studio.samples;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A node of a sample. Parts that are given the same {@link Body} share one mesh in the file. */
final class Part {
    /** A point light: an sRGB colour, candelas and metres. */
    record Lamp(int color, double intensity, double range) {}

    final String name;
    final Vector3d position = new Vector3d();
    final Quaterniond rotation = new Quaterniond();
    final List<Part> children = new ArrayList<>();

    @Nullable
    Body body;

    @Nullable
    Lamp lamp;

    private @Nullable Part parent;

    Part(String name) {
        this.name = name;
    }

    /** Adds a child and returns it. */
    Part child(String childName) {
        var child = new Part(childName);
        child.parent = this;
        children.add(child);
        return child;
    }

    /** Adds a child that shows the body, numbered if it is not the first here to do so, and returns it. */
    Part child(Body shown) {
        long earlier = children.stream().filter(c -> shown.equals(c.body)).count();
        Part child = child(earlier == 0 ? shown.name : shown.name + " " + (earlier + 1));
        child.body = shown;
        return child;
    }

    Part at(double x, double y, double z) {
        position.set(x, y, z);
        return this;
    }

    Part at(Vector3d place) {
        return at(place.x, place.y, place.z);
    }

    /** Sets the rotation about Y. */
    Part turned(double angle) {
        rotation.rotationY(angle);
        return this;
    }

    Matrix4d worldMatrix() {
        return (parent == null ? new Matrix4d() : parent.worldMatrix())
                .translate(position)
                .rotate(rotation);
    }
}
