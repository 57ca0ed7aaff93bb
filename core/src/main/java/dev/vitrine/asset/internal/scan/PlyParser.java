package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.WarningCounter;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.mesh.TwoSidedFaces.Part;
import dev.vitrine.asset.internal.scan.PlyFile.Element;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.TextureData;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Parses one PLY file: polygons, strips, edges or bare points, with normals, colours and textures. */
final class PlyParser {
    /** Elements that say how a scan was taken, and change nothing in its picture. */
    private static final Set<String> INVISIBLE = Set.of("camera", "range_grid");

    private static final int NO_TEXTURE = -1;

    private final PlyFile file;
    private final ModelBuilder model;
    private final LocalOrigin origin = new LocalOrigin();
    private final List<PlyFaces> faceLists = new ArrayList<>();
    private final List<Part> surfaces = new ArrayList<>();
    private final List<Part> others = new ArrayList<>();
    private MeshData vertices = new MeshData(Geometry.Primitive.POINTS, new float[0], new int[0]);
    private float[] palette = {};

    private final WarningCounter untextured = new WarningCounter(
            "face lacks UVs or names a texture that is not listed, and is shown plain",
            "faces lack UVs or name a texture that is not listed, and are shown plain");

    private final WarningCounter black = MeshData.blackMeshes();

    private PlyParser(PlyFile file, ModelBuilder model) {
        this.file = file;
        this.model = model;
    }

    static void read(ByteBuffer content, ModelBuilder model) {
        var parser = new PlyParser(new PlyFile(content, model), model);
        model.reserveMemory(
                parser.file.elements.stream().mapToLong(parser::leastBytes).sum());
        parser.file.elements.stream().filter(element -> element.count() > 0).forEach(parser::readElement);
        if (parser.file.hasSpareNumbers()) {
            model.warn("It has more numbers than its header declares, so it may be shown wrongly or in part.");
        }
        parser.file.comments.applyTo(model);
        if (parser.vertices.vertexCount() > 0) {
            parser.show();
        }
    }

    /** Returns what an element takes in the model. Normals that have to be made, and further corners, come on top. */
    private long leastBytes(Element element) {
        long each =
                switch (element.name()) {
                    case "vertex" ->
                        12
                                + (file.elements.stream().allMatch(other -> other.equals(element) || other.count() == 0)
                                        ? 4
                                        : 0)
                                + (element.find("nx", "normal_x") >= 0 ? 12 : 0)
                                + (PlyColors.areIn(element) ? 16 : 0);
                    case "face" -> 12;
                    default -> 0;
                };
        return each * element.count();
    }

    private void readElement(Element element) {
        if (element.name().equals("vertex")) {
            vertices = PlyVertices.read(file, element, origin, model);
        } else if (PlyFaces.areIn(element)) {
            faceLists.add(new PlyFaces(file, element, model));
        } else if (!element.properties().isEmpty()) {
            var colors = new PlyColors(element);
            double[] row = new double[element.properties().size()];
            for (int i = 0; i < element.count(); i++) {
                file.read(element, row);
                colors.read(i, row);
            }
            if (element.name().equals("material") && PlyColors.areIn(element)) {
                palette = colors.finish(model);
            } else if (!INVISIBLE.contains(element.name())) {
                String name = "'" + ImportException.clause(element.name()) + "'";
                var unknown = new WarningCounter(name + " element is left out", name + " elements are left out");
                unknown.addMany(element.count());
                unknown.report(model);
            }
        }
    }

    private void show() {
        for (PlyFaces list : faceLists) {
            Faces faces = list.take(vertices, palette, model);
            int[] sound = faces.sound(model);
            byTexture(list, faces, faces.select(sound, Geometry.Primitive.TRIANGLES))
                    .forEach((texture, some) ->
                            surfaces.add(part(faces.mesh(some, Geometry.Primitive.TRIANGLES), texture)));
            for (Geometry.Primitive primitive : List.of(Geometry.Primitive.LINES, Geometry.Primitive.POINTS)) {
                int[] some = faces.select(sound, primitive);
                if (some.length > 0) {
                    others.add(part(faces.mesh(some, primitive), vertices.uv0.length > 0 ? 0 : NO_TEXTURE));
                }
            }
            faces.report(model);
        }
        untextured.report(model);
        if (surfaces.isEmpty() && others.isEmpty()) {
            MeshData cloud = vertices.as(Geometry.Primitive.POINTS, MeshData.sequentialIndices(vertices.vertexCount()));
            cloud.decodeSrgbColors();
            others.add(part(cloud, cloud.uv0.length > 0 ? 0 : NO_TEXTURE));
        }
        black.report(model);
        MeshNodes.add("", surfaces, origin, model);
        MeshNodes.add("", others, origin, model);
        if (surfaces.size() > 1) {
            // Release 0.1 had one material for all textures.
            model.formerTree()
                    .addMaterial(
                            "default", surfaces.stream().map(Part::material).toList());
        }
    }

    private Map<Integer, int[]> byTexture(PlyFaces list, Faces faces, int[] polygons) {
        if (file.textures.isEmpty() || polygons.length == 0) {
            return polygons.length == 0 ? Map.of() : Map.of(NO_TEXTURE, polygons);
        } else if (file.textures.size() > 1 && !list.namesTextures()) {
            model.warn("Only the first of its " + file.textures.size() + " textures is shown, as its faces name none.");
        }
        var groups = new TreeMap<Integer, IntList>();
        for (int face : polygons) {
            int texture = list.texture(face);
            boolean mapped = faces.cornerUvs.length > 0 ? !list.lacksUvs(face) : vertices.uv0.length > 0;
            if (texture >= file.textures.size() || (texture >= 0 && !mapped)) {
                untextured.add(() -> "number " + (face + 1));
                texture = NO_TEXTURE;
            }
            groups.computeIfAbsent(Math.max(NO_TEXTURE, texture), unused -> new IntList())
                    .add(face);
        }
        var arrays = new TreeMap<Integer, int[]>();
        groups.forEach((texture, some) -> arrays.put(texture, some.drain()));
        return arrays;
    }

    private Part part(MeshData mesh, int texture) {
        Optional<TextureData> picture = texture < 0 || texture >= file.textures.size()
                ? Optional.empty()
                : model.texture(file.textures.get(texture));
        if (picture.isPresent() && mesh.isAllBlack()) {
            black.add();
            mesh.colors = new float[0];
        }
        PbrMaterial material = MeshData.plainMaterial(mesh.colors.length > 0 || picture.isPresent());
        material.setTexture(
                PbrMaterial.Slot.BASE_COLOR, picture.map(MaterialTexture::of).orElse(null));
        return new Part(mesh, material);
    }
}
