package dev.vitrine.benchmarks.side;

import static dev.vitrine.benchmarks.scene.SceneDescription.HEIGHT;
import static dev.vitrine.benchmarks.scene.SceneDescription.WIDTH;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.material.TechniqueDef;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.system.AppSettings;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.vitrine.benchmarks.scene.Forest;
import dev.vitrine.benchmarks.scene.SceneDescription;
import dev.vitrine.benchmarks.scene.SceneDescription.Part;
import dev.vitrine.benchmarks.scene.SceneDescription.Picture;
import dev.vitrine.benchmarks.scene.SceneDescription.Shape;
import dev.vitrine.benchmarks.scene.SceneDescription.Sun;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.lwjgl.opengl.GL11;

/** jMonkeyEngine's side: Phong lighting in one pass. Its own argument says whether to instance. */
public final class JmeSide extends SimpleApplication {
    private final SideProcess side;
    private final SceneDescription scene;
    private final boolean instanced;
    private final List<Geometry> nodes = new ArrayList<>();
    private final Map<Picture, Texture2D> textures = new HashMap<>();
    private final Vector3d eye = new Vector3d();
    private final Vector3d target = new Vector3d();
    private final List<JmeBatch> batches = new ArrayList<>();
    private int framesAfter;

    private JmeSide(SideProcess side, boolean instanced) {
        super(new AppState[0]);
        this.side = side;
        this.instanced = instanced;
        scene = side.scene;
    }

    public static void main(String[] arguments) throws IOException {
        var side = new SideProcess(arguments);
        var settings = new AppSettings(true);
        settings.setResolution(WIDTH, HEIGHT);
        settings.setVSync(false);
        settings.setFrameRate(-1);
        settings.setSamples(side.trial.samples() == 1 ? 0 : side.trial.samples());
        settings.setGammaCorrection(false);
        settings.setAudioRenderer(null);
        var application = new JmeSide(side, Boolean.parseBoolean(arguments[4]));
        application.setSettings(settings);
        application.setShowSettings(false);
        application.setPauseOnLostFocus(false);
        application.start();
    }

    @Override
    public void simpleInitApp() {
        viewPort.setBackgroundColor(color(scene.background()));
        float far = (float) scene.camera().reach();
        cam.setFrustumPerspective((float) scene.fieldOfView(), (float) WIDTH / HEIGHT, far / 1000, far);
        renderManager.setPreferredLightMode(TechniqueDef.LightMode.SinglePass);
        renderManager.setSinglePassLightBatchSize(scene.lights().size());
        for (Sun sun : scene.lights()) {
            rootNode.addLight(
                    new DirectionalLight(vector(sun.direction()), ColorRGBA.White.mult((float) sun.strength())));
        }
        List<Mesh> meshes = scene.shapes().stream().map(JmeSide::mesh).toList();
        List<Material> materials = scene.shapes().stream().map(this::material).toList();
        Node parent = instanced ? new InstancedNode("parts") : new Node("parts");
        for (Part part : scene.parts()) {
            var node = new Geometry("part", meshes.get(part.shape()));
            node.setMaterial(materials.get(part.shape()));
            node.setLocalTranslation(vector(part.position()));
            Quaterniond turn = part.rotation();
            node.setLocalRotation(new Quaternion((float) turn.x, (float) turn.y, (float) turn.z, (float) turn.w));
            parent.attachChild(node);
            nodes.add(node);
        }
        rootNode.attachChild(parent);
        if (parent instanceof InstancedNode instances) {
            instances.instance();
        }
        Forest forest = scene.forest();
        if (forest != null) {
            rootNode.addLight(new AmbientLight(ColorRGBA.White.mult((float) forest.ambient())));
            for (int i = 0; i < meshes.size(); i++) {
                // Lit at the vertices, as on our side.
                materials.get(i).setBoolean("VertexLighting", true);
                materials.get(i).setColor("Ambient", color(scene.shapes().get(i).argb()));
                Material look = materials.get(i).clone();
                look.setBoolean("UseInstancing", true);
                batches.add(new JmeBatch(meshes.get(i), look, forest.items().size()));
                rootNode.attachChild(batches.get(i));
            }
        }
    }

    /** The loop swaps buffers once between two calls. */
    @Override
    public void simpleUpdate(float seconds) {
        side.laps.frameShown();
        double phase = side.laps.next(true);
        for (int i = 0; scene.moves() && i < nodes.size(); i++) {
            Vector3d place = scene.position(i, phase, target);
            nodes.get(i).setLocalTranslation((float) place.x, (float) place.y, (float) place.z);
        }
        scene.camera().pose(phase, eye, target);
        Forest forest = scene.forest();
        if (forest != null) {
            batches.forEach(JmeBatch::begin);
            forest.visit(phase, eye, target, (item, shape, position, heading) -> {
                if (shape >= 0) {
                    batches.get(shape)
                            .add(position, heading, forest.items().get(item).scale());
                }
            });
            batches.forEach(JmeBatch::end);
        }
        cam.setLocation(vector(eye));
        cam.lookAt(vector(target), Vector3f.UNIT_Y);
        if (side.laps.rate().isDone() && ++framesAfter == 2) {
            side.report(
                    cam.getWidth(),
                    cam.getHeight(),
                    context.getWindowXPosition(),
                    context.getWindowYPosition(),
                    String.valueOf(GL11.glGetString(GL11.GL_RENDERER)));
        }
    }

    @Override
    public void handleError(String message, Throwable failure) {
        SideProcess.fail(new IllegalStateException(message, failure));
    }

    private static Mesh mesh(Shape shape) {
        var mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, shape.mesh().positions());
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, shape.mesh().normals());
        mesh.setBuffer(VertexBuffer.Type.Index, 3, shape.mesh().indices());
        if (shape.uvs() != null) {
            mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, shape.uvs());
        }
        mesh.updateBound();
        mesh.setStatic();
        return mesh;
    }

    private Material material(Shape shape) {
        var material = new Material(assetManager, "Common/MatDefs/Light/Lighting.j3md");
        material.setBoolean("UseMaterialColors", true);
        material.setColor("Diffuse", color(shape.argb()));
        material.setColor("Specular", new ColorRGBA(0.05f, 0.05f, 0.05f, 1));
        material.setFloat("Shininess", 8);
        if (instanced) {
            material.setBoolean("UseInstancing", true);
        }
        Picture picture = shape.picture();
        if (picture != null) {
            material.setTexture("DiffuseMap", textures.computeIfAbsent(picture, JmeSide::texture));
        }
        return material;
    }

    private static Texture2D texture(Picture picture) {
        ByteBuffer rgba = BufferUtils.createByteBuffer(picture.argb().length * 4);
        for (int argb : picture.argb()) {
            rgba.put((byte) (argb >> 16))
                    .put((byte) (argb >> 8))
                    .put((byte) argb)
                    .put((byte) (argb >> 24));
        }
        var texture = new Texture2D(
                new Image(Image.Format.RGBA8, picture.width(), picture.height(), rgba.flip(), ColorSpace.Linear));
        texture.setWrap(Texture.WrapMode.Repeat);
        texture.setMinFilter(Texture.MinFilter.Trilinear);
        return texture;
    }

    private static ColorRGBA color(int argb) {
        return new ColorRGBA().fromIntARGB(argb);
    }

    private static Vector3f vector(Vector3d value) {
        return new Vector3f((float) value.x, (float) value.y, (float) value.z);
    }
}
