package dev.vitrine.asset.internal.worker;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.load.ImportedModel;
import dev.vitrine.asset.internal.load.ModelOptions;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.AnimationTrack;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.MaterialVariant;
import dev.vitrine.scene.ModelCamera;
import dev.vitrine.scene.ModelScene;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.internal.FileFacts;
import dev.vitrine.scene.internal.Keyframes;
import dev.vitrine.scene.internal.SceneAccess;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Sends one model over a wire, or receives one. What is shared at one end is shared at the other. */
final class ModelCodec {
    private final Wire wire;
    private final MaterialCodec materialCodec;
    private final FactsCodec factsCodec;
    private final BrepCodec brepCodec;
    private final ObjectTable<SceneNode> nodes;
    private final ObjectTable<Geometry> geometries;
    private final ObjectTable<PbrMaterial> materials;
    private final ObjectTable<JointSkin> skins;
    private final ObjectTable<SceneLight> lights;

    ModelCodec(Wire wire) {
        this.wire = wire;
        materialCodec = new MaterialCodec(wire);
        factsCodec = new FactsCodec(wire);
        brepCodec = new BrepCodec(wire);
        nodes = new ObjectTable<>(wire);
        geometries = new ObjectTable<>(wire);
        materials = new ObjectTable<>(wire);
        skins = new ObjectTable<>(wire);
        lights = new ObjectTable<>(wire);
    }

    /** Returns about how much of the receiver's heap a model will take. */
    static long heapBytes(ImportedModel model) {
        List<SceneNode> all = model.nodes();
        long vertices = all.stream()
                .map(SceneNode::geometry)
                .filter(Objects::nonNull)
                .distinct()
                .mapToLong(geometry ->
                        4L * (geometry.indices().limit() + geometry.joints().limit())
                                + Stream.concat(attributes(geometry).stream(), morphOffsets(geometry).stream())
                                        .mapToLong(values -> 4L * values.limit())
                                        .sum())
                .sum();
        long pixels = Stream.concat(
                        all.stream().map(SceneNode::material),
                        model.options().variants().stream().flatMap(variant -> variant.materials().values().stream()))
                .filter(Objects::nonNull)
                .distinct()
                .flatMap(material -> Stream.of(PbrMaterial.Slot.values()).map(material::texture))
                .filter(Objects::nonNull)
                .map(MaterialTexture::data)
                .distinct()
                .mapToLong(TextureData::byteSize)
                .sum();
        long keys = model.clips().stream()
                .flatMap(clip -> clip.tracks().stream())
                .map(SceneAccess.get()::keyframes)
                .mapToLong(track -> 4L * ((long) track.times().length + track.values().length))
                .sum();
        return vertices + pixels + keys + (long) all.size() * MemoryBudget.NODE_BYTES;
    }

    void put(ImportedModel model) throws IOException {
        wire.putList(model.nodes(), node -> {
            putNode(node);
            nodes.put(node.parent(), this::putNodeState);
            geometries.put(node.geometry(), this::putGeometry);
            materials.put(node.material(), materialCodec::putMaterial);
            skins.put(node.skin(), this::putSkin);
            lights.put(node.light(), materialCodec::putLight);
            wire.putFloats(FloatBuffer.wrap(node.morphWeights()));
        });
        wire.putList(model.clips(), clip -> {
            wire.putString(clip.name());
            wire.putList(clip.tracks(), this::putTrack);
        });
        factsCodec.put(model.facts(), this::putNode, material -> materials.put(material, materialCodec::putMaterial));
        putOptions(model.options());
    }

    ImportedModel get() throws IOException {
        List<SceneNode> all = wire.getList(() -> {
            SceneNode node = getNode();
            SceneNode parent = nodes.get(this::getNodeState);
            if (parent != null) {
                parent.add(node);
            }
            return node.setGeometry(geometries.get(this::getGeometry))
                    .setMaterial(materials.get(materialCodec::getMaterial))
                    .setSkin(skins.get(this::getSkin))
                    .setLight(lights.get(materialCodec::getLight))
                    .setMorphWeights(wire.getFloats());
        });
        List<AnimationClip> clips =
                wire.getList(() -> new AnimationClip(wire.getString(), wire.getList(this::getTrack)));
        FileFacts facts =
                factsCodec.get(this::getNode, () -> requireNonNull(materials.get(materialCodec::getMaterial)));
        return new ImportedModel(all.get(0), clips, facts, getOptions());
    }

    private void putOptions(ModelOptions options) throws IOException {
        wire.putList(options.scenes(), scene -> {
            wire.putString(scene.name());
            wire.putList(scene.nodes(), this::putNode);
        });
        wire.putInt(options.shown());
        wire.putList(options.cameras(), camera -> {
            wire.putFlag(camera.isOrthographic());
            wire.putString(camera.name());
            putNode(camera.node());
            wire.putDoubles(camera.isOrthographic() ? camera.height() : camera.fieldOfView());
        });
        wire.putList(options.variants(), variant -> {
            wire.putString(variant.name());
            wire.putList(variant.materials().entrySet(), use -> {
                putNode(use.getKey());
                materials.put(use.getValue(), materialCodec::putMaterial);
            });
        });
    }

    private ModelOptions getOptions() throws IOException {
        return new ModelOptions(
                wire.getList(() -> new ModelScene(wire.getString(), wire.getList(this::getNode))),
                wire.getInt(),
                wire.getList(() -> wire.getFlag()
                        ? ModelCamera.orthographic(wire.getString(), getNode(), wire.getDouble())
                        : ModelCamera.perspective(wire.getString(), getNode(), wire.getDouble())),
                wire.getList(this::getVariant));
    }

    private MaterialVariant getVariant() throws IOException {
        String name = wire.getString();
        var uses = new HashMap<SceneNode, PbrMaterial>();
        for (int i = wire.getInt(); i > 0; i--) {
            uses.put(getNode(), requireNonNull(materials.get(materialCodec::getMaterial)));
        }
        return new MaterialVariant(name, uses);
    }

    private void putTrack(AnimationTrack track) throws IOException {
        Keyframes keys = SceneAccess.get().keyframes(track);
        // A track whose node is gone finds another by the name.
        putNode(Objects.requireNonNullElseGet(keys.node(), () -> new SceneNode(track.target())));
        wire.putEnums(track.channel(), keys.interpolation());
        wire.putFloats(FloatBuffer.wrap(keys.times()));
        wire.putFloats(FloatBuffer.wrap(keys.values()));
    }

    private AnimationTrack getTrack() throws IOException {
        return new AnimationTrack(
                getNode(),
                wire.getEnum(AnimationTrack.Channel.values()),
                wire.getEnum(AnimationTrack.Interpolation.values()),
                wire.getFloats(),
                wire.getFloats());
    }

    private void putNode(SceneNode node) throws IOException {
        nodes.put(node, this::putNodeState);
    }

    private SceneNode getNode() throws IOException {
        return requireNonNull(nodes.get(this::getNodeState));
    }

    /** A clip may set one part and keep the others, so the parts are sent; the matrix only where it has shear. */
    private void putNodeState(SceneNode node) throws IOException {
        wire.putString(node.name());
        wire.putFlag(node.isVisible());
        factsCodec.putIdentity(node);
        Vector3d position = node.position(new Vector3d());
        Quaterniond rotation = node.rotation(new Quaterniond());
        Vector3d scale = node.scale(new Vector3d());
        Matrix4d matrix = node.transform(new Matrix4d());
        double tolerance = 2e-6 * Math.abs(scale.get(scale.maxComponent()));
        boolean sheared = !matrix.equals(new Matrix4d().translationRotateScale(position, rotation, scale), tolerance);
        wire.putFlag(sheared);
        if (sheared) {
            wire.putMatrix(matrix);
        } else {
            wire.putDoubles(position.x, position.y, position.z, rotation.x, rotation.y, rotation.z, rotation.w);
            wire.putDoubles(scale.x, scale.y, scale.z);
        }
    }

    private SceneNode getNodeState() throws IOException {
        SceneNode node = new SceneNode(wire.getString()).setVisible(wire.getFlag());
        factsCodec.getIdentity(node);
        return wire.getFlag()
                ? node.setTransform(wire.getMatrix())
                : node.setPosition(wire.getDouble(), wire.getDouble(), wire.getDouble())
                        .setRotation(
                                new Quaterniond(wire.getDouble(), wire.getDouble(), wire.getDouble(), wire.getDouble()))
                        .setScale(wire.getDouble(), wire.getDouble(), wire.getDouble());
    }

    private void putSkin(JointSkin skin) throws IOException {
        wire.putList(skin.joints(), this::putNode);
        wire.putList(skin.inverseBindMatrices(), wire::putMatrix);
    }

    private JointSkin getSkin() throws IOException {
        return new JointSkin(wire.getList(this::getNode), wire.getList(wire::getMatrix));
    }

    private static List<FloatBuffer> attributes(Geometry geometry) {
        return List.of(
                geometry.positions(),
                geometry.normals(),
                geometry.tangents(),
                geometry.uvs(0),
                geometry.uvs(1),
                geometry.colors(),
                geometry.weights());
    }

    private static List<FloatBuffer> morphOffsets(Geometry geometry) {
        return geometry.morphTargets().stream()
                .flatMap(target -> Stream.of(target.positions(), target.normals(), target.tangents()))
                .toList();
    }

    private void putGeometry(Geometry geometry) throws IOException {
        wire.putEnums(geometry.primitive());
        wire.putInts(geometry.indices());
        wire.putInts(geometry.joints());
        for (FloatBuffer values : attributes(geometry)) {
            wire.putFloats(values);
        }
        wire.putList(morphOffsets(geometry), wire::putFloats);
        brepCodec.put(geometry);
    }

    private Geometry getGeometry() throws IOException {
        var mesh = new MeshData(wire.getEnum(Geometry.Primitive.values()), new float[0], wire.getInts());
        mesh.joints = wire.getInts();
        mesh.positions = wire.getFloats();
        mesh.normals = wire.getFloats();
        mesh.tangents = wire.getFloats();
        mesh.uv0 = wire.getFloats();
        mesh.uv1 = wire.getFloats();
        mesh.colors = wire.getFloats();
        mesh.weights = wire.getFloats();
        mesh.morphOffsets.addAll(wire.getList(wire::getFloats));
        return mesh.builder().brep(brepCodec.getFaces(), brepCodec.getEdges()).build();
    }
}
