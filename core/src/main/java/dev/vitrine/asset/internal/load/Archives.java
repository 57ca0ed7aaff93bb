package dev.vitrine.asset.internal.load;

import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.TemporaryFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Opens zip files, and finds the model in one. */
public final class Archives {
    /** Where a zip holds one model in several formats, those that keep the most come first. */
    private static final List<String> PREFERRED = List.of("glb", "gltf", "fbx", "dae", "obj", "3mf", "3ds");

    /** The zips that the loader looks into for a model. */
    static final List<ModelFormat> FORMATS =
            List.of(new ModelFormat("Zip archive", "zip"), new ModelFormat("Zipped Collada", "zae"));

    private static final Set<String> ZIP_NAMES = Set.of("zip", "zae", "3mf");
    private static final long MAX_UNPACKED_BYTES = 16L << 30;
    private static final int END_MARK = 0x06054b50;
    private static final int END_BYTES = 22;
    private static final int ZIP64_LOCATOR_MARK = 0x07064b50;
    private static final int ZIP64_LOCATOR_BYTES = 20;
    private static final int ZIP64_END_BYTES = 56;
    private static final int MAX_TRAILING_BYTES = 1 << 17;

    private Archives() {}

    /** Returns whether a name is that of a zip by definition, so that a file with no other signature is taken for one. */
    public static boolean hasZipName(String name) {
        return ZIP_NAMES.contains(FileBytes.extension(name));
    }

    public static FileSystem open(Path zip) throws IOException {
        try {
            return FileSystems.newFileSystem(zip);
        } catch (ZipException | ProviderNotFoundException notUtf8) {
            try {
                // What Windows' own zip folders write.
                return FileSystems.newFileSystem(zip, Map.of("encoding", "IBM437"));
            } catch (ZipException | ProviderNotFoundException e) {
                throw new ImportException(
                        Kind.DAMAGED, "it is a zip file that is cut short or damaged; copy or download it again", e);
            }
        }
    }

    /** Returns a zip without the bytes that a transfer has left behind its end record, which Java does not accept. */
    public static ByteBuffer withoutTrailingBytes(ByteBuffer zip) {
        for (int at = zip.limit() - END_BYTES; at >= Math.max(0, zip.limit() - MAX_TRAILING_BYTES); at--) {
            if (zip.getInt(at) == END_MARK) {
                int end = at + END_BYTES + Short.toUnsignedInt(zip.getShort(at + END_BYTES - 2));
                // The directory lies just before it, unlike that of a zip which this one holds.
                long directoryEnd =
                        Integer.toUnsignedLong(zip.getInt(at + 12)) + Integer.toUnsignedLong(zip.getInt(at + 16));
                boolean zip64 = at >= ZIP64_LOCATOR_BYTES && zip.getInt(at - ZIP64_LOCATOR_BYTES) == ZIP64_LOCATOR_MARK;
                if ((zip64
                                ? zip.getLong(at - ZIP64_LOCATOR_BYTES + 8)
                                        == at - ZIP64_LOCATOR_BYTES - ZIP64_END_BYTES
                                : directoryEnd == at)
                        && end < zip.limit()) {
                    return FileBytes.slice(zip, 0, end);
                }
            }
        }
        return zip;
    }

    /** Opens a copy of a zip, which is deleted as soon as it is open. */
    private static FileSystem openCopy(ByteBuffer zip) throws IOException {
        Path file = TemporaryFiles.createFile(".zip");
        try {
            return open(TemporaryFiles.writing(() -> {
                try (var out = Files.newByteChannel(file, StandardOpenOption.WRITE)) {
                    for (ByteBuffer rest = zip.duplicate(); rest.hasRemaining(); ) {
                        out.write(rest);
                    }
                }
                return file;
            }));
        } finally {
            TemporaryFiles.remove(file);
        }
    }

    /** Opens a zip for as long as the load lasts, and returns its files, if the sizes they state are within the limits. */
    public static List<Path> entries(Path file, ImportMonitor monitor) throws IOException {
        monitor.budget().open(file);
        ByteBuffer raw = FileBytes.read(file, "bytes");
        ByteBuffer content = withoutTrailingBytes(raw);
        // Java would hold a zip that lies in a zip in one array, so one that was large enough to be mapped is copied.
        boolean copied = content.limit() < raw.limit() || (!FileBytes.isLocal(file) && raw.isDirect());
        FileSystem zip = monitor.own(copied ? openCopy(content) : open(file));
        List<Path> entries;
        try (Stream<Path> all = Files.walk(zip.getPath("/"))) {
            entries = all.filter(Files::isRegularFile).sorted().toList();
        }
        long total = 0;
        for (Path entry : entries) {
            total += Limits.require(
                    Files.size(entry), Limits.FILE_BYTES, "bytes in " + ImportException.clause(FileBytes.name(entry)));
        }
        if (total > MAX_UNPACKED_BYTES) {
            throw new ImportException(
                    Kind.TOO_LARGE, "it unpacks to more than the limit of 16 GiB; unpack the model that you need");
        }
        return entries;
    }

    /** Returns the entries' paths as a zip spells them. */
    public static List<String> names(List<Path> entries) {
        return entries.stream().map(entry -> entry.toString().substring(1)).toList();
    }

    /** Returns the likeliest model among the entries that have one of these extensions. */
    public static Path model(List<Path> entries, List<String> extensions, boolean lookInZips) {
        return entries.stream()
                .filter(entry -> !FileBytes.name(entry).startsWith("._"))
                .filter(entry ->
                        extensions.stream().anyMatch(extension -> FileBytes.hasExtension(entry.toString(), extension)))
                .filter(entry -> lookInZips || !Set.of("zip", "zae").contains(type(entry)))
                .min(Comparator.comparingInt(Archives::rank).thenComparingInt(Path::getNameCount))
                .orElseThrow(() -> new ImportException(
                        Kind.UNSUPPORTED, "it is a zip file with no model of a supported format; export it as glTF"));
    }

    private static int rank(Path entry) {
        String type = type(entry);
        return PREFERRED.contains(type) ? PREFERRED.indexOf(type) : PREFERRED.size() + (type.equals("zip") ? 1 : 0);
    }

    private static String type(Path entry) {
        return FileBytes.extension(FileBytes.name(entry));
    }
}
