package dev.vitrine.asset.internal.assimp;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.preprocess.PreprocessedFile;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIAnimation;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AILight;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;

/** Turns Assimp's nodes into scene nodes, with their meshes, skins, lights and clips. */
final class AssimpScene {
    private final AIScene scene;
    private final String type;
    private final PreprocessedFile preprocessed;
    private final ModelBuilder model;
    private final Map<String, SceneNode> byName = new HashMap<>();
    private final Map<String, List<SceneNode>> morphing = new HashMap<>();
    private final List<Visit> visits = new ArrayList<>();

    private record Visit(AINode source, SceneNode node, int depth) {}

    AssimpScene(AIScene scene, String type, PreprocessedFile preprocessed, ModelBuilder model) {
        this.preprocessed = preprocessed;
        this.scene = scene;
        this.type = type;
        this.model = model;
    }

    /** Reads the scene. The clips take {@code clipNames} if they fit. */
    void read(List<String> clipNames) {
        AINode top = scene.mRootNode();
        if (top == null) {
            return;
        }
        SceneNode parent = model.root();
        Matrix4d placement = preprocessed.placement();
        if (!placement.equals(new Matrix4d(), 0)) {
            parent = new SceneNode("").setTransform(placement);
            model.root().add(parent);
        }
        visit(top, parent, 0);
        for (int i = 0; i < visits.size(); i++) {
            Visit visit = visits.get(i);
            for (AINode child : Structs.list(visit.source.mChildren(), AINode::create)) {
                visit(child, visit.node, visit.depth + 1);
            }
        }
        List<AIAnimation> clips = Structs.list(scene.mAnimations(), AIAnimation::create);
        if (!model.isClipsOnly() || clips.stream().anyMatch(clip -> clip.mNumMorphMeshChannels() > 0)) {
            addMeshes();
        }
        for (int i = 0; i < clips.size(); i++) {
            String name = clipNames.size() == clips.size()
                    ? clipNames.get(i)
                    : Structs.text(clips.get(i).mName());
            AssimpClips.read(clips.get(i), name, byName, morphing, model);
        }
        if (!model.isClipsOnly()) {
            AssimpLights.add(Structs.list(scene.mLights(), AILight::create), byName, model.root());
        }
    }

    private void visit(AINode source, SceneNode parent, int depth) {
        Limits.require(depth, Limits.NESTING, "levels of nodes");
        Limits.require(visits.size() + 1L, Limits.NODES, "nodes");
        model.reserveMemory(MemoryBudget.NODE_BYTES);
        String name = Structs.text(source.mName());
        var node = new SceneNode(name)
                .setTransform(
                        preprocessed.restorePosition(name, Structs.matrix(source.mTransformation(), name, model)));
        parent.add(node);
        byName.putIfAbsent(node.name(), node);
        visits.add(new Visit(source, node, depth));
    }

    /** Returns what a mesh's positions, morph targets and indices take. */
    private static long leastBytes(AIMesh mesh) {
        boolean triangles = (mesh.mPrimitiveTypes() & Assimp.aiPrimitiveType_TRIANGLE) != 0;
        return 12L * mesh.mNumVertices() * (1 + mesh.mNumAnimMeshes()) + (triangles ? 12L : 4L) * mesh.mNumFaces();
    }

    private void addMeshes() {
        List<AIMesh> sources = Structs.list(scene.mMeshes(), AIMesh::create);
        var materials = new AssimpMaterials(scene, type, preprocessed, model);
        model.reserveMemory(sources.stream().mapToLong(AssimpScene::leastBytes).sum());
        materials.requireRoom(sources, BuilderAccess.get().budget(model));
        List<PbrMaterial> meshMaterials =
                sources.parallelStream().map(materials::of).toList();
        List<Optional<MeshData.Placed>> geometries = IntStream.range(0, sources.size())
                .parallel()
                .mapToObj(i -> AssimpMeshes.read(sources.get(i), meshMaterials.get(i), model))
                .toList();
        for (Visit visit : visits) {
            IntBuffer meshes = visit.source.mMeshes();
            for (int i = 0; meshes != null && i < meshes.limit(); i++) {
                int index = meshes.get(i);
                if (geometries.get(index).isPresent()) {
                    String meshName = Structs.text(sources.get(index).mName());
                    float[] weights = preprocessed.restWeights(
                            meshName, sources.get(index).mNumAnimMeshes());
                    // A clip from another file finds the parts that it morphs by name.
                    String name = weights.length > 0 ? visit.node.name() + " part " + i : "";
                    MeshData.Placed placed = geometries.get(index).get();
                    Vector3d origin = preprocessed.origin(meshName).add(placed.origin());
                    SceneNode node = meshes.limit() == 1 && origin.length() == 0
                            ? visit.node
                            : new SceneNode(name).setPosition(origin.x, origin.y, origin.z);
                    if (weights.length > 0) {
                        morphing.computeIfAbsent(visit.node.name(), unused -> new ArrayList<>())
                                .add(node.setMorphWeights(weights));
                    }
                    if (node != visit.node) {
                        visit.node.add(node);
                    }
                    node.setGeometry(placed.geometry()).setMaterial(meshMaterials.get(index));
                    node.setSkin(skin(sources.get(index), visit.node));
                }
            }
        }
    }

    /** The mesh's own node is the last joint: vertices with no weight, and bones with no node, follow it. */
    private @Nullable JointSkin skin(AIMesh mesh, SceneNode owner) {
        if (mesh.mNumBones() == 0) {
            return null;
        }
        var joints = new ArrayList<SceneNode>();
        var matrices = new ArrayList<Matrix4d>();
        for (AIBone bone : Structs.list(mesh.mBones(), AIBone::create)) {
            SceneNode joint = byName.get(Structs.text(bone.mName()));
            joints.add(joint == null ? owner : joint);
            matrices.add(joint == null ? new Matrix4d() : Structs.matrix(bone.mOffsetMatrix(), joint.name(), model));
        }
        if (AssimpMeshes.hasUnweightedVertex(mesh)) {
            joints.add(owner);
            matrices.add(new Matrix4d());
        }
        return new JointSkin(joints, matrices);
    }
}
