package dev.vitrine.asset.internal.print.amf;

import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.print.parts.Values;
import dev.vitrine.asset.internal.print.parts.Vertices;
import dev.vitrine.asset.internal.xml.XmlStream;
import dev.vitrine.texture.Rgba;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector2f;

/** An object as it is written: vertices, and volumes of triangles between them. */
final class AmfObject {
    final String id;
    final Description description = new Description();
    final Vertices vertices = new Vertices();
    final Map<Integer, Rgba> vertexColors = new HashMap<>();
    final List<Volume> volumes = new ArrayList<>();
    private final Faults faults;
    private boolean curved;

    /** The textures of a triangle's red, green and blue, and the u and the v of each corner. */
    record TextureMap(List<String> textures, List<Vector2f> uvs) {}

    static final class Volume {
        final String material;
        final Description description = new Description();
        final IntList corners = new IntList();
        final Map<Integer, Rgba> colors = new HashMap<>();
        final Map<Integer, TextureMap> maps = new HashMap<>();

        Volume(XmlStream xml) {
            material = xml.attribute("materialid", "");
        }
    }

    AmfObject(XmlStream xml, Faults faults) {
        this.faults = faults;
        id = xml.attribute("id", "");
        for (int object = xml.depth(); xml.nextChild(object); ) {
            if (xml.name().equals("mesh")) {
                readMesh(xml);
            } else {
                description.read(xml, faults);
            }
        }
        if (curved) {
            faults.add(Fault.CURVED, "object " + id);
        }
    }

    private void readMesh(XmlStream xml) {
        int firstVertex = vertices.count();
        for (int mesh = xml.depth(); xml.nextChild(mesh); ) {
            if (xml.name().equals("volume")) {
                readVolume(xml, firstVertex);
            } else if (xml.name().equals("vertices")) {
                for (int list = xml.depth(); xml.nextChild(list); ) {
                    curved |= xml.name().equals("edge");
                    if (xml.name().equals("vertex")) {
                        readVertex(xml);
                    }
                }
            }
        }
    }

    private void readVertex(XmlStream xml) {
        double[] position = {Double.NaN, Double.NaN, Double.NaN};
        for (int vertex = xml.depth(); xml.nextChild(vertex); ) {
            switch (xml.name()) {
                case "color" -> vertexColors.put(vertices.count(), Description.color(xml, faults));
                case "normal" -> curved = true;
                case "coordinates" -> {
                    for (int coordinates = xml.depth(); xml.nextChild(coordinates); ) {
                        int axis = "xyz".indexOf(xml.name());
                        if (axis >= 0) {
                            position[axis] = Values.number(xml.text(), Double.NaN);
                        }
                    }
                }
                default -> {}
            }
        }
        vertices.add(position[0], position[1], position[2]);
    }

    private void readVolume(XmlStream xml, int firstVertex) {
        var volume = new Volume(xml);
        volumes.add(volume);
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            if (xml.name().equals("triangle")) {
                readTriangle(xml, volume, firstVertex);
            } else {
                volume.description.read(xml, faults);
            }
        }
    }

    private void readTriangle(XmlStream xml, Volume volume, int firstVertex) {
        int triangle = Limits.require(volume.corners.size() / 3 + 1L, Limits.ELEMENTS, "faces in a mesh") - 1;
        volume.corners.add(Values.ABSENT, Values.ABSENT, Values.ABSENT);
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            String name = xml.name();
            switch (name) {
                case "v1", "v2", "v3" -> {
                    int index = Values.index(xml.text());
                    volume.corners.set(triangle * 3 + name.charAt(1) - '1', index < 0 ? index : firstVertex + index);
                }
                case "color" -> volume.colors.put(triangle, Description.color(xml, faults));
                case "texmap", "map" -> volume.maps.put(triangle, textureMap(xml));
                default -> {}
            }
        }
    }

    /** The first edition of the format has "u1" where later ones have "utex1". */
    private static TextureMap textureMap(XmlStream xml) {
        List<String> textures = Stream.of("rtexid", "gtexid", "btexid")
                .map(channel -> xml.attribute(channel, ""))
                .toList();
        Map<String, String> values = Description.children(xml);
        var uvs = new ArrayList<Vector2f>();
        for (int corner = 1; corner <= 3; corner++) {
            double u = Values.number(values.getOrDefault("utex" + corner, values.get("u" + corner)), 0);
            double v = Values.number(values.getOrDefault("vtex" + corner, values.get("v" + corner)), 0);
            uvs.add(new Vector2f((float) u, (float) (1 - v)));
        }
        if (!uvs.stream().allMatch(Vector2f::isFinite)) {
            throw xml.damaged("a texture coordinate is not a number");
        }
        return new TextureMap(textures, uvs);
    }
}
