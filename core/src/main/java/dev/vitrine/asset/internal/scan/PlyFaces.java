package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.mesh.FloatList;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.scan.PlyFile.Element;
import dev.vitrine.asset.internal.scan.PlyFile.Property;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The faces, triangle strips or edges of one element of a PLY file. */
final class PlyFaces {
    private final PlyFile file;
    private final Element element;
    private final IntList corners;
    private final IntList starts;
    private final FloatList uvs = new FloatList();
    private final BitSet withoutUvs = new BitSet();
    private final IntList textures = new IntList();
    private final IntList materials = new IntList();
    private final float[] colors;

    /** For strips, the record that each triangle comes from. */
    private final IntList records = new IntList();

    /** Reads the element. */
    PlyFaces(PlyFile file, Element element, ModelBuilder model) {
        this.file = file;
        this.element = element;
        int list = element.find("vertex_indices", "vertex_index");
        int[] ends = Element.all(element.find("vertex1"), element.find("vertex2"));
        if (list < 0 && ends.length == 0) {
            throw ImportException.damaged("its faces have no vertex_indices");
        }
        corners = new IntList(element.count() * (list < 0 ? 2 : 3));
        starts = new IntList(element.count() + 1);
        starts.add(0);
        var colorReader = new PlyColors(element);
        readRecords(list, ends, colorReader);
        colors = colorReader.finish(model);
        if (element.name().equals("face") && starts.get(starts.size() - 2) == corners.size() && file.endsInZeros()) {
            throw ImportException.cutShort("it ends in zeros where its faces should be");
        }
    }

    static boolean areIn(Element element) {
        return switch (element.name()) {
            case "face", "tristrips" -> true;
            case "edge" ->
                element.find("vertex_indices", "vertex_index") >= 0
                        || (element.find("vertex1") >= 0 && element.find("vertex2") >= 0);
            default -> false;
        };
    }

    private void readRecords(int list, int[] ends, PlyColors colorReader) {
        boolean strips = element.name().equals("tristrips");
        int texcoord = strips ? -1 : element.find("texcoord");
        int texture = element.find("texnumber", "texture_index");
        int material = element.find("material_index");
        Property[] properties = element.properties().toArray(Property[]::new);
        double[] row = new double[properties.length];
        for (int index = 0; index < element.count(); index++) {
            for (int i = 0; i < properties.length; i++) {
                if (i == list && strips) {
                    readStrips(properties[i], index);
                } else if (i == list) {
                    for (int n = file.length(properties[i]); n > 0; n--) {
                        corners.add(Faces.index(file.next(properties[i].type())));
                    }
                } else if (i == texcoord) {
                    for (int n = 0, length = file.length(properties[i]); n < length; n++) {
                        double value = file.next(properties[i].type());
                        uvs.add((float) (n % 2 == 0 ? value : 1 - value));
                    }
                } else {
                    row[i] = file.last(properties[i]);
                }
            }
            for (int i = 0; list < 0 && i < ends.length; i++) {
                corners.add(Faces.index(row[ends[i]]));
            }
            if (texcoord >= 0 && uvs.size() != corners.size() * 2L) {
                skipUvs(index);
            }
            if (!strips || list < 0) {
                starts.add(corners.size());
            }
            if (texture >= 0) {
                textures.add(Faces.index(row[texture]));
            }
            if (material >= 0) {
                materials.add(Faces.index(row[material]));
            }
            colorReader.read(index, row);
        }
    }

    private void skipUvs(int face) {
        withoutUvs.set(face);
        uvs.truncate(starts.get(starts.size() - 1) * 2);
        while (uvs.size() < corners.size() * 2L) {
            uvs.add(0);
        }
    }

    private void readStrips(Property property, int index) {
        int older = -1;
        int old = -1;
        boolean odd = false;
        for (int n = file.length(property); n > 0; n--) {
            int vertex = Faces.index(file.next(property.type()));
            if (older >= 0 && old >= 0 && vertex >= 0) {
                corners.add(odd ? old : older, odd ? older : old, vertex);
                starts.add(corners.size());
                records.add(index);
            }
            odd = vertex >= 0 && !odd;
            older = old;
            old = vertex;
        }
    }

    /** Returns the faces, once. {@code palette} has the colours of the file's materials. */
    Faces take(MeshData vertices, float[] palette, ModelBuilder model) {
        var faces = new Faces(vertices, corners.drain(), starts.drain());
        if (withoutUvs.cardinality() < faces.count()) {
            faces.cornerUvs = uvs.drain();
        }
        boolean byMaterial = colors.length == 0 && palette.length > 0 && !materials.isEmpty();
        float[] source = byMaterial ? palette : colors;
        if (source.length > 0 && outrank(source, vertices.colors, model)) {
            faces.colors = new float[faces.count() * 4];
            for (int face = 0; face < faces.count(); face++) {
                int at = byMaterial ? materials.get(recordOf(face)) : recordOf(face);
                if (at >= 0 && at < source.length / 4) {
                    System.arraycopy(source, at * 4, faces.colors, face * 4, 4);
                } else {
                    faces.colors[face * 4] = Float.NaN;
                }
            }
        }
        return faces;
    }

    /** Of two sets of colours, one is mostly a program's default, and the same throughout. Else the vertices' count. */
    private static boolean outrank(float[] ofFaces, float[] ofVertices, ModelBuilder model) {
        if (ofVertices.length == 0 || (isUniform(ofVertices) && !isUniform(ofFaces))) {
            return true;
        }
        if (!isUniform(ofFaces)) {
            model.warn("Its vertices and its faces both have colours; only those of the vertices are shown.");
        }
        return false;
    }

    private static boolean isUniform(float[] colors) {
        return IntStream.range(4, colors.length).allMatch(i -> colors[i] == colors[i % 4]);
    }

    boolean namesTextures() {
        return !textures.isEmpty();
    }

    /** Returns the number of a face's texture. */
    int texture(int face) {
        return textures.isEmpty() ? 0 : textures.get(recordOf(face));
    }

    boolean lacksUvs(int face) {
        return withoutUvs.get(face);
    }

    private int recordOf(int face) {
        return records.isEmpty() ? face : records.get(face);
    }
}
