package dev.vitrine.asset.internal.obj;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.Tangents;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.asset.internal.mesh.TwoSidedFaces;
import dev.vitrine.asset.internal.mesh.TwoSidedFaces.Part;
import dev.vitrine.scene.FormerTree;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Builds the tree: a node for the file, under it the objects, and under those their groups. */
final class ObjScene {
    /** The name of the node for elements that are in no object and no group. */
    static final String UNNAMED = "defaultobject";

    private final ObjParser file;
    private final ModelInput input;
    private final ModelBuilder model;
    private final ObjMeshes meshes;
    private final Vector3dc origin;
    private final SceneNode top;
    private final TwoSidedFaces twoSided = new TwoSidedFaces();
    private final Map<Run.Group, SceneNode> groups = new HashMap<>();
    private final Map<Elements, List<SceneNode>> shown = new HashMap<>();

    private record Piece(Run run, Elements elements, ObjMeshes.Placed placed) {}

    ObjScene(ObjParser file, ModelInput input, ModelBuilder model) {
        this.file = file;
        this.input = input;
        this.model = model;
        meshes = new ObjMeshes(file, model);
        origin = file.vertices.origin.get();
        top = new SceneNode(FileBytes.stem(input.name()) + ".obj");
    }

    void build() {
        List<Piece> pieces = pieces();
        if (pieces.isEmpty() && file.badElements.count() > 0) {
            throw ImportException.damaged(file.badElements.clause());
        }
        file.vertices.origin.addTo(model.root(), top);
        if (file.grouping.runs.isEmpty()) {
            meshes.cloud()
                    .ifPresent(cloud -> show(
                            top,
                            new Part(cloud.mesh(), MeshData.plainMaterial(cloud.mesh().colors.length > 0)),
                            cloud.origin(),
                            true));
        } else {
            List<String> used =
                    pieces.stream().map(piece -> piece.run.material).distinct().toList();
            var materials = new ObjMaterials(MtlLibrary.read(file.libraries, used, input, model), model);
            addNodes(pieces, separate(pieces, materials));
            describeFormerTree();
            materials.finish(twoSided);
        }
        meshes.report();
    }

    private List<Piece> pieces() {
        var pieces = new ArrayList<Piece>();
        for (Run run : file.grouping.runs) {
            for (Elements elements : run.kinds) {
                model.progress(ImportMonitor.PARSED);
                meshes.build(elements).ifPresent(placed -> pieces.add(new Piece(run, elements, placed)));
            }
        }
        return pieces;
    }

    /** Gives each piece its material, and parts the faces that are painted on both sides from the others. */
    private Map<Piece, List<Part>> separate(List<Piece> pieces, ObjMaterials materials) {
        var separated = new HashMap<Piece, List<Part>>();
        Map<Vector3dc, List<Piece>> spaces = pieces.stream()
                .collect(
                        Collectors.groupingBy(piece -> piece.placed.origin(), LinkedHashMap::new, Collectors.toList()));
        for (List<Piece> together : spaces.values()) {
            List<List<Part>> parts = twoSided.separate(together.stream()
                    .map(piece -> new Part(piece.placed.mesh(), materials.of(piece.run.material, piece.placed.mesh())))
                    .toList());
            for (int i = 0; i < parts.size(); i++) {
                separated.put(together.get(i), parts.get(i));
            }
        }
        return separated;
    }

    private void addNodes(List<Piece> pieces, Map<Piece, List<Part>> parts) {
        // A node that has one mesh and no groups shows the mesh itself.
        var contents = new HashMap<SceneNode, Integer>();
        for (Piece piece : pieces) {
            SceneNode node = node(piece.run.group);
            contents.merge(node, Objects.requireNonNull(parts.get(piece)).size(), Integer::sum);
        }
        for (Piece piece : pieces) {
            model.progress(ImportMonitor.PARSED);
            SceneNode node = node(piece.run.group);
            boolean alone =
                    contents.getOrDefault(node, 0) == 1 && node.children().isEmpty();
            shown.put(
                    piece.elements,
                    Objects.requireNonNull(parts.get(piece)).stream()
                            .map(part -> show(node, part, piece.placed.origin(), alone))
                            .toList());
        }
    }

    private SceneNode node(Run.Group group) {
        SceneNode node = groups.get(group);
        if (node == null) {
            String object = group.object();
            String name = group.name();
            if (object != null && object.equals(name)) {
                return node(new Run.Group(object, null));
            }
            node = new SceneNode(name != null ? name : Objects.requireNonNullElse(object, UNNAMED));
            (object != null && name != null ? node(new Run.Group(object, null)) : top).add(node);
            groups.put(group, node);
        }
        return node;
    }

    /** Puts a mesh on its owner or on a new child of it, and returns which. */
    private SceneNode show(SceneNode owner, Part part, Vector3dc at, boolean alone) {
        MeshData mesh = part.mesh();
        Tangents.complete(mesh, part.material().texture(PbrMaterial.Slot.NORMAL) == null ? -1 : 0);
        model.reserveMemory(mesh.byteSize());
        SceneNode node = owner;
        if (!alone || !at.equals(origin)) {
            Vector3d offset = at.sub(origin, new Vector3d());
            node = new SceneNode("").setPosition(offset.x, offset.y, offset.z);
            owner.add(node);
        }
        return node.setGeometry(mesh.build()).setMaterial(part.material());
    }

    private void describeFormerTree() {
        FormerTree.Part parent = model.formerTree().root();
        if (origin.length() > 0) {
            parent = parent.add("", model.root().children()).setTransform(new Matrix4d().translation(origin));
        }
        file.grouping.former.addTo(
                parent.add(top.name(), List.of(top)), elements -> shown.getOrDefault(elements, List.of()));
    }
}
