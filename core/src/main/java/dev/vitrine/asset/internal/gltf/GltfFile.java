package dev.vitrine.asset.internal.gltf;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.ReferenceResolver;
import dev.vitrine.asset.internal.Signatures;
import dev.vitrine.asset.internal.TextFiles;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The document of a glTF or GLB file, and the bytes that it refers to. Any thread may call. */
final class GltfFile {
    private static final int JSON_CHUNK = 0x4e4f534a;
    private static final int BINARY_CHUNK = 0x004e4942;

    final Json document;
    final ModelInput input;
    final MemoryBudget budget;

    private final Map<Integer, ByteBuffer> buffers = new ConcurrentHashMap<>();
    private final Map<String, ByteBuffer> unpackedViews = new ConcurrentHashMap<>();
    private @Nullable ByteBuffer binaryChunk;

    GltfFile(ByteBuffer content, ModelInput input, MemoryBudget budget) {
        this.budget = budget;
        this.input = input;
        boolean binary = "glTF".startsWith(FileBytes.latin1(content, 0, 4));
        String text = TextFiles.decode(binary ? TextFiles.recode(readChunks(content)) : content);
        try {
            JsonElement root =
                    JsonParser.parseString(text.replace('\u001a', ' ').trim());
            if (!root.isJsonObject()) {
                throw ImportException.damaged("it is neither a glTF document nor a GLB file");
            }
            document = new Json(root, "");
        } catch (JsonParseException e) {
            if (String.valueOf(e.getMessage()).contains("Nesting limit")) {
                throw new ImportException(
                        Kind.TOO_LARGE, "its JSON is nested deeper than the limit of 255 levels; export it again", e);
            }
            Matcher place = Pattern.compile("line \\d+ column \\d+").matcher(String.valueOf(e.getMessage()));
            throw text.trim().startsWith("{")
                            && (e.getCause() instanceof EOFException
                                    || !text.trim().endsWith("}"))
                    ? ImportException.cutShort("its JSON does not end")
                    : ImportException.damaged("its JSON is malformed" + (place.find() ? " at " + place.group() : ""));
        }
    }

    /** Goes by the chunks' own lengths: exporters get the total and the padding wrong. */
    private ByteBuffer readChunks(ByteBuffer file) {
        if (file.limit() < 20) {
            throw ImportException.cutShort("it ends inside its header");
        } else if (file.getInt(4) != 2) {
            throw GltfReader.wrongVersion(String.valueOf(file.getInt(4)));
        } else if (file.getInt(16) != JSON_CHUNK) {
            throw ImportException.damaged("its first chunk is not JSON");
        }
        ByteBuffer json = chunk(file, 12);
        int end = 20 + json.limit();
        for (int at : new int[] {end, (end + 3) & ~3}) {
            if (binaryChunk == null && at <= file.limit() - 8 && file.getInt(at + 4) == BINARY_CHUNK) {
                binaryChunk = chunk(file, at);
            }
        }
        return json;
    }

    private static ByteBuffer chunk(ByteBuffer file, int at) {
        long end = at + 8 + Integer.toUnsignedLong(file.getInt(at));
        if (end > file.limit() + 3L) {
            throw ImportException.cutShort("it has " + file.limit() + " of at least " + end + " bytes");
        }
        return FileBytes.slice(file, at + 8, (int) Math.min(end, file.limit()) - at - 8);
    }

    /** Returns the bytes of the buffer view whose number {@code reference} holds. */
    ByteBuffer view(Json reference) {
        Json view = document.get("bufferViews").at(reference);
        Json packed = meshopt(view);
        return packed.exists()
                ? unpackedViews.computeIfAbsent(view.path(), unused -> Meshopt.decode(packed, range(packed), budget))
                : range(view);
    }

    /** Returns how a buffer view is compressed, which need not exist. */
    static Json meshopt(Json view) {
        return view.extension("EXT_meshopt_compression").or(view.extension("KHR_meshopt_compression"));
    }

    private ByteBuffer range(Json view) {
        Json all = document.get("buffers");
        int index = all.indexOf(view.get("buffer"));
        ByteBuffer buffer = buffers.computeIfAbsent(index, unused -> readBuffer(all.at(index)));
        int start = view.get("byteOffset").count(0);
        int length = view.get("byteLength").count();
        if ((long) start + length > buffer.limit()) {
            int promised = all.at(index).get("byteLength").count(0);
            String uri = all.at(index).get("uri").text("data:");
            throw buffer.limit() < promised
                    ? ImportException.cutShort(
                            (uri.startsWith("data:") ? all.at(index).path() : uri) + " has " + buffer.limit()
                                    + " of its " + promised + " bytes")
                    : view.wrong("reaches beyond its buffer");
        }
        return FileBytes.slice(buffer, start, length);
    }

    private ByteBuffer readBuffer(Json buffer) {
        String uri = buffer.get("uri").text("");
        if (uri.isEmpty()) {
            if (binaryChunk == null) {
                throw ImportException.cutShort("its binary chunk is missing");
            }
            return binaryChunk;
        } else if (uri.startsWith("data:")) {
            return data(buffer.get("uri"));
        }
        String name = "its data file " + ImportException.clause(ReferenceResolver.unescape(uri));
        ModelInput file = input.find(uri, buffer.get("byteLength").count(0))
                .orElseThrow(
                        () -> new ImportException(Kind.NOT_FOUND, name + " was not found; put it beside the model"));
        try {
            ByteBuffer content = file.bytes();
            Signatures.placeholder(content).ifPresent(what -> {
                throw new ImportException(Kind.DAMAGED, name + " is " + what);
            });
            return content;
        } catch (IOException e) {
            throw new ImportException(Kind.UNREADABLE, name + " cannot be read; check its permissions", e);
        }
    }

    /** Returns the bytes of a {@code data:} URI. */
    static ByteBuffer data(Json uri) {
        String text = uri.text("");
        String encoded = text.substring(text.indexOf(',') + 1);
        try {
            boolean plain = encoded.chars().allMatch(c -> c > ' ' && c != '%');
            return FileBytes.wrap(
                    plain
                            ? Base64.getDecoder().decode(encoded)
                            : Base64.getMimeDecoder().decode(ReferenceResolver.unescape(encoded)));
        } catch (IllegalArgumentException e) {
            throw uri.wrong("is not Base64");
        }
    }
}
