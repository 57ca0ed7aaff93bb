package dev.vitrine.asset.internal.print.parts;

import dev.vitrine.asset.internal.Limits;
import dev.vitrine.scene.NodeProperty;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * An object that may be placed many times: its surfaces, and the objects that it is made of. It keeps count of what it
 * would expand to, so that components which multiply each other are refused before a node is made.
 */
public final class PrintObject {
    /** A file of two kilobytes can ask for millions of nodes, which would take long to make and be of no use. */
    private static final int MAX_NODES = 1_000_000;

    final String name;
    final @Nullable String formerName;
    final List<Surface> surfaces = new ArrayList<>();
    final List<Placement> parts = new ArrayList<>();
    List<NodeProperty> properties = List.of();
    long nodes = 1;
    long triangles;
    private int levels = 1;

    /** One use of an object, which becomes a node. */
    public record Placement(PrintObject object, Matrix4dc transform, String name, String id, boolean visible) {
        public Placement(PrintObject object, Matrix4dc transform) {
            this(object, transform, object.name, "", true);
        }
    }

    /** {@code formerName} is what release 0.1 called its node, or {@code null} if that made none. */
    public PrintObject(String name, @Nullable String formerName) {
        this.name = name;
        this.formerName = formerName;
    }

    public String name() {
        return name;
    }

    public PrintObject setProperties(List<NodeProperty> value) {
        properties = List.copyOf(value);
        return this;
    }

    /** Adds surfaces whose vertices are relative to {@code origin}. */
    public PrintObject add(List<Surface> added, Vector3dc origin) {
        if (origin.lengthSquared() > 0) {
            var moved = new PrintObject("", "").add(added, new Vector3d());
            return add(new Placement(moved, new Matrix4d().translation(origin)));
        }
        surfaces.addAll(added);
        return grow(
                surfaces.size() > 1 ? added.size() : 0,
                added.stream()
                        .mapToLong(surface -> surface.geometry().primitiveCount())
                        .sum());
    }

    /** Adds an object that is complete. */
    public PrintObject add(Placement part) {
        parts.add(part);
        levels = Limits.require(Math.max(levels, part.object.levels + 1), Limits.NESTING, "levels of components");
        return grow(part.object.nodes, part.object.triangles);
    }

    private PrintObject grow(long moreNodes, long moreTriangles) {
        nodes = Limits.require(nodes + moreNodes, MAX_NODES, "or more nodes");
        triangles = Limits.require(triangles + moreTriangles, Integer.MAX_VALUE, "or more triangles");
        return this;
    }
}
