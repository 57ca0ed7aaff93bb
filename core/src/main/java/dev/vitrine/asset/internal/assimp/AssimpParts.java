package dev.vitrine.asset.internal.assimp;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.assimp.source.PreparedFile;
import dev.vitrine.asset.internal.mesh.TwoSidedFaces;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;

/** Gives nodes their meshes, with the materials, skins and morph weights of those. */
final class AssimpParts {
    private final List<AIMesh> sources;
    private final PreparedFile file;
    private final Map<String, AssimpNode> byName;
    private final FormerParts former;
    private final ModelBuilder model;
    private final AssimpMaterials materials;
    private final Map<String, List<SceneNode>> morphing = new HashMap<>();

    /** A mesh as it is shown. One with faces that are painted on both sides may be two pieces. */
    private record Piece(MeshData.Placed placed, PbrMaterial material) {}

    AssimpParts(
            AIScene scene, PreparedFile file, Map<String, AssimpNode> byName, FormerParts former, ModelBuilder model) {
        sources = Structs.list(scene.mMeshes(), AIMesh::create);
        this.file = file;
        this.byName = byName;
        this.former = former;
        this.model = model;
        materials = new AssimpMaterials(scene, file, model);
    }

    /** Returns the parts that morph, by the name of the node that they belong to. */
    Map<String, List<SceneNode>> addTo(List<AssimpNode> nodes) {
        model.reserveMemory(sources.stream().mapToLong(AssimpParts::leastBytes).sum());
        materials.requireRoom(sources, BuilderAccess.get().budget(model));
        List<List<Piece>> pieces = build(nodes);
        for (AssimpNode owner : nodes) {
            List<Integer> meshes = meshesOf(owner);
            for (int i = 0; i < meshes.size(); i++) {
                if (!pieces.get(meshes.get(i)).isEmpty()) {
                    add(owner, i, sources.get(meshes.get(i)), pieces.get(meshes.get(i)));
                }
            }
        }
        return morphing;
    }

    /** Returns what a mesh's positions, morph targets and indices take. */
    private static long leastBytes(AIMesh mesh) {
        boolean triangles = (mesh.mPrimitiveTypes() & Assimp.aiPrimitiveType_TRIANGLE) != 0;
        return 12L * mesh.mNumVertices() * (1 + mesh.mNumAnimMeshes()) + (triangles ? 12L : 4L) * mesh.mNumFaces();
    }

    private static List<Integer> meshesOf(AssimpNode node) {
        IntBuffer meshes = node.source().mMeshes();
        return meshes == null
                ? List.of()
                : IntStream.range(0, meshes.limit()).mapToObj(meshes::get).toList();
    }

    private List<List<Piece>> build(List<AssimpNode> nodes) {
        boolean painted = sources.stream().anyMatch(mesh -> mesh.mColors(0) != null && !AssimpMeshes.isAllBlack(mesh));
        List<List<TwoSidedFaces.Part>> parts = sources.parallelStream()
                .map(source -> read(source, painted).stream().toList())
                .collect(Collectors.toCollection(ArrayList::new));
        var twoSided = new TwoSidedFaces();
        // IFC keeps the first release's tree exactly, as the CAD plug-in takes a scene's edits over from that.
        for (List<Integer> meshes : file.type.equals("ifc") ? List.<List<Integer>>of() : neighbours(nodes, parts)) {
            List<List<TwoSidedFaces.Part>> shown = twoSided.separate(
                    meshes.stream().map(index -> parts.get(index).get(0)).toList());
            IntStream.range(0, meshes.size()).forEach(i -> parts.set(meshes.get(i), shown.get(i)));
        }
        return parts.parallelStream()
                .map(mesh -> mesh.stream()
                        .map(part -> new Piece(AssimpMeshes.build(part.mesh(), model), part.material()))
                        .toList())
                .toList();
    }

    /** Groups the meshes that may hold two sides of one face: those of a node, or of siblings that fill the same box. */
    private Collection<List<Integer>> neighbours(List<AssimpNode> nodes, List<List<TwoSidedFaces.Part>> parts) {
        var groups = new LinkedHashMap<List<Object>, List<Integer>>();
        var seen = new HashSet<Integer>();
        for (AssimpNode node : nodes) {
            AssimpNode parent = node.parent();
            boolean sheet = node.source().mNumMeshes() == 1
                    && node.geometric() == null
                    && !node.stated().hidden
                    && !node.stated().meshesHidden;
            for (int index : meshesOf(node)) {
                if (seen.add(index) && !parts.get(index).isEmpty()) {
                    Object place = parent != null && sheet
                            ? List.of(
                                    parent.node(),
                                    node.node().transform(new Matrix4d()),
                                    box(parts.get(index).get(0).mesh()))
                            : node.node();
                    groups.computeIfAbsent(List.of(place, origin(sources.get(index))), unused -> new ArrayList<>())
                            .add(index);
                }
            }
        }
        return groups.values();
    }

    private static List<Vector3f> box(MeshData mesh) {
        var low = new Vector3f(Float.POSITIVE_INFINITY);
        var high = new Vector3f(Float.NEGATIVE_INFINITY);
        var point = new Vector3f();
        for (int i = 0; i < mesh.positions.length; i += 3) {
            low.min(point.set(mesh.positions[i], mesh.positions[i + 1], mesh.positions[i + 2]));
            high.max(point);
        }
        return List.of(low, high);
    }

    /**
     * Exporters write a set of colours that was never painted as black. It is taken as meant only where other meshes of
     * the file are {@code painted}, and it would black out no texture or hue.
     */
    private Optional<TwoSidedFaces.Part> read(AIMesh source, boolean painted) {
        boolean colored = source.mColors(0) != null;
        if (colored && AssimpMeshes.isAllBlack(source) && (!painted || materials.isColored(source))) {
            file.omissions.add("Meshes whose vertex colours are all black are shown without them");
            colored = false;
        }
        PbrMaterial material = materials.of(source, colored);
        return AssimpMeshes.read(source, colored, material, file, model)
                .map(mesh -> new TwoSidedFaces.Part(mesh, material));
    }

    private Vector3d origin(AIMesh mesh) {
        return file.origin(Structs.text(mesh.mName()));
    }

    private void add(AssimpNode owner, int place, AIMesh source, List<Piece> pieces) {
        float[] weights = AssimpMorphs.restWeights(source, file.restWeights);
        // A clip from another file finds the parts that it morphs by name.
        String name = weights.length > 0 ? owner.node().name() + " part " + place : "";
        Vector3dc firstOrigin = pieces.get(0).placed.origin();
        Matrix4d shift = new Matrix4d().translation(origin(source).add(firstOrigin));
        boolean alone = owner.source().mNumMeshes() == 1 && shift.equals(new Matrix4d(), 0);
        Matrix4dc geometric = owner.geometric();
        SceneNode part = owner.node();
        if (!alone || geometric != null || owner.stated().meshesHidden) {
            part = new SceneNode(name).setTransform(geometric == null ? shift : geometric.mul(shift, new Matrix4d()));
            owner.node().add(part.setVisible(!owner.stated().meshesHidden));
            if (alone) {
                former.added(part);
            } else if (geometric != null) {
                former.hadTransform(part, shift);
            }
        }
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            SceneNode node = part;
            if (i > 0) {
                node = former.added(new SceneNode(name.isEmpty() ? "" : name + " sides"));
                part.add(node.setPosition(piece.placed.origin().sub(firstOrigin, new Vector3d())));
            }
            node.setGeometry(piece.placed.geometry())
                    .setMaterial(piece.material)
                    .setSkin(skin(source, owner, part));
            former.hadMaterial(alone ? owner.node() : part, materials.identity(source), piece.material);
            if (weights.length > 0) {
                morphing.computeIfAbsent(owner.node().name(), unused -> new ArrayList<>())
                        .add(node.setMorphWeights(weights));
            }
        }
    }

    /** The mesh's own node is the last joint: vertices with no weight, and bones with no node, follow it. */
    private @Nullable JointSkin skin(AIMesh mesh, AssimpNode owner, SceneNode part) {
        if (mesh.mNumBones() == 0) {
            return null;
        }
        SceneNode own = owner.geometric() == null ? owner.node() : part;
        // Assimp's matrices include the transform that it gave the mesh.
        Matrix4d correction = owner.correction();
        var joints = new ArrayList<SceneNode>();
        var matrices = new ArrayList<Matrix4d>();
        for (AIBone bone : Structs.list(mesh.mBones(), AIBone::create)) {
            AssimpNode joint = byName.get(Structs.text(bone.mName()));
            joints.add(joint == null ? own : joint.node());
            matrices.add(
                    joint == null
                            ? new Matrix4d()
                            : Structs.matrix(bone.mOffsetMatrix(), joint.node().name(), model)
                                    .mul(correction));
            if (joint == null) {
                file.omissions.add("Joints that the file lacks do not move their vertices");
            }
        }
        if (AssimpMeshes.hasUnweightedVertex(mesh)) {
            joints.add(own);
            matrices.add(new Matrix4d());
        }
        return new JointSkin(joints, matrices);
    }
}
