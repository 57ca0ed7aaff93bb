package dev.vitrine.asset.internal.worker;

import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.ReferenceResolver;
import dev.vitrine.asset.internal.load.ReaderServices;
import dev.vitrine.asset.internal.load.RegisteredReader;
import java.io.File;
import java.io.IOException;
import java.lang.module.ResolvedModule;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out how to start a worker with this JVM's runtime and libraries, however those were found. */
final class WorkerCommand {
    private static final String MAIN_CLASS = ModelReader.class.getPackageName() + ".WorkerMain";

    /** One class of each library that the worker needs, named so that none is loaded here. */
    private static final List<String> CLASSES = List.of(
            MAIN_CLASS,
            "org.joml.Matrix4d",
            "com.google.gson.Gson",
            "org.lwjgl.Version",
            "org.lwjgl.assimp.Assimp",
            "org.lwjgl.stb.STBImage",
            "org.lwjgl.util.ktx.KTX",
            "org.lwjgl.util.tinyexr.TinyEXR",
            "org.lwjgl.util.meshoptimizer.MeshOptimizer",
            "com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi",
            "com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi",
            "com.twelvemonkeys.imageio.ImageReaderBase",
            "com.twelvemonkeys.imageio.metadata.Directory",
            "com.twelvemonkeys.image.ImageUtil",
            "com.twelvemonkeys.io.FileUtil",
            "com.twelvemonkeys.lang.Validate");

    private static final List<String> OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseSerialGC",
            "-XX:-ShrinkHeapInSteps",
            // Large meshes touch fresh memory at random.
            "-XX:+UseTransparentHugePages",
            "-XX:MaxRAMPercentage=50",
            "-Xss16m",
            // Standard output is not logged once the worker has taken it over.
            "-XX:+DisplayVMOutputToStderr",
            "-XX:-UsePerfData",
            // A crash is an answer here: it leaves no report or dump in the user's folder.
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "-Djava.awt.headless=true",
            "--enable-native-access=ALL-UNNAMED");

    private static final Pattern INHERITED = Pattern.compile(
            "java\\.io\\.tmpdir|java\\.library\\.path|org\\.lwjgl\\.(librarypath|SharedLibraryExtract\\w+|\\w+\\.libname)");

    private WorkerCommand() {}

    static ProcessBuilder build(List<String> arguments) throws IOException {
        var command = new ArrayList<String>();
        Path bin = Path.of(System.getProperty("java.home"), "bin");
        // On Windows, javaw opens no console window.
        command.add(bin.resolve(Files.exists(bin.resolve("javaw.exe")) ? "javaw.exe" : "java")
                .toString());
        command.addAll(OPTIONS);
        // Memory that is not touched costs nothing, and with 500 MiB a million triangles need no collection. But
        // garbage counts against the working limit, so the worker of a small application starts smaller.
        long initial = Math.max(64, Math.min(500, Runtime.getRuntime().maxMemory() / (2 << 20)));
        command.addAll(List.of("-Xms" + initial + "m", "-XX:NewSize=" + initial * 3 / 5 + "m"));
        // A class-data archive shortens the start. The first worker writes it as it ends, and later ones map it in.
        String archive = System.getProperty("vitrine.importer.archive");
        if (archive != null) {
            command.add((Files.exists(Path.of(archive)) ? "-XX:SharedArchiveFile=" : "-XX:ArchiveClassesAtExit=")
                    + archive);
            command.add("-Xlog:disable");
        }
        System.getProperties().stringPropertyNames().stream()
                .filter(INHERITED.asMatchPredicate())
                .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
        URL own = WorkerLoop.class.getResource("WorkerLoop.class");
        if (own != null && own.getProtocol().equals("jrt")) {
            command.addAll(List.of("-m", WorkerLoop.class.getModule().getName() + "/" + MAIN_CLASS));
        } else {
            command.add(MAIN_CLASS);
        }
        command.addAll(arguments);
        var builder = new ProcessBuilder(command);
        // The host's agents and debugger ports are not for the worker.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().put("CLASSPATH", classPath());
        return builder;
    }

    private static String classPath() throws IOException {
        ClassLoader loader =
                Objects.requireNonNullElse(WorkerLoop.class.getClassLoader(), ClassLoader.getSystemClassLoader());
        var entries = new LinkedHashSet<String>();
        for (String name : CLASSES) {
            String resource = name.replace('.', '/') + ".class";
            container(loader.getResource(resource), resource).ifPresent(entries::add);
        }
        // The jars of natives have no class to ask for.
        String manifest = "META-INF/MANIFEST.MF";
        for (URL url : Collections.list(loader.getResources(manifest))) {
            container(url, manifest).filter(jar -> jar.contains("lwjgl")).ifPresent(entries::add);
        }
        for (RegisteredReader reader : ReaderServices.installed().all()) {
            if (reader.needsWorker() && !reader.isBuiltIn()) {
                entries.addAll(applicationPath(reader.instance().getClass()));
            }
        }
        return String.join(File.pathSeparator, entries);
    }

    /** Nothing says which libraries a plug-in's reader needs, so the worker gets all that the application has. */
    private static List<String> applicationPath(Class<?> reader) {
        var entries = new ArrayList<String>();
        String resource = reader.getName().replace('.', '/') + ".class";
        container(reader.getResource("/" + resource), resource).ifPresent(entries::add);
        ModuleLayer layer = Objects.requireNonNullElse(reader.getModule().getLayer(), ModuleLayer.boot());
        for (ResolvedModule module : layer.configuration().modules()) {
            module.reference()
                    .location()
                    .filter(location -> "file".equals(location.getScheme()))
                    .ifPresent(location -> entries.add(Path.of(location).toString()));
        }
        if (reader.getClassLoader() instanceof URLClassLoader loader) {
            Stream.of(loader.getURLs()).forEach(url -> container(url, "").ifPresent(entries::add));
        }
        Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .forEach(entries::add);
        return entries;
    }

    /** Returns the jar or the folder in which a resource lies. */
    private static Optional<String> container(@Nullable URL url, String resource) {
        String address = Objects.toString(url, "");
        if (address.startsWith("jar:file:") && address.contains("!/")) {
            address = address.substring("jar:".length(), address.indexOf("!/"));
        } else if (address.startsWith("file:") && address.endsWith(resource)) {
            address = address.substring(0, address.length() - resource.length());
        } else {
            return Optional.empty();
        }
        return Optional.of(new File(ReferenceResolver.unescape(address.substring("file:".length()))).getAbsolutePath());
    }
}
