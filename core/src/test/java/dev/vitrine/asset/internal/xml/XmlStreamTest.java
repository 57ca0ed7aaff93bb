package dev.vitrine.asset.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vitrine.asset.internal.ImportException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmlStreamTest {
    private static XmlStream open(String text, Charset charset) throws IOException {
        return new XmlStream(new ByteArrayInputStream(text.getBytes(charset)));
    }

    private static String refusal(String text) {
        return assertThrows(ImportException.class, () -> open(text, UTF_8).text())
                .reason();
    }

    @Test
    void walksChildrenAndSkipsWhatIsNotRead() throws IOException {
        XmlStream xml = open("<a xmlns='A' xmlns:m='M'><m:b p:id='1'><c/></m:b><d m:id='3' id='2'/></a>junk\0", UTF_8);
        var seen = new ArrayList<String>();
        while (xml.nextChild(1)) {
            seen.add(xml.namespace() + xml.name() + xml.attribute("id"));
        }
        assertEquals(List.of("Mb1", "Ad2"), seen);
    }

    @Test
    void goesByTheBytesAndThenByTheDeclaration() throws IOException {
        String padding = "<!-- -->".repeat(10_000);
        for (String name : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32", "UTF-32LE", "windows-1252")) {
            for (String declared : List.of("UTF-8", "UTF-16", "ISO-8859-1")) {
                String text = "\n <?xml version='1.0' encoding='" + declared + "'?><a>" + padding + "Tür €</a>";
                assertEquals("Tür €", open(text, Charset.forName(name)).text(), name + " as " + declared);
            }
        }
        String cyrillic = "\ufeff<?xml version='1.0' encoding='windows-1251'?><a>дверь</a>";
        assertEquals("дверь", open(cyrillic, UTF_8).text());
        assertEquals(
                "дверь",
                open(cyrillic.substring(1), Charset.forName("windows-1251")).text());
    }

    @Test
    void leavesEntitiesAsTheyAreWritten(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "outside");
        String doctype = "<!DOCTYPE a SYSTEM 'absent.dtd' [<!ENTITY e SYSTEM '%s'><!-- ' --><!ENTITY f '>]'>]>";
        XmlStream xml = open(doctype.formatted(other.toUri()) + "<a n='A & B &amp; &f;'>&e;&#65;&lt;</a>", UTF_8);
        assertEquals("A & B & &f;", xml.attribute("n"));
        assertEquals("&e;A<", xml.text());
        String references = "&amp;x".repeat(120_000);
        assertEquals(
                "&x".repeat(120_000), open("<a>" + references + "</a>", UTF_8).text());
    }

    @Test
    void namesTheLineOfAFault() {
        String damaged = refusal("<?xml version='1.0'?>\n<a>\n<b></c>\n</a>");
        assertTrue(damaged.startsWith("it is damaged (line 3: "), damaged);
        String whole = "<!DOCTYPE a [<!ENTITY e 'x'>]><a b='c'><d/></a>";
        for (int length = 0; length < whole.length(); length++) {
            String cut = refusal(whole.substring(0, length));
            assertTrue(cut.startsWith("it is cut short"), length + ": " + cut);
        }
        assertTrue(refusal("<a>".repeat(3000)).contains("levels of XML elements"));
    }
}
