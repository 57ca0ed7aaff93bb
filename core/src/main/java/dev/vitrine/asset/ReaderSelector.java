package dev.vitrine.asset;

import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.internal.CadFormats;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.ReferenceResolver;
import dev.vitrine.asset.internal.Signatures;
import dev.vitrine.asset.internal.load.Archives;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.asset.internal.load.ImportRequest;
import dev.vitrine.asset.internal.load.ReaderRegistry;
import dev.vitrine.asset.internal.load.RegisteredReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses the reader for one file, and for a zip that no reader wants, the model inside it. */
final class ReaderSelector {
    /** Download sites put the author's zip into one of their own. */
    private static final int MAX_ZIP_DEPTH = 2;

    private final ImportRequest request;
    private final ReaderRegistry readers;
    private final Duration scoreTime;
    private final ImportMonitor monitor;
    private final List<Path> searchFolders;
    private final List<String> passedOver = new ArrayList<>();

    /** A reader and its file, which may lie in a zip that stays open as long as the monitor does. */
    record Selection(
            RegisteredReader reader, Path file, String name, List<Path> searchFolders, List<String> warnings) {}

    private record Bid(@Nullable RegisteredReader reader, int score) {}

    private ReaderSelector(ImportRequest request, ReaderRegistry readers, Duration scoreTime, ImportMonitor monitor) {
        this.request = request;
        this.readers = readers;
        this.scoreTime = scoreTime;
        this.monitor = monitor;
        searchFolders =
                new ArrayList<>(request.searchFolders().stream().map(Path::of).toList());
    }

    /** Throws an {@link ImportException} for a file that is no model. A reader has {@code scoreTime} to score it. */
    static Selection select(ImportRequest request, ReaderRegistry readers, Duration scoreTime, ImportMonitor monitor) {
        var selector = new ReaderSelector(request, readers, scoreTime, monitor);
        try {
            return selector.select(selector.locate(request.file()), request.name(), 0);
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            throw ImportException.of(e);
        }
    }

    private Path locate(URI file) throws IOException {
        if (!file.getScheme().equals("jar")) {
            return Path.of(file);
        }
        String address = file.getRawSchemeSpecificPart();
        int entry = address.indexOf("!/");
        Path archive = Path.of(URI.create(address.substring(0, entry)));
        monitor.budget().open(archive);
        FileSystem jar = monitor.own(Archives.open(archive));
        return jar.getPath(ReferenceResolver.unescape(address.substring(entry + 1)));
    }

    private Selection select(Path file, String name, int zipDepth) throws IOException {
        var header = new FileHeader(name, Files.size(file), FileBytes.head(file), List.of());
        String start = Signatures.start(header.text());
        if (FileBytes.isLocal(file) || header.text().trim().isEmpty()) {
            // An entry of a zip counts only if it is read whole, as one that begins blank is here.
            monitor.budget().open(file);
        }
        Signatures.requireNotBlank(file, header.text());

        boolean zipSignature = Signatures.isZip(start);
        boolean looksLikeZip = zipSignature || Archives.hasZipName(name);
        List<Path> entries = List.of();
        ImportException zipFailure = null;
        if (looksLikeZip) {
            try {
                entries = Archives.entries(file, monitor);
                header = new FileHeader(name, header.size(), header.bytes(), Archives.names(entries));
            } catch (ImportException e) {
                // It may yet be of another format, whose header or name only looks like a zip's.
                zipFailure = e;
            }
        }

        Bid best = bestBid(header);
        if (best.score < ModelReader.BY_SIGNATURE) {
            Signatures.refusePlaceholder(header.text());
        }
        boolean unclaimed = best.reader == null || (best.reader.isBuiltIn() && best.score <= ModelReader.BY_EXTENSION);
        if ((unclaimed && CadFormats.isStep(header.text())) || (best.reader == null && CadFormats.hasStepName(name))) {
            CadFormats.requireStepReader(request.extensions());
        }
        if (best.score < ModelReader.BY_EXTENSION) {
            Signatures.refuseOtherKinds(start);
        }
        boolean unclaimedZip = best.score == 0 && looksLikeZip;
        if (zipFailure != null && (unclaimedZip || (zipSignature && best.score < ModelReader.BY_SIGNATURE))) {
            throw zipFailure;
        } else if (unclaimedZip) {
            Path model = modelAmong(entries, zipDepth + 1 < MAX_ZIP_DEPTH);
            new ReferenceResolver(model, List.of(), null).usualFolders().forEach(searchFolders::add);
            return select(model, FileBytes.name(model), zipDepth + 1);
        }
        RegisteredReader reader = Optional.ofNullable(best.reader)
                .or(() -> readers.byExtension(name))
                .orElseThrow(() -> unsupported(name));
        if (reader.isBuiltIn()) {
            // A format that is a zip itself, as 3MF is, may take the memory of its entries.
            long unpacked = 0;
            for (Path entry : entries) {
                unpacked += Files.size(entry);
            }
            monitor.budget().reserveScratch(unpacked);
        }
        List<String> warnings = passedOver.stream()
                .map(reason -> "A reader was passed over: " + reason + ".")
                .toList();
        return new Selection(reader, file, name, searchFolders, warnings);
    }

    private Path modelAmong(List<Path> entries, boolean lookInZips) {
        try {
            return Archives.model(entries, request.extensions(), lookInZips);
        } catch (ImportException none) {
            if (entries.stream().map(FileBytes::name).anyMatch(CadFormats::hasStepName)) {
                CadFormats.requireStepReader(request.extensions());
            }
            throw none;
        }
    }

    private Bid bestBid(FileHeader header) {
        var best = new Bid(null, 0);
        for (RegisteredReader reader : readers.all()) {
            int score = reader.score(header, scoreTime, passedOver::add);
            if (score > best.score) {
                best = new Bid(reader, score);
            }
        }
        return best;
    }

    /** The reader that the user counts on may be one that is broken, so those are named. */
    private ImportException unsupported(String name) {
        String extension = FileBytes.extension(name);
        String format = extension.isEmpty() ? "its format" : "the format ." + ImportException.clause(extension);
        var broken = new ArrayList<>(readers.problems());
        broken.addAll(passedOver);
        return new ImportException(
                Kind.UNSUPPORTED,
                format + " is not supported"
                        + (broken.isEmpty()
                                ? "; export it as glTF, FBX, OBJ, STL or PLY"
                                : " by any reader that works; " + String.join("; ", broken)));
    }
}
