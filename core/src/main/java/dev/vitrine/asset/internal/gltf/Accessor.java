package dev.vitrine.asset.internal.gltf;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.Limits;
import java.nio.ByteBuffer;

/** Reads an accessor of any component type: strided, quantised or sparse. */
final class Accessor {
    private static final int BYTE = 5120;
    private static final int UNSIGNED_BYTE = 5121;
    private static final int SHORT = 5122;
    private static final int UNSIGNED_SHORT = 5123;
    private static final int INT = 5124;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;

    /** An accessor with no view is all zeros, so nothing in the file bears its count out. */
    private static final int MAX_UNBACKED = 1 << 24;

    final int count;
    final int width;

    private final GltfFile file;
    private final Json json;
    private final int type;

    /** Takes the number at one place in the result. */
    private interface Sink {
        void put(int index, ByteBuffer data, int at);
    }

    Accessor(GltfFile file, Json reference) {
        this.file = file;
        json = file.document.get("accessors").at(reference);
        type = json.get("componentType").count();
        width = switch (json.get("type").text("")) {
            case "SCALAR" -> 1;
            case "VEC2" -> 2;
            case "VEC3" -> 3;
            case "VEC4" -> 4;
            case "MAT4" -> 16;
            default -> throw json.get("type").wrong("is not a type that is used here");
        };
        count = Limits.require(
                (long) json.get("count").number(0), Limits.ELEMENTS * 3 / width, "elements in " + json.path());
    }

    /** Returns this accessor if each element has {@code expected} numbers. */
    Accessor require(int expected) {
        if (width != expected) {
            throw json.wrong("has " + width + " numbers in an element, where " + expected + " are needed");
        }
        return this;
    }

    /** Returns its buffer view, which need not exist. */
    Json view() {
        Json index = json.get("bufferView");
        return index.exists() ? file.document.get("bufferViews").at(index) : index;
    }

    /** Returns the count, but no more than its view has room for: a file that claims more is damaged, not large. */
    int backedCount() {
        return view().exists() ? (int) Math.min(count, view().get("byteLength").count(0) / stride() + 1L) : count;
    }

    float[] floats() {
        float[] values = new float[checkedLength()];
        if (type == FLOAT) {
            read((index, data, at) -> values[index] = data.getFloat(at));
        } else if (json.get("normalized").isTrue()) {
            float full = full();
            read((index, data, at) -> values[index] = Math.max(-1, integer(data, at, type) / full));
        } else {
            read((index, data, at) -> values[index] = integer(data, at, type));
        }
        return values;
    }

    int[] integers() {
        int[] values = new int[checkedLength()];
        read((index, data, at) -> values[index] = integer(data, at, type));
        return values;
    }

    private float full() {
        return switch (type) {
            case BYTE -> 127;
            case UNSIGNED_BYTE -> 255;
            case SHORT -> 32_767;
            default -> 65_535;
        };
    }

    private int checkedLength() {
        if (json.get("bufferView").exists()) {
            elements(json, count, stride(), width * bytes(type));
        } else {
            Limits.require(count, MAX_UNBACKED, "elements with no data in " + json.path());
        }
        return count * width;
    }

    private int stride() {
        int stated = view().get("byteStride").count(0);
        return Math.max(stated, width * bytes(type));
    }

    private void read(Sink sink) {
        int size = bytes(type);
        if (json.get("bufferView").exists()) {
            int stride = stride();
            ByteBuffer data = elements(json, count, stride, width * size);
            for (int element = 0; element < count; element++) {
                for (int i = 0; i < width; i++) {
                    sink.put(element * width + i, data, element * stride + i * size);
                }
            }
        }
        Json sparse = json.get("sparse");
        if (sparse.exists()) {
            int changed = sparse.get("count").count();
            int indexType = sparse.get("indices").get("componentType").count();
            ByteBuffer indices = elements(sparse.get("indices"), changed, bytes(indexType), bytes(indexType));
            ByteBuffer data = elements(sparse.get("values"), changed, width * size, width * size);
            for (int n = 0; n < changed; n++) {
                int element = integer(indices, n * bytes(indexType), indexType);
                if (element < 0 || element >= count) {
                    throw sparse.wrong("changes element " + element + " of " + count);
                }
                for (int i = 0; i < width; i++) {
                    sink.put(element * width + i, data, (n * width + i) * size);
                }
            }
        }
    }

    private ByteBuffer elements(Json owner, int number, int stride, int elementBytes) {
        ByteBuffer view = file.view(owner.get("bufferView"));
        int start = owner.get("byteOffset").count(0);
        long length = number == 0 ? 0 : (number - 1L) * stride + elementBytes;
        if (start + length > view.limit()) {
            throw owner.wrong("needs " + (start + length) + " bytes, but its view has " + view.limit());
        }
        return FileBytes.slice(view, start, (int) length);
    }

    private int bytes(int componentType) {
        return switch (componentType) {
            case BYTE, UNSIGNED_BYTE -> 1;
            case SHORT, UNSIGNED_SHORT -> 2;
            case INT, UNSIGNED_INT, FLOAT -> 4;
            default -> throw json.wrong("has the unknown component type " + componentType);
        };
    }

    private static int integer(ByteBuffer data, int at, int componentType) {
        return switch (componentType) {
            case BYTE -> data.get(at);
            case UNSIGNED_BYTE -> data.get(at) & 0xff;
            case SHORT -> data.getShort(at);
            case UNSIGNED_SHORT -> data.getShort(at) & 0xffff;
            case FLOAT -> (int) data.getFloat(at);
            default -> data.getInt(at);
        };
    }
}
