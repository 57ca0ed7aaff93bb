package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.vitrine.testing.TestFiles;
import dev.vitrine.view.host.Messages;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MessagesTest {
    @Test
    void aTranslationWinsKeyByKeyAndADamagedOneIsSkipped(@TempDir Path jar) throws IOException {
        Path folder = Files.createDirectories(jar.resolve("META-INF/vitrine"));
        Files.writeString(folder.resolve("messages_fr.properties"), "tree=Arbre\ntree.found=L'élément {0} {7}\n");
        Files.writeString(folder.resolve("messages_fr_CA.properties"), "tree=Arborescence\n");
        Files.writeString(folder.resolve("messages_fr_CA_x1234.properties"), "tree=\\uZZ\n");
        Locale before = Locale.getDefault(Locale.Category.DISPLAY);
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        try (var loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
            Thread.currentThread().setContextClassLoader(loader);
            Locale.setDefault(Locale.Category.DISPLAY, Locale.forLanguageTag("fr-CA-x1234"));

            assertThat(Messages.get("tree")).isEqualTo("Arborescence");
            assertThat(Messages.format("tree.found", "$1 {0}")).isEqualTo("L'élément $1 {0} {7}");
            assertThat(Messages.get("tree.empty")).isEqualTo("No model");
        } finally {
            Locale.setDefault(Locale.Category.DISPLAY, before);
            Thread.currentThread().setContextClassLoader(context);
        }
        assertThat(Messages.get("tree")).isEqualTo("Model tree");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Messages.get("trea"))
                .withMessageContaining("'trea'");
    }

    @Test
    void everyKeyThatTheSourcesNameHasAText() throws IOException {
        Pattern use = Pattern.compile("Messages\\.(?:get|format)\\(\\s*\"([\\w.]+)\"\\s*[,)]");
        List<String> keys = new ArrayList<>();
        for (String module : List.of("core", "fx-viewport", "swing-viewport")) {
            try (Stream<Path> files = Files.walk(TestFiles.root().resolve(module + "/src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    use.matcher(Files.readString(file)).results().forEach(found -> keys.add(found.group(1)));
                }
            }
        }
        assertThat(keys).contains("fallback.wayland").allSatisfy(key -> assertThat(Messages.get(key))
                .isNotBlank());
    }
}
