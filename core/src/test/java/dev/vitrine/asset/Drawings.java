package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Geometry.Primitive;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Writes small DXF files from their groups, parted by blanks, and measures what shows of them with Z up. */
final class Drawings {
    /** A triangle, line or point. */
    record Piece(List<Vector3d> corners, String layer, int argb) {
        Vector3d side(int corner) {
            return corners.get(corner).sub(corners.get(0), new Vector3d());
        }
    }

    private Drawings() {}

    static String text(String header, String tables, String blocks, String entities) {
        return "0 SECTION 2 HEADER %s 0 ENDSEC 0 SECTION 2 TABLES %s 0 ENDSEC 0 SECTION 2 BLOCKS %s 0 ENDSEC 0 SECTION 2 ENTITIES %s 0 ENDSEC 0 EOF "
                .formatted(header, tables, blocks, entities)
                .replaceAll("\\s+", "\n");
    }

    static Model load(String tables, String blocks, String entities) throws LoadException {
        return Models.load("a.dxf", text("", tables, blocks, entities));
    }

    static Model load(String entities) throws LoadException {
        return load("", "", entities);
    }

    /** Encodes a text file's groups as a binary file. It knows the codes that the tests use. */
    static byte[] binary(String text, boolean oneByteCodes) {
        ByteBuffer out = ByteBuffer.allocate(text.length() * 4).order(ByteOrder.LITTLE_ENDIAN);
        out.put("AutoCAD Binary DXF\r\n\u001a\0".getBytes(ISO_8859_1));
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i += 2) {
            int code = Integer.parseInt(lines.get(i));
            String value = lines.get(i + 1);
            if (oneByteCodes) {
                out.put((byte) Math.min(code, 255));
            }
            if (!oneByteCodes || code >= 255) {
                out.putShort((short) code);
            }
            if (code < 10 || code == 100 || code == 1001) {
                out.put((value + "\0").getBytes(ISO_8859_1));
            } else if (code < 60 || (code >= 210 && code < 240)) {
                out.putDouble(Double.parseDouble(value));
            } else if (code < 80) {
                out.putShort(Short.parseShort(value));
            } else if (code == 290) {
                out.put(Byte.parseByte(value));
            } else if (code == 310) {
                out.put((byte) value.length()).put(value.getBytes(ISO_8859_1));
            } else {
                out.putInt(Integer.parseInt(value));
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    static List<Piece> pieces(Model model, Primitive primitive) {
        var pieces = new ArrayList<Piece>();
        model.root().children().forEach(layer -> gather(layer, layer.name(), primitive, pieces));
        return pieces;
    }

    private static void gather(SceneNode node, String layer, Primitive primitive, List<Piece> pieces) {
        if (!node.isVisible()) {
            return;
        }
        node.children().forEach(child -> gather(child, layer, primitive, pieces));
        Geometry geometry = node.geometry();
        if (geometry != null && geometry.primitive() == primitive) {
            Matrix4d world = node.worldTransform(new Matrix4d());
            int each = geometry.indices().limit() / geometry.primitiveCount();
            for (int piece = 0; piece < geometry.primitiveCount(); piece++) {
                var corners = new ArrayList<Vector3d>();
                for (int i = 0; i < each; i++) {
                    Vector3d at = world.transformPosition(
                            new Vector3d(Models.corner(geometry, geometry.positions(), 3, piece * each + i)));
                    corners.add(new Vector3d(at.x, -at.z, at.y));
                }
                pieces.add(new Piece(
                        corners,
                        layer,
                        requireNonNull(node.material()).baseColor().toArgb()));
            }
        }
    }

    static List<Vector3d> corners(Model model, Primitive primitive) {
        return pieces(model, primitive).stream()
                .flatMap(piece -> piece.corners().stream())
                .toList();
    }

    /** Returns "layer aarrggbb" for each point, in the order of their X. */
    static List<String> pointStyles(Model model) {
        var byX = new TreeMap<Double, String>();
        for (Piece point : pieces(model, Primitive.POINTS)) {
            byX.put(point.corners().get(0).x, "%s %08x".formatted(point.layer(), point.argb()));
        }
        return List.copyOf(byX.values());
    }

    static double length(Model model) {
        return pieces(model, Primitive.LINES).stream()
                .mapToDouble(line -> line.side(1).length())
                .sum();
    }

    static double area(Model model) {
        return pieces(model, Primitive.TRIANGLES).stream()
                .mapToDouble(face -> face.side(1).cross(face.side(2)).length() / 2)
                .sum();
    }

    /** Returns the least X, Y and Z, and the greatest. */
    static double[] extents(Model model) {
        Bounds3 box = model.bounds();
        return new double[] {box.minX(), -box.maxZ(), box.minY(), box.maxX(), -box.minZ(), box.maxY()};
    }
}
