package dev.vitrine.cad.internal.part21;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Part21FileTest {
    private static Part21File parse(String text, Charset charset) throws IOException {
        return Part21File.parse(ByteBuffer.wrap(text.getBytes(charset)), fraction -> {});
    }

    private static Part21File data(String entities) throws IOException {
        return parse(
                "ISO-10303-21;HEADER;FILE_SCHEMA(('S'));ENDSEC;DATA;\n" + entities + "\nENDSEC;END-ISO-10303-21;",
                StandardCharsets.UTF_8);
    }

    @Test
    void decodesEveryKindOfValue() throws IOException {
        Part21File file = data(
                "#1 = thing ( #2, -1.5D2, 'a;b', .steel., $, *, ((1,2),(3.,4.,5.)), LENGTH(POSITIVE(.5)), /* ' */ .F., () );#2=OTHER();");
        Entity thing = file.at(0);
        assertThat(file.schema()).isEqualTo("S");
        assertThat(thing).hasToString("#1 (THING)");
        assertThat(thing.size()).isEqualTo(10);
        assertThat(thing.ref(0)).isEqualTo(file.ofType("OTHER").get(0));
        assertThat(thing.number(1)).isEqualTo(-150);
        assertThat(thing.text(2)).isEqualTo("a;b");
        assertThat(thing.enumeration(3)).isEqualTo("STEEL");
        assertThat(List.of(4, 5, 10)).noneMatch(thing::isSet);
        assertThat(thing.rows(6, 3)).containsExactly(1, 2, 0, 3, 4, 5);
        assertThat(thing.typeName(7)).isEqualTo("LENGTH");
        assertThat(thing.number(7)).isEqualTo(0.5);
        assertThat(thing.bool(8, true)).isFalse();
        assertThat(thing.refs(9)).isEmpty();
    }

    @Test
    void findsComplexInstancesByEachPartAcrossDataSections() throws IOException {
        Part21File file = data("#900000000000=(A(1) B('x)',(2,3)) C());ENDSEC;DATA('second',('S'));#5=B('y');");
        assertThat(file.ofType("B"))
                .extracting(entity -> entity.part("B").text(0))
                .containsExactly("x)", "y");
        assertThat(file.find(900_000_000_000L)).isEqualTo(file.at(0));
        assertThat(file.find(6)).isNull();
        assertThat(file.at(0).parts()).extracting(Entity::type).containsExactly("A", "B", "C");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            it''s                         | it's
            O'Brien                       | O'Brien
            Gel\\S\\dnde                  | Gelände
            \\S\\'                        | §
            \\PE\\\\S\\P                  | а
            \\X\\E9t\\X\\E9               | été
            \\X2\\58C1D83DDE00\\X0\\      | 壁😀
            \\X4\\0001F600\\X0\\          | 😀
            C:\\\\a\\b                    | C:\\a\\b
            Tür                           | Tür
            """)
    void decodesStrings(String written, String meant) throws IOException {
        Entity entity = data("#1=A('" + written + "',7);").at(0);
        assertThat(entity.text(0)).isEqualTo(meant);
        assertThat(entity.integer(1)).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "UTF-32LE"})
    void readsAnyEncoding(String charset) throws IOException {
        assertThat(parse("ISO-10303-21;DATA;#1=A('Tür');ENDSEC;", Charset.forName(charset))
                        .at(0)
                        .text(0))
                .isEqualTo("Tür");
    }

    @Test
    void aLineMayBreakAnywhere() throws IOException {
        String text = "#12=POINT('a b',(-12.5E-1,#345),.TRUE.);#345=UNIT();";
        for (int at = 1; at < text.length(); at++) {
            Entity point = data(text.substring(0, at) + "\r\n" + text.substring(at))
                    .ofType("POINT")
                    .get(0);
            assertThat(List.of(
                            point.id(),
                            point.text(0),
                            point.list(1).number(0),
                            point.list(1).ref(1).type(),
                            point.enumeration(2)))
                    .as("a break at %d", at)
                    .isEqualTo(List.of(12L, "a b", -1.25, "UNIT", "TRUE"));
        }
    }

    @Test
    void numbersAgreeWithTheJdks() throws IOException {
        var random = new Random(21);
        double[] values = DoubleStream.generate(() -> random.nextGaussian() * Math.pow(10, random.nextInt(120) - 60))
                .limit(2000)
                .toArray();
        double[] read = data("#1=A(" + Arrays.toString(values).replaceAll("[\\[\\]]", "") + ");")
                .at(0)
                .numbers();
        for (int i = 0; i < values.length; i++) {
            assertThat(read[i]).isCloseTo(values[i], within(2 * Math.ulp(values[i])));
        }
        assertThat(data("#1=A(0.1,5000000.123,0.30000000000000000000000);")
                        .at(0)
                        .numbers())
                .containsExactly(0.1, 5000000.123, 0.3);
    }

    @Test
    void errorsNameTheEntity() throws IOException {
        Part21File file = data("#1=A(#9,1.E999,-1.#IND);#2=B(" + "(".repeat(100_000) + ");#3=C(1)#4=D(2);junk;#3=E();");
        assertThatThrownBy(() -> file.at(0).ref(0)).hasMessage("#1 (A) refers to #9, which is not in the file");
        assertThatThrownBy(() -> file.at(0).number(1)).hasMessage("#1 (A) lacks a number as parameter 2");
        assertThatThrownBy(() -> file.at(0).number(2)).hasMessage("#1 (A) lacks a number as parameter 3");
        assertThatThrownBy(() -> file.at(1).size()).hasMessage("#2 (B) has a bracket that does not close");
        assertThat(file.ofType("C", "D", "E")).extracting(Entity::type).containsExactly("D", "E");
        assertThat(file.warnings())
                .satisfiesExactly(
                        damage -> assertThat(damage).contains("1 statement", "line 2"),
                        duplicate -> assertThat(duplicate).contains("#3"));
    }

    @Test
    void everyCutIsAnErrorOrAWarning() throws IOException {
        String text = "ISO-10303-21;HEADER;FILE_NAME('a');ENDSEC;DATA;#1=A('x;',/*;*/(1.));#2=(B()C());ENDSEC;";
        for (int length = "ISO-10303-21".length(); length < text.length() - 1; length++) {
            String cut = text.substring(0, length);
            if (cut.endsWith("));")) {
                assertThat(parse(cut, StandardCharsets.UTF_8).warnings())
                        .singleElement()
                        .asString()
                        .contains("cut short");
            } else {
                assertThatThrownBy(() -> parse(cut, StandardCharsets.UTF_8))
                        .as(cut)
                        .isInstanceOf(EOFException.class);
            }
        }
    }

    @Test
    void aCacheRefusesACircularReference() throws IOException {
        Part21File file = data("#1=A(#2);#2=A(#1);");
        var cache = new EntityCache<String>();
        Function<Entity, String> follow = new Function<>() {
            @Override
            public String apply(Entity entity) {
                return cache.get(entity.ref(0), this);
            }
        };
        assertThatThrownBy(() -> cache.get(file.at(0), follow)).hasMessage("#1 (A) is part of a circular reference");
    }
}
