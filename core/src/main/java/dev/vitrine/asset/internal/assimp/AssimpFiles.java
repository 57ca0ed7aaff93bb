package dev.vitrine.asset.internal.assimp;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.assimp.Assimp.aiOrigin_CUR;
import static org.lwjgl.assimp.Assimp.aiOrigin_SET;
import static org.lwjgl.assimp.Assimp.aiReturn_FAILURE;
import static org.lwjgl.assimp.Assimp.aiReturn_SUCCESS;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memByteBuffer;
import static org.lwjgl.system.MemoryUtil.memUTF8;
import static org.lwjgl.system.MemoryUtil.nmemFree;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIFile;
import org.lwjgl.assimp.AIFileIO;
import org.lwjgl.assimp.AIFileReadProc;
import org.lwjgl.assimp.AIFileSeek;
import org.lwjgl.assimp.AIFileTellProc;
import org.lwjgl.system.NativeResource;

/** The only file system that Assimp sees: buffers that Java has found, checked and prepared. For one thread. */
final class AssimpFiles implements AutoCloseable {
    private final Function<String, Optional<ByteBuffer>> source;
    private final Map<String, Optional<ByteBuffer>> known = new HashMap<>();
    private final Map<Long, ByteBuffer> open = new HashMap<>();
    private final AIFileReadProc read = AIFileReadProc.create(this::read);
    private final AIFileTellProc tell =
            AIFileTellProc.create(file -> content(file).position());
    private final AIFileTellProc size =
            AIFileTellProc.create(file -> content(file).limit());
    private final AIFileSeek seek = AIFileSeek.create(this::seek);
    final AIFileIO io = AIFileIO.calloc()
            .OpenProc((system, name, mode) -> open(memUTF8(name)))
            .CloseProc((system, file) -> closeFile(file));

    /** What a callback could not throw through native code. */
    private @Nullable RuntimeException failure;

    AssimpFiles(Function<String, Optional<ByteBuffer>> source) {
        this.source = source;
    }

    void rethrow() {
        if (failure != null) {
            throw failure;
        }
    }

    private long open(String name) {
        Optional<ByteBuffer> content;
        try {
            content = known.computeIfAbsent(name, source);
        } catch (RuntimeException e) {
            failure = e;
            return NULL;
        }
        if (content.isEmpty()) {
            return NULL;
        }
        long file = AIFile.calloc()
                .ReadProc(read)
                .TellProc(tell)
                .FileSizeProc(size)
                .SeekProc(seek)
                .address();
        open.put(file, content.get().duplicate());
        return file;
    }

    private ByteBuffer content(long file) {
        return requireNonNull(open.get(file));
    }

    private long read(long file, long destination, long itemBytes, long items) {
        ByteBuffer content = content(file);
        long count = itemBytes <= 0 || items < 0 ? 0 : Math.min(items, content.remaining() / itemBytes);
        int bytes = (int) (count * itemBytes);
        if (bytes > 0) {
            memByteBuffer(destination, bytes).put(content.slice(content.position(), bytes));
            content.position(content.position() + bytes);
        }
        return count;
    }

    private int seek(long file, long offset, int origin) {
        ByteBuffer content = content(file);
        long target =
                offset + (origin == aiOrigin_SET ? 0 : origin == aiOrigin_CUR ? content.position() : content.limit());
        if (target < 0 || target > content.limit()) {
            return aiReturn_FAILURE;
        }
        content.position((int) target);
        return aiReturn_SUCCESS;
    }

    private void closeFile(long file) {
        if (open.remove(file) != null) {
            nmemFree(file);
        }
    }

    @Override
    public void close() {
        List.copyOf(open.keySet()).forEach(this::closeFile);
        List.of(read, tell, size, seek, io.OpenProc(), io.CloseProc(), io).forEach(NativeResource::free);
    }
}
