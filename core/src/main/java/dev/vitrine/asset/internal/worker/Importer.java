package dev.vitrine.asset.internal.worker;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.ImportRequest;
import dev.vitrine.asset.internal.ImportedModel;
import dev.vitrine.asset.internal.Reading;
import dev.vitrine.asset.internal.ReferenceResolver;
import dev.vitrine.asset.internal.Signatures;
import dev.vitrine.asset.internal.TextFiles;
import dev.vitrine.asset.internal.assimp.AssimpReader;
import dev.vitrine.asset.internal.gltf.GltfReader;
import dev.vitrine.asset.internal.scan.PlyReader;
import dev.vitrine.asset.internal.scan.StlReader;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;

/** Reads one file in this process, with the reader for its format. */
final class Importer {
    /** Download sites put the author's zip into one of their own. */
    private static final int MAX_ZIP_DEPTH = 2;

    /** Measuring more vertices than this is tried here first, where the time limit holds. */
    private static final long QUICKLY_MEASURED = 100_000_000;

    private final ImportRequest request;
    private final DoubleConsumer progress;
    private final List<Path> searchFolders;

    private Importer(ImportRequest request, DoubleConsumer progress) {
        this.request = request;
        this.progress = progress;
        searchFolders =
                new ArrayList<>(request.searchFolders().stream().map(Path::of).toList());
    }

    /** Returns the file's content, or throws a {@link ImportException} whatever is wrong with it. */
    static ImportedModel read(ImportRequest request, DoubleConsumer progress) {
        try {
            return new Importer(request, progress).open(request.file());
        } catch (ImportException e) {
            throw e;
        } catch (IOException | UncheckedIOException e) {
            throw ImportException.unreadable(e);
        } catch (OutOfMemoryError e) {
            throw ImportException.tooLarge();
        } catch (RuntimeException | StackOverflowError | InternalError e) {
            // The scene's types check all that they are given, so the readers need not.
            String message = e.getMessage();
            throw (ImportException) ImportException.damaged(message == null ? "its parts do not fit together" : message)
                    .initCause(e);
        }
    }

    private ImportedModel open(URI file) throws IOException {
        if (!file.getScheme().equals("jar")) {
            return read(Path.of(file), request.name(), 0);
        }
        String address = file.getRawSchemeSpecificPart();
        int entry = address.indexOf("!/");
        try (FileSystem jar = Archives.open(Path.of(URI.create(address.substring(0, entry))))) {
            return read(jar.getPath(ReferenceResolver.unescape(address.substring(entry + 1))), request.name(), 0);
        }
    }

    private ImportedModel read(Path file, String name, int zipDepth) throws IOException {
        ByteBuffer raw = FileBytes.read(file);
        ByteBuffer content = Signatures.isBinaryStl(raw) ? raw : TextFiles.recode(raw);
        String type = Signatures.identify(name, content);
        if (Set.of("zip", "zae", "3mf").contains(type)) {
            content = Archives.withoutTrailingBytes(raw);
            Path copy = content.limit() < raw.limit() ? Archives.save(content) : null;
            try (FileSystem zip = Archives.open(copy == null ? file : copy)) {
                List<Path> entries = Archives.entries(zip);
                if (!Archives.is3mf(entries)) {
                    Path model = Archives.model(entries, zipDepth + 1 < MAX_ZIP_DEPTH);
                    new ReferenceResolver(model, List.of(), null).usualFolders().forEach(searchFolders::add);
                    return read(model, FileBytes.name(model), zipDepth + 1);
                }
            } finally {
                if (copy != null) {
                    Files.delete(copy);
                }
            }
            type = "3mf";
        }
        URI confinement = request.confinement();
        var references = new ReferenceResolver(
                file,
                searchFolders,
                confinement == null ? null : Path.of(confinement).toRealPath());
        var reading = new Reading(request.name(), references, request.clipsOnly(), progress);
        reading.progress(Reading.OPENED);
        switch (type) {
            case "gltf", "glb", "vrm" -> GltfReader.read(content, reading);
            case "ply" -> PlyReader.read(content, reading);
            case "stl" -> StlReader.read(content, reading);
            default -> AssimpReader.read(FileBytes.stem(name), type, content, reading);
        }
        reading.progress(Reading.BUILT);
        return requireContent(reading.result());
    }

    /** Lines and triangles whose corners all lie at one point cover no pixel. */
    private static boolean canShow(Geometry geometry) {
        return geometry.primitive() == Geometry.Primitive.POINTS
                || geometry.bounds().radius() > 0
                || !geometry.morphTargets().isEmpty();
    }

    private ImportedModel requireContent(ImportedModel imported) {
        long vertices = imported.root().subtree().stream()
                .map(SceneNode::geometry)
                .filter(Objects::nonNull)
                .filter(Importer::canShow)
                .mapToLong(Geometry::vertexCount)
                .sum();
        if (request.clipsOnly() && imported.clips().isEmpty()) {
            throw new ImportException("it holds no animation; choose another file");
        } else if (!request.clipsOnly() && vertices == 0) {
            throw imported.clips().isEmpty()
                    ? ImportException.nothingToShow()
                    : new ImportException(
                            "it holds only animation, with nothing to show; open it as the animation of a model");
        } else if (vertices > QUICKLY_MEASURED && imported.root().bounds().isEmpty()) {
            throw ImportException.nothingToShow();
        }
        return imported;
    }
}
