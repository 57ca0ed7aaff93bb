package dev.vitrine.asset.internal.worker;

import dev.vitrine.scene.BrepEdge;
import dev.vitrine.scene.BrepFace;
import dev.vitrine.scene.ExactShape;
import dev.vitrine.scene.Geometry;
import java.io.IOException;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Sends or receives the faces and edges of a geometry. */
final class BrepCodec {
    private final Wire wire;

    BrepCodec(Wire wire) {
        this.wire = wire;
    }

    void put(Geometry geometry) throws IOException {
        wire.putList(geometry.faces(), face -> {
            wire.putLong(face.id());
            wire.putInt(face.firstTriangle());
            wire.putInt(face.triangleCount());
            putShape(face.shape());
        });
        wire.putList(geometry.edges(), edge -> {
            wire.putLong(edge.id());
            wire.putInts(edge.vertices());
            putShape(edge.shape());
            wire.putFlag(edge.isTangent());
        });
    }

    List<BrepFace> getFaces() throws IOException {
        return wire.getList(() -> new BrepFace(wire.getLong(), wire.getInt(), wire.getInt(), getShape()));
    }

    List<BrepEdge> getEdges() throws IOException {
        return wire.getList(() -> new BrepEdge(wire.getLong(), wire.getInts(), getShape(), wire.getFlag()));
    }

    private void putShape(ExactShape shape) throws IOException {
        wire.putEnums(shape.kind());
        for (Vector3dc vector : List.of(shape.origin(), shape.axis())) {
            wire.putDoubles(vector.x(), vector.y(), vector.z());
        }
        wire.putDoubles(shape.radius());
    }

    private ExactShape getShape() throws IOException {
        return new ExactShape(wire.getEnum(ExactShape.Kind.values()), getVector(), getVector(), wire.getDouble());
    }

    private Vector3d getVector() throws IOException {
        return new Vector3d(wire.getDouble(), wire.getDouble(), wire.getDouble());
    }
}
