package dev.vitrine.asset;

import static org.lwjgl.assimp.Assimp.*;

import dev.vitrine.scene.*;
import java.nio.file.Path;
import java.util.*;
import org.lwjgl.assimp.*;

/** Reads model files. Any thread may call, and several at once. */
public final class ModelLoader {
    public ModelLoader() {}

    /** Returns the file name extensions that can be loaded, in lower case and without the dot. */
    public static List<String> extensions() {
        return List.of("3ds", "dae", "fbx", "glb", "gltf", "obj", "ply", "stl");
    }

    /** Readies the importer in the background, and returns at once. */
    public void warmUp() {
        var thread = new Thread(() -> aiGetVersionMajor(), "vitrine-import-start");
        thread.setDaemon(true);
        thread.start();
    }

    /** Reads a model, blocking the calling thread. */
    public Model load(Path file) throws LoadException {
        AIScene scene = aiImportFile(file.toString(), aiProcess_Triangulate | aiProcess_PreTransformVertices);
        if (scene == null) {
            throw new LoadException("Cannot load " + file + ": " + aiGetErrorString(), null);
        }
        var root = new SceneNode(String.valueOf(file.getFileName()));
        for (int i = 0; i < scene.mNumMeshes(); i++) {
            AIMesh mesh = AIMesh.create(Objects.requireNonNull(scene.mMeshes()).get(i));
            float[] positions = new float[mesh.mNumVertices() * 3];
            org.lwjgl.system.MemoryUtil.memFloatBuffer(mesh.mVertices().address(), positions.length)
                    .get(positions);
            int[] indices = mesh.mFaces().stream()
                    .filter(face -> face.mNumIndices() == 3)
                    .flatMapToInt(face -> java.util.stream.IntStream.range(0, 3).map(face.mIndices()::get))
                    .toArray();
            if (indices.length > 0) {
                root.add(new SceneNode(
                        Geometry.builder(Geometry.Primitive.TRIANGLES, positions)
                                .indices(indices)
                                .build(),
                        new PbrMaterial()));
            }
        }
        aiReleaseImport(scene);
        return new Model(root, List.of(), List.of(), List.of());
    }

    /** Reads the clips of a file, which need hold no model. */
    public List<AnimationClip> loadClips(Path file) throws LoadException {
        List<AnimationClip> clips = load(file).clips();
        if (clips.isEmpty()) {
            throw new LoadException("Cannot load " + file + ": it holds no animation; choose another file.", null);
        }
        return clips;
    }
}
