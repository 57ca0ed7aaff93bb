package dev.vitrine.asset.internal.assimp;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.assimp.source.PreparedFile;
import dev.vitrine.asset.internal.assimp.source.SourceNode;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIAnimation;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AILight;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AINodeAnim;
import org.lwjgl.assimp.AIScene;

/** Turns Assimp's nodes into scene nodes, and has them given their meshes, lights and clips. */
final class AssimpScene {
    private final AIScene scene;
    private final PreparedFile file;
    private final ModelBuilder model;
    private final List<AIAnimation> clips;
    private final List<AssimpNode> nodes = new ArrayList<>();
    private final Map<String, AssimpNode> byName = new HashMap<>();
    private final FormerParts former = new FormerParts();

    /** The names of the nodes whose transforms more than their own meshes depend on. */
    private final Set<String> driven = new HashSet<>();

    AssimpScene(AIScene scene, PreparedFile file, ModelBuilder model) {
        this.scene = scene;
        this.file = file;
        this.model = model;
        clips = Structs.list(scene.mAnimations(), AIAnimation::create);
        for (AIAnimation clip : clips) {
            Structs.list(clip.mChannels(), AINodeAnim::create)
                    .forEach(track -> driven.add(Structs.text(track.mNodeName())));
        }
        for (AIMesh mesh : Structs.list(scene.mMeshes(), AIMesh::create)) {
            Structs.list(mesh.mBones(), AIBone::create).forEach(bone -> driven.add(Structs.text(bone.mName())));
        }
    }

    void read() {
        AINode top = scene.mRootNode();
        if (top == null) {
            return;
        }
        addNodes(top);
        addFacts();
        Map<String, List<SceneNode>> morphing = Map.of();
        if (!model.isClipsOnly() || clips.stream().anyMatch(clip -> clip.mNumMorphMeshChannels() > 0)) {
            morphing = new AssimpParts(scene, file, byName, former, model).addTo(nodes);
        }
        for (int i = 0; i < clips.size(); i++) {
            String name = file.clipNames.size() == clips.size()
                    ? file.clipNames.get(i)
                    : Structs.text(clips.get(i).mName());
            AssimpClips.read(clips.get(i), name, byName, morphing, model);
        }
        if (!model.isClipsOnly()) {
            LevelsOfDetail.keepFinest(nodes, file.omissions);
            AssimpLights.add(Structs.list(scene.mLights(), AILight::create), byName, model.root(), file.omissions);
            former.fill(model);
            warnIfAllIsHidden();
        }
        if (Structs.list(scene.mMeshes(), AIMesh::create).stream().allMatch(mesh -> mesh.mTextureCoords(1) == null)) {
            file.omissions.retract(AssimpLog.GUESSED_UVS);
        }
        file.omissions.report(model);
    }

    private void addNodes(AINode top) {
        SceneNode above = model.root();
        if (file.zUp) {
            above = new SceneNode("").setTransform(new Matrix4d().rotationX(-Math.PI / 2));
            // Of these formats, only Blender's files have this node in saved scenes.
            if (!file.type.equals("blend")) {
                former.added(above);
            }
            model.root().add(above);
        }
        above.add(addNode(top, file.root, null));
        for (int i = 0; i < nodes.size(); i++) {
            AssimpNode parent = nodes.get(i);
            List<AINode> children = Structs.list(parent.source().mChildren(), AINode::create);
            for (int n = 0; n < children.size(); n++) {
                AINode child = children.get(n);
                SourceNode stated = file.child(parent.stated(), n, children.size(), Structs.text(child.mName()));
                parent.node().add(addNode(child, stated, parent).setProperties(stated.properties));
            }
        }
    }

    private SceneNode addNode(AINode source, SourceNode stated, @Nullable AssimpNode parent) {
        int depth = Limits.require(parent == null ? 0 : parent.depth() + 1, Limits.NESTING, "levels of nodes");
        Limits.require(nodes.size() + 1L, Limits.NODES, "nodes");
        model.reserveMemory(MemoryBudget.NODE_BYTES);
        String name = Structs.text(source.mName());
        Matrix4d imported = Structs.matrix(source.mTransformation(), name, model);
        Vector3d rounded = imported.getTranslation(new Vector3d());
        Vector3dc exact = (parent == null ? file.nodesByName.getOrDefault(name, stated) : stated).position;
        if (exact != null && exact.equals(rounded, 4 * Math.ulp((float) rounded.length()))) {
            imported.setTranslation(exact);
        }
        var transform = new Matrix4d(stated.transform == null ? imported : stated.transform);
        Matrix4dc geometric = stated.geometric;
        // Most meshes from 3ds Max have one, and need no second node for it.
        if (geometric != null && source.mNumChildren() == 0 && !driven.contains(name)) {
            transform.mul(geometric);
            geometric = null;
        }
        var node = new SceneNode(name)
                .setTransform(transform)
                .setVisible(!stated.hidden)
                .setId(stated.id);
        if (geometric != null) {
            former.hadTransform(node, imported);
        }
        var added = new AssimpNode(source, stated, node, imported, geometric, parent, depth);
        nodes.add(added);
        byName.putIfAbsent(name, added);
        return node;
    }

    private void addFacts() {
        Structs.texts(scene.mMetaData()).forEach((key, value) -> {
            // That one is the name of Assimp's importer.
            if (!key.equals("SourceAsset_Format")) {
                file.root.addMetadata(key.replace("SourceAsset_", ""), value);
            }
        });
        model.root().setProperties(file.root.properties);
        double meters = file.metersPerUnit;
        ModelUnit.ofMeters(meters).ifPresentOrElse(model::setUnit, () -> {
            if (meters > 0 && Double.isFinite(meters)) {
                model.putDetail("metersPerUnit", meters);
            }
        });
    }

    private void warnIfAllIsHidden() {
        if (nodes.stream().anyMatch(each -> each.stated().hidden || each.stated().meshesHidden)
                && model.root().bounds().isEmpty()) {
            file.omissions.add("Nothing shows, since the file hides each of its meshes", scene.mNumMeshes());
        }
    }
}
