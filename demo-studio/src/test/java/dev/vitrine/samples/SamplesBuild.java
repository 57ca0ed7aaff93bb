package dev.vitrine.samples;

import static java.util.stream.Collectors.joining;

import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.ValidationGuard;
import dev.vitrine.testing.rig.Child;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Copies of all the folders in {@code samples}, built and tested outside the checkout by one run of Maven. */
final class SamplesBuild implements AutoCloseable {
    /** A project among the test resources that is built along with them, and whose test must fail. */
    static final String FAULTY = "faulty";

    private static final List<String> JVM_OPTIONS = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private final Path folder;
    private String output = "";

    /** Gives every test that asks the same build, which is deleted when all have run. */
    static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == SamplesBuild.class;
        }

        @Override
        public SamplesBuild resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(SamplesBuild.class, key -> create(), SamplesBuild.class);
        }
    }

    private SamplesBuild(Path folder) {
        this.folder = folder;
    }

    /** Returns the names of the folders in {@code samples}. */
    static List<String> names() throws IOException {
        try (Stream<Path> entries = Files.list(source(""))) {
            return entries.filter(Files::isDirectory)
                    .map(entry -> entry.getFileName().toString())
                    .filter(name -> !name.equals("target") && !name.startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    /** Returns a sample's folder in the checkout. */
    static Path source(String sample) {
        return TestFiles.root().resolve("samples").resolve(sample);
    }

    /** Returns the files below a folder. */
    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static SamplesBuild create() {
        try {
            var build = new SamplesBuild(Files.createTempDirectory("vitrine-samples"));
            try {
                build.copyProjects();
                build.runMaven();
            } catch (IOException | InterruptedException | RuntimeException | AssertionError e) {
                build.close();
                throw e;
            }
            return build;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private void copyProjects() throws IOException {
        for (String name : names()) {
            copy(source(name), project(name));
        }
        copy(TestFiles.root().resolve("demo-studio/src/test/resources/dev/vitrine/samples/" + FAULTY), project(FAULTY));
        String modules = Stream.concat(names().stream(), Stream.of(FAULTY))
                .map(name -> "<module>" + name + "</module>")
                .collect(joining());
        Files.writeString(project("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>dev.vitrine.samples</groupId><artifactId>all</artifactId><version>1</version>
                  <packaging>pom</packaging>
                  <modules>%s</modules>
                </project>
                """.formatted(modules));
    }

    private static void copy(Path from, Path to) throws IOException {
        for (Path file : filesIn(from)) {
            if (!file.startsWith(from.resolve("target"))) {
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    /** Failed tests do not stop Maven: {@link SampleProjectsTest} reads each project's reports. */
    private void runMaven() throws IOException, InterruptedException {
        Path guard = folderWith(ValidationGuard.class);
        Path services = Files.createDirectories(guard.resolve("META-INF/services"));
        Files.writeString(services.resolve(Extension.class.getName()), ValidationGuard.class.getName());

        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "-B",
                "-q",
                "-Dmaven.repo.local=" + ThrowawayRepository.create(folder.resolve("repository")),
                "-Dvitrine.version=" + ThrowawayRepository.VERSION,
                "-DargLine=" + String.join(" ", JVM_OPTIONS),
                "-Dmaven.test.failure.ignore=true",
                "-Dmaven.test.additionalClasspath=" + guard + "," + ThrowawayRepository.origin(Assertions.class),
                "-Djunit.jupiter.extensions.autodetection.enabled=true",
                "-Dmdep.outputFile=path.txt",
                "-DincludeScope=runtime"));
        command.addAll(properties());
        command.addAll(List.of("test", "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath"));
        var builder = new ProcessBuilder(command).directory(project("").toFile());
        builder.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
        builder.environment().remove("MAVEN_PROJECTBASEDIR");
        try (var maven = new Child(builder)) {
            maven.requireExit(0, Duration.ofMinutes(8));
            output = maven.output();
        }
    }

    private List<String> properties() {
        return List.of("-Dvitrine.validation=core,sync", "-Dvitrine.cache=" + folder.resolve("cache"));
    }

    /** Returns a folder that holds this class of the tests and no other, for a sample's class path. */
    Path folderWith(Class<?> type) throws IOException {
        String name = type.getName().replace('.', '/') + ".class";
        Path top = Files.createTempDirectory(folder, type.getSimpleName());
        Files.createDirectories(top.resolve(name).getParent());
        try (InputStream bytes = type.getResourceAsStream("/" + name)) {
            Files.copy(bytes, top.resolve(name));
        }
        return top;
    }

    /** Returns a sample's built copy. */
    Path project(String sample) {
        return folder.resolve("samples").resolve(sample);
    }

    /** Returns what Maven and the samples' tests printed. */
    String output() {
        return output;
    }

    /** Returns a sample's classes and dependencies. */
    String path(String sample) throws IOException {
        return project(sample).resolve("target/classes") + File.pathSeparator + libraries(sample);
    }

    /** Returns a sample's dependencies. */
    String libraries(String sample) throws IOException {
        return Files.readString(project(sample).resolve("path.txt"));
    }

    /** Starts a JVM with the validation layer on. */
    Child java(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(Child.JAVA));
        Stream.of(JVM_OPTIONS, properties(), arguments).forEach(command::addAll);
        return new Child(new ProcessBuilder(command).directory(folder.toFile()));
    }

    /** The walk does not follow the repository's links. */
    @Override
    public void close() throws IOException {
        try (Stream<Path> entries = Files.walk(folder)) {
            for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(entry);
            }
        }
    }
}
