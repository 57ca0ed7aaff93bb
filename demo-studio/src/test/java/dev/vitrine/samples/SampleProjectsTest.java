package dev.vitrine.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.NeedsDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Every folder in {@code samples} is a project that builds on the exported API, and passes its own tests. */
@ExtendWith(SamplesBuild.Shared.class)
class SampleProjectsTest {
    private static final String ALL = "dev.vitrine.samples.SamplesBuild#names";

    /** What Surefire reports of a project: the classes that ran, and what failed or was skipped. */
    private record Reports(List<String> classes, List<String> problems) {
        static Reports of(Path project) throws Exception {
            var reports = new Reports(new ArrayList<>(), new ArrayList<>());
            Path folder = Files.createDirectories(project.resolve("target/surefire-reports"));
            for (Path file : SamplesBuild.filesIn(folder)) {
                if (file.toString().endsWith(".xml")) {
                    reports.add(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(file.toFile())
                            .getDocumentElement());
                }
            }
            return reports;
        }

        private void add(Element suite) {
            if (suite.getElementsByTagName("testcase").getLength() > 0) {
                classes.add(suite.getAttribute("name").replaceAll(".*\\.", ""));
            }
            for (String kind : List.of("failure", "error", "skipped")) {
                NodeList found = suite.getElementsByTagName(kind);
                for (int i = 0; i < found.getLength(); i++) {
                    var test = (Element) found.item(i).getParentNode();
                    problems.add(test.getAttribute("name") + ": " + kind + " "
                            + found.item(i).getTextContent());
                }
            }
        }
    }

    /** The compiler holds a module to the exports, but not a project on the class path. */
    @ParameterizedTest
    @MethodSource(ALL)
    void namesNoUnexportedPackage(String sample) throws IOException {
        assertThat(SamplesBuild.filesIn(SamplesBuild.source(sample).resolve("src")))
                .filteredOn(file -> file.toString().endsWith(".java"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(file)
                        .content()
                        .doesNotContainPattern("dev\\.vitrine\\.([\\w.]+\\.internal|view\\.host)\\b"));
    }

    @NeedsDevice
    @ParameterizedTest
    @MethodSource(ALL)
    void buildsAndPassesItsOwnTests(String sample, SamplesBuild build) throws Exception {
        Path project = build.project(sample);
        List<String> written = SamplesBuild.filesIn(project.resolve("src")).stream()
                .filter(file -> file.startsWith(project.resolve("src/test")))
                .map(file -> file.getFileName().toString())
                .filter(name -> name.endsWith("Test.java"))
                .map(name -> name.replace(".java", ""))
                .toList();
        Reports reports = Reports.of(project);

        assertThat(project.resolve("target/classes")).isDirectoryRecursivelyContaining("glob:**/Main.class");
        assertThat(reports.problems()).isEmpty();
        assertThat(reports.classes())
                .as("the classes that ran; %s", build.output())
                .containsAll(written);
    }

    /** A test's JVM that dies leaves no report of its own. */
    @NeedsDevice
    @Test
    void noTestsJvmDied(SamplesBuild build) {
        assertThat(build.output()).doesNotContain("forked VM", "fatal error");
    }

    @NeedsDevice
    @Test
    void aValidationMessageFailsASamplesTest(SamplesBuild build) throws Exception {
        assertThat(Reports.of(build.project(SamplesBuild.FAULTY)).problems())
                .as(build.output())
                .singleElement()
                .asString()
                .contains("validation messages", "VUID-vkCmdSetDepthBounds");
    }
}
