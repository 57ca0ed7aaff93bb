package dev.vitrine.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The Java in the README and the manual compiles against the exported API. */
class SnippetsTest {
    private static List<String> faults(List<Snippet> snippets) throws IOException {
        var compiler = new SnippetCompiler();
        for (Snippet snippet : snippets) {
            compiler.add(snippet);
        }
        return compiler.faults();
    }

    @Test
    void everySnippetCompiles() throws IOException {
        Path root = TestFiles.root();
        List<Snippet> snippets = new ArrayList<>();
        try (Stream<Path> docs = Files.walk(root.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(root.resolve("README.md")), docs.sorted())
                    .toList()) {
                if (page.toString().endsWith(".md")) {
                    snippets.addAll(Snippet.allOf(
                            root.relativize(page).toString().replace('\\', '/'), Files.readAllLines(page)));
                }
            }
        }
        assertThat(snippets).extracting(Snippet::page).contains("README.md", "docs/embedding.md");
        List<String> faults = faults(snippets);
        assertThat(faults)
                .withFailMessage(
                        "%s%nWhat a page takes for granted (imports, variables, methods) goes into"
                                + " demo-studio/src/test/resources/dev/vitrine/docs/<page>.txt.",
                        String.join("\n", faults))
                .isEmpty();
    }

    @Test
    void aFaultIsToldWithItsPageAndLine() throws IOException {
        String page = """
                # A page
                ```java
                view.frameAll();
                view.frameNothing();
                ```
                ```glsl
                not Java
                ```
                - In a list:
                  ```java
                  dev.vitrine.view.internal.ViewCore core = null;
                  ```
                ```java
                import java.util.BitSet;
                public BitSet members() { return new BitSet(); }
                ```
                """;
        assertThat(faults(Snippet.allOf("docs/new.md", page.lines().toList())))
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("docs/new.md:4: ").contains("frameNothing"),
                        fault -> assertThat(fault)
                                .isEqualTo("docs/new.md:11: dev.vitrine.view.internal is not exported"));
    }
}
