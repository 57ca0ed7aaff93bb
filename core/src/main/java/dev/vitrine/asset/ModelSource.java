package dev.vitrine.asset;

import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.ReferenceResolver;
import dev.vitrine.asset.internal.TemporaryFiles;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.ByteBuffer;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A model where the worker process can open it. What has no such place is copied to a temporary folder, {@code copy},
 * which closing deletes. Failures are {@link ImportException}s.
 */
record ModelSource(
        URI address, String name, long bytes, @Nullable Path copy) implements AutoCloseable {
    private static final String COPY_NAME = "content";
    private static final Pattern LOCAL_JAR = Pattern.compile("jar:file:(/|///)[^/][^!]*!/[^!]*");
    private static final Pattern NETWORK = Pattern.compile("(?i)(\\w+:)*((https?|ftp|mailto):|file://[^/]).*");

    static ModelSource of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                throw new ImportException(
                        Kind.UNREADABLE, "it is a folder (directory), not a file; choose the model file inside it");
            } else if (!attributes.isRegularFile()) {
                throw new ImportException(
                        Kind.UNREADABLE, "it is a device or a pipe, not a file; save the model to a file first");
            }
            long size = attributes.size();
            URI address = file.toUri();
            if (file.getFileSystem().equals(FileSystems.getDefault())
                    || address.getScheme().equals("jrt")
                    || LOCAL_JAR.matcher(address.toString()).matches()) {
                return new ModelSource(address, FileBytes.name(file), size, null);
            }
            try (InputStream content = Files.newInputStream(file)) {
                return of(content, FileBytes.name(file));
            }
        } catch (IOException e) {
            throw ImportException.unreadable(e);
        }
    }

    static ModelSource of(URL resource) {
        String text = resource.toString().replace(" ", "%20");
        if (NETWORK.matcher(text).matches()) {
            throw new ImportException(
                    Kind.UNSUPPORTED,
                    "models are never fetched from the network; download it and load the file or a stream");
        } else if (text.startsWith("file:")) {
            return of(new File(ReferenceResolver.unescape(resource.getPath())).toPath());
        }
        String name = ReferenceResolver.unescape(text.substring(text.lastIndexOf('/') + 1));
        try (InputStream content = openUncached(resource)) {
            boolean reachable =
                    text.startsWith("jrt:") || LOCAL_JAR.matcher(text).matches();
            return reachable ? new ModelSource(new URI(text), name, content.available(), null) : of(content, name);
        } catch (IOException | URISyntaxException e) {
            throw ImportException.unreadable(e);
        }
    }

    /** The JDK's cache would keep a jar open for good, and on Windows locked. */
    private static InputStream openUncached(URL resource) throws IOException {
        URLConnection connection = resource.openConnection();
        connection.setUseCaches(false);
        return connection.getInputStream();
    }

    static ModelSource of(ByteBuffer content, String name) {
        return of(new ByteArrayInputStream(FileBytes.array(content, 0, content.limit())), name);
    }

    static ModelSource of(InputStream content, String name) {
        Path folder = TemporaryFiles.createFolder();
        ModelSource source = null;
        try {
            // One level down, so that the search for textures beside the model stays in this private folder.
            Path file = TemporaryFiles.writing(() -> Files.createDirectory(folder.resolve(COPY_NAME)))
                    .resolve(COPY_NAME);
            long size;
            try (OutputStream out = TemporaryFiles.writing(() -> Files.newOutputStream(file))) {
                size = TemporaryFiles.copy(content, out, Limits.FILE_BYTES + 1L);
            }
            Limits.require(size, Limits.FILE_BYTES, "bytes or more");
            source = new ModelSource(file.toUri(), name, size, folder);
            return source;
        } catch (IOException e) {
            throw ImportException.unreadable(e);
        } finally {
            if (source == null) {
                TemporaryFiles.remove(folder);
            }
        }
    }

    @Override
    public void close() {
        if (copy != null) {
            TemporaryFiles.remove(copy);
        }
    }
}
