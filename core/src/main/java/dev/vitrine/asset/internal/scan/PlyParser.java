package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.Welding;
import dev.vitrine.asset.internal.scan.PlyFile.Element;
import dev.vitrine.asset.internal.scan.PlyFile.Property;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.TextureData;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Parses one PLY file: polygons, strips, edges or bare points, with normals, colours and texture coordinates. */
final class PlyParser {
    private final PlyFile file;
    private final LocalOrigin origin = new LocalOrigin();
    private final MeshData vertices = new MeshData(Geometry.Primitive.POINTS, new float[0], new int[0]);
    private final IntList edges = new IntList(0);
    private final IntList cornerUvs = new IntList(0);
    private final IntList faceColors = new IntList(0);
    private IntList corners = new IntList(0);
    private IntList faceSizes = new IntList(0);

    private PlyParser(PlyFile file) {
        this.file = file;
    }

    static void read(ByteBuffer content, ModelBuilder model) {
        var parser = new PlyParser(new PlyFile(content));
        model.reserveMemory(
                parser.file.elements.stream().mapToLong(parser::leastBytes).sum());
        for (Element element : parser.file.elements) {
            switch (element.name()) {
                case "vertex" -> parser.readVertices(element);
                case "face", "tristrips" -> parser.readFaces(element);
                default -> parser.readOther(element);
            }
        }
        if (parser.vertices.vertexCount() == 0) {
            return;
        }
        MeshData mesh = parser.assemble();
        mesh.decodeSrgbColors();
        List<String> textures = parser.file.textures;
        Optional<TextureData> picture =
                textures.isEmpty() || mesh.uv0.length == 0 ? Optional.empty() : model.texture(textures.get(0));
        if (textures.size() > 1) {
            model.warn("Only the first of its " + textures.size() + " textures is shown.");
        }
        PbrMaterial material = MeshData.plainMaterial(mesh.colors.length > 0 || picture.isPresent());
        material.setTexture(
                PbrMaterial.Slot.BASE_COLOR, picture.map(MaterialTexture::of).orElse(null));
        MeshNodes.add("", mesh, material, parser.origin, model);
    }

    /** Returns what an element takes in the model. Normals that have to be made, and further corners, come on top. */
    private long leastBytes(Element element) {
        boolean bare = file.elements.stream().allMatch(other -> other.name().equals("vertex") || other.count() == 0);
        long each =
                switch (element.name()) {
                    case "vertex" ->
                        12
                                + (bare ? 4 : 0)
                                + (element.find("nx", "normal_x") >= 0 ? 12 : 0)
                                + (present(colorIndices(element)) ? 16 : 0);
                    case "face" -> 12;
                    default -> 0;
                };
        return each * element.count();
    }

    private static int[] colorIndices(Element element) {
        return Stream.of("red", "green", "blue")
                .mapToInt(name -> element.find(name, "diffuse_" + name, name.substring(0, 1)))
                .toArray();
    }

    private static boolean present(int[] places) {
        return Arrays.stream(places).allMatch(place -> place >= 0);
    }

    private void readVertices(Element element) {
        int[] position = {element.find("x"), element.find("y"), element.find("z")};
        int[] normal = {element.find("nx", "normal_x"), element.find("ny", "normal_y"), element.find("nz", "normal_z")};
        int[] uv = {element.find("s", "u", "texture_u", "texture_s"), element.find("t", "v", "texture_v", "texture_t")};
        int[] color = colorIndices(element);
        if (!present(position)) {
            throw ImportException.damaged("its vertices have no x, y and z");
        }
        int count = element.count();
        float[] positions = new float[count * 3];
        float[] normals = new float[present(normal) ? count * 3 : 0];
        float[] uvs = new float[present(uv) ? count * 2 : 0];
        float[] colors = new float[present(color) ? count * 4 : 0];
        Property[] properties = element.properties().toArray(Property[]::new);
        double[] row = new double[properties.length];
        for (int vertex = 0; vertex < count; vertex++) {
            for (int i = 0; i < row.length; i++) {
                row[i] = file.last(properties[i]);
            }
            for (int i = 0; i < 3; i++) {
                positions[vertex * 3 + i] = origin.relative(i, row[position[i]]);
                if (normals.length > 0) {
                    normals[vertex * 3 + i] = (float) row[normal[i]];
                }
                if (colors.length > 0) {
                    colors[vertex * 4 + i] = (float) row[color[i]] / properties[color[i]].type().full;
                    colors[vertex * 4 + 3] = 1;
                }
            }
            if (uvs.length > 0) {
                uvs[vertex * 2] = (float) row[uv[0]];
                uvs[vertex * 2 + 1] = (float) (1 - row[uv[1]]);
            }
        }
        vertices.positions = positions;
        vertices.normals = normals;
        vertices.uv0 = uvs;
        vertices.colors = colors;
    }

    private void readFaces(Element element) {
        int indices = element.find("vertex_indices", "vertex_index");
        if (indices < 0 && element.count() > 0) {
            throw ImportException.damaged("its faces have no vertex_indices");
        }
        int uvs = element.find("texcoord");
        int[] color = colorIndices(element);
        boolean colored = present(color);
        boolean strips = element.name().equals("tristrips");
        Property[] properties = element.properties().toArray(Property[]::new);
        double[] row = new double[properties.length];
        if (corners.size() == 0) {
            corners = new IntList(element.count() * 3);
            faceSizes = new IntList(element.count());
        }
        for (int face = 0; face < element.count(); face++) {
            for (int i = 0; i < properties.length; i++) {
                if (i == indices && strips) {
                    readStrips(properties[i]);
                } else if (i == indices) {
                    int size = file.length(properties[i]);
                    faceSizes.add(size);
                    for (int n = 0; n < size; n++) {
                        corners.add((int) file.next(properties[i].type()));
                    }
                } else if (i == uvs) {
                    for (int n = file.length(properties[i]); n > 0; n--) {
                        cornerUvs.addFloat((float) file.next(properties[i].type()));
                    }
                } else {
                    row[i] = file.last(properties[i]);
                }
            }
            for (int i = 0; colored && i < 3; i++) {
                faceColors.addFloat((float) row[color[i]] / properties[color[i]].type().full);
            }
        }
        if (!strips && element.count() > 0 && faceSizes.get(faceSizes.size() - 1) == 0 && file.endsInZeros()) {
            throw ImportException.cutShort("it ends in zeros where its faces should be");
        }
    }

    private void readStrips(Property property) {
        int older = -1;
        int old = -1;
        boolean odd = false;
        for (int n = file.length(property); n > 0; n--) {
            int index = (int) file.next(property.type());
            if (older >= 0 && old >= 0 && index >= 0) {
                corners.add(odd ? old : older);
                corners.add(odd ? older : old);
                corners.add(index);
                faceSizes.add(3);
            }
            odd = index >= 0 && !odd;
            older = old;
            old = index;
        }
    }

    private void readOther(Element element) {
        boolean edge = element.name().equals("edge");
        for (int i = 0; i < element.count() && !element.properties().isEmpty(); i++) {
            for (Property property : element.properties()) {
                double value = file.last(property);
                if (edge
                        && (property.name().equals("vertex1") || property.name().equals("vertex2"))) {
                    edges.add((int) value);
                }
            }
        }
    }

    private MeshData assemble() {
        int count = vertices.vertexCount();
        int[] all = MeshData.requireIndices(corners.toArray(), count);
        boolean cornerUv = cornerUvs.size() > 0 && cornerUvs.size() == all.length * 2L;
        boolean faceColor =
                faceColors.size() > 0 && faceColors.size() == faceSizes.size() * 3L && vertices.colors.length == 0;
        boolean cut = Arrays.stream(faceSizes.toArray()).anyMatch(size -> size != 3);
        boolean plain = !cornerUv && !faceColor;
        int[] triangles = plain && !cut ? all : Polygons.triangulate(vertices.positions, all, faceSizes.toArray());
        if (plain && cut) {
            Arrays.setAll(triangles, i -> all[triangles[i]]);
        }
        if (triangles.length == 0) {
            return edges.size() > 0
                    ? vertices.as(Geometry.Primitive.LINES, MeshData.requireIndices(edges.toArray(), count))
                    : vertices.as(Geometry.Primitive.POINTS, MeshData.sequentialIndices(count));
        }
        MeshData mesh = vertices.as(Geometry.Primitive.TRIANGLES, triangles);
        if (!plain) {
            // Each corner becomes a vertex, takes what the file gives for it, and is merged again where it can be.
            mesh.gather(all, all.length);
            mesh.uv0 = cornerUv ? cornerUvs.toFloats() : mesh.uv0;
            for (int i = 1; cornerUv && i < mesh.uv0.length; i += 2) {
                mesh.uv0[i] = 1 - mesh.uv0[i];
            }
            mesh.colors = faceColor ? cornerColors() : mesh.colors;
            Welding.weld(mesh);
        }
        return mesh;
    }

    private float[] cornerColors() {
        var colors = new IntList(0);
        for (int face = 0; face < faceSizes.size(); face++) {
            for (int i = 0; i < faceSizes.get(face) * 4; i++) {
                colors.addFloat(i % 4 == 3 ? 1 : faceColors.getFloat(face * 3 + i % 4));
            }
        }
        return colors.toFloats();
    }
}
