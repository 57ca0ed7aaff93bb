package dev.vitrine.asset.internal.worker;

import dev.vitrine.asset.internal.load.ImportRequest;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Objects;

/**
 * What the two processes say. The worker begins with a greeting. Then the host sends a request, and the worker any
 * number of replies, the last not PROGRESS.
 */
final class Protocol {
    /** A line that ends what a JVM has printed as it started, before the worker could take its streams over. */
    static final String GREETING = "The Vitrine importer is ready.";

    enum Reply {
        /** A fraction follows. */
        PROGRESS,
        /** The bytes that the model takes follow, then the model. */
        MODEL,
        /** The reason follows. */
        REFUSED,
        /** The worker lacks a class or a native library; the error follows. */
        MISSING_LIBRARY
    }

    private Protocol() {}

    static void putRequest(Wire wire, ImportRequest request) throws IOException {
        wire.putString(request.file().toString());
        wire.putString(request.name());
        wire.putFlag(request.clipsOnly());
        wire.putList(request.searchFolders(), folder -> wire.putString(folder.toString()));
        wire.putString(Objects.toString(request.confinement(), ""));
        wire.putList(request.extensions(), wire::putString);
        wire.putList(request.readers(), wire::putString);
        wire.putDoubles((double) request.heapBytes());
        wire.flush();
    }

    static ImportRequest getRequest(Wire wire) throws IOException {
        URI file = URI.create(wire.getString());
        String name = wire.getString();
        boolean clipsOnly = wire.getFlag();
        List<URI> searchFolders = wire.getList(() -> URI.create(wire.getString()));
        String confinement = wire.getString();
        return new ImportRequest(
                file,
                name,
                clipsOnly,
                searchFolders,
                confinement.isEmpty() ? null : URI.create(confinement),
                wire.getList(wire::getString),
                wire.getList(wire::getString),
                (long) wire.getDouble());
    }
}
