package dev.vitrine.studio.samples;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import de.javagl.jgltf.model.AccessorByteData;
import de.javagl.jgltf.model.AccessorData;
import de.javagl.jgltf.model.AccessorFloatData;
import de.javagl.jgltf.model.AccessorModel;
import de.javagl.jgltf.model.AccessorShortData;
import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.ImageModel;
import de.javagl.jgltf.model.MeshPrimitiveModel;
import de.javagl.jgltf.model.NodeModel;
import de.javagl.jgltf.model.io.GltfModelReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/** A GLB file as JglTF, which shares no code with the generator, reads it. */
record ReadBack(GltfModel model, JsonObject json) {
    static ReadBack of(byte[] glb) {
        int length = ByteBuffer.wrap(glb).order(ByteOrder.LITTLE_ENDIAN).getInt(12);
        JsonObject json = JsonParser.parseString(new String(glb, 20, length, StandardCharsets.UTF_8))
                .getAsJsonObject();
        try {
            return new ReadBack(new GltfModelReader().readWithoutReferences(new ByteArrayInputStream(glb)), json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<MeshPrimitiveModel> primitives() {
        return model.getMeshModels().stream()
                .flatMap(mesh -> mesh.getMeshPrimitiveModels().stream())
                .toList();
    }

    /** Returns the corners of all triangles as drawn, in world space. */
    List<Vector3f> corners() {
        return model.getNodeModels().stream()
                .flatMap(node -> node.getMeshModels().stream()
                        .flatMap(mesh -> mesh.getMeshPrimitiveModels().stream())
                        .flatMap(primitive -> corners(primitive, world(node)).stream()))
                .toList();
    }

    private static List<Vector3f> corners(MeshPrimitiveModel primitive, Matrix4f world) {
        float[] positions = numbers(primitive, "POSITION");
        return IntStream.of(indices(primitive))
                .mapToObj(i -> world.transformPosition(vector(positions, 3 * i)))
                .toList();
    }

    static Matrix4f world(NodeModel node) {
        return new Matrix4f().set(node.computeGlobalTransform(null));
    }

    static Vector3f vector(float[] numbers, int first) {
        return new Vector3f(numbers[first], numbers[first + 1], numbers[first + 2]);
    }

    static int[] indices(MeshPrimitiveModel primitive) {
        float[] numbers = numbers(primitive.getIndices());
        return IntStream.range(0, numbers.length).map(i -> (int) numbers[i]).toArray();
    }

    static float[] numbers(MeshPrimitiveModel primitive, String attribute) {
        return numbers(primitive.getAttributes().get(attribute));
    }

    static float[] numbers(AccessorModel accessor) {
        AccessorData data = accessor.getAccessorData();
        float[] numbers = new float[data.getTotalNumComponents()];
        for (int i = 0; i < numbers.length; i++) {
            if (data instanceof AccessorFloatData floats) {
                numbers[i] = floats.get(i);
            } else if (data instanceof AccessorShortData shorts) {
                numbers[i] = shorts.getInt(i);
            } else {
                numbers[i] = ((AccessorByteData) data).getInt(i);
            }
        }
        return numbers;
    }

    /** Returns an image's decoded channels. */
    static int[] pixels(ImageModel image) throws IOException {
        ByteBuffer data = image.getImageData();
        byte[] bytes = new byte[data.remaining()];
        data.get(bytes);
        BufferedImage decoded = ImageIO.read(new ByteArrayInputStream(bytes));
        return decoded.getRaster().getPixels(0, 0, decoded.getWidth(), decoded.getHeight(), (int[]) null);
    }
}
