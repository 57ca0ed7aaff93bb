package dev.vitrine.asset.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    @Test
    void numbersAreThoseThatTheJdkReads() {
        var random = new Random(1);
        var wrong = new ArrayList<String>();
        for (int i = 0; i < 50_000; i++) {
            var word = new StringBuilder(
                    Long.toUnsignedString(random.nextLong() >>> random.nextInt(i % 2 == 0 ? 12 : 64)));
            word.insert(random.nextInt(word.length() + 1), '.');
            String text = (i % 3 == 0 ? "-" : "") + word + (i % 5 < 2 ? "e" + (random.nextInt(160) - 80) : "");
            if (Double.compare(NumberParser.PLAIN.parse(text), Double.parseDouble(text)) != 0) {
                wrong.add(text);
            }
        }
        assertThat(wrong).isEmpty();
        assertThat(NumberParser.PLAIN.parse("9007199254740993")).isEqualTo(0x1p53);
        assertThat(NumberParser.LENIENT.parse("\u22121,5D+02")).isEqualTo(-150);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1e", "1e+", "1.2.3", "1,5", "1d2", "0.0x", "nancy"})
    void otherWordsAreRefused(String word) {
        assertThatThrownBy(() -> NumberParser.PLAIN.parse(word)).hasMessageContaining("where a number should");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16BE", "UTF-32LE"})
    void linesOfAnyLengthAndEndComeBack(String encoding) throws IOException {
        var random = new Random(2);
        var lines = new ArrayList<String>();
        var text = new StringBuilder("\ufeff");
        for (int i = 0; i < 30_000; i++) {
            lines.add(i == 500 ? "x".repeat(200_000) : i % 9 == 0 ? "\u00e0\ud83d\ude00" : "" + i);
            text.append(lines.get(i))
                    .append(List.of("\n", "\r", "\r\n", "\r\r\n").get(random.nextInt(4)));
        }
        var read = new ArrayList<String>();
        byte[] bytes = text.toString().getBytes(Charset.forName(encoding));
        try (var source = new TextSource(new ByteArrayInputStream(bytes), NumberParser.PLAIN)) {
            while (source.nextLine()) {
                read.add(source.line().text());
            }
        }
        assertThat(read).isEqualTo(lines);
    }
}
