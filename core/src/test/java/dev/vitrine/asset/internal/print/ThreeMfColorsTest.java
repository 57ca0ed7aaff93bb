package dev.vitrine.asset.internal.print;

import static dev.vitrine.asset.internal.print.Prints.colorAt;
import static dev.vitrine.asset.internal.print.Prints.load;
import static dev.vitrine.asset.internal.print.Prints.part;
import static dev.vitrine.asset.internal.print.Prints.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.vitrine.scene.Model;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreeMfColorsTest {
    private static final String UVS = "<tex2coord u='0' v='0'/><tex2coord u='1' v='0'/><tex2coord u='1' v='1'/>";
    static final String RESOURCES = """
            <pbmetallicdisplayproperties id='12'><pbmetallic/><pbmetallic metallicness='1' roughness='0.25'/>
            </pbmetallicdisplayproperties><basematerials id='2' displaypropertiesid='12'>
            <base name='Red' displaycolor='#FF0000'/><base name='Blue' displaycolor='#0000FFFF'/></basematerials>
            <colorgroup id='3'><color color='#00FF00'/><color color='#FFFF0000'/></colorgroup>
            <compositematerials id='4' matid='2' matindices='0 1'><composite values='0.2 0.2'/></compositematerials>
            <texture2d id='5' path='/a.png' filter='nearest'/><texture2dgroup id='6' texid='5'>%1$s</texture2dgroup>
            <texture2d id='7' path='/b.png' filter='nearest' tilestyleu='none'/>
            <texture2dgroup id='8' texid='7'>%1$s<tex2coord u='2' v='0'/><tex2coord u='2' v='1'/></texture2dgroup>
            <multiproperties id='9' pids='2 8'><multi pindices='1 0'/><multi pindices='1 1'/><multi pindices='1 2'/>
            </multiproperties><multiproperties id='10' pids='3 6' blendmethods='multiply'><multi pindices='1'/>
            <multi pindices='1 1'/><multi pindices='1 2'/></multiproperties>
            """.formatted(UVS);

    /** Texture 6 is cyan over magenta. Texture 8 is green on its left, and clear white on its right. */
    private static Model with(String lower) throws IOException {
        return load(
                part(RESOURCES + "<object id='1' pid='2' pindex='0'>" + square(lower, "") + "</object>"),
                "a.png",
                Prints.png(1, 0xff00ffff, 0xffff00ff),
                "b.png",
                Prints.png(2, 0xff00ff00, 0x00ffffff));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            p1='1'                        | 0000FF | 0000FF | 0000FF
            pid='3' p1='1'                | FFFF00 | FFFF00 | FFFF00
            pid='3' p1='0' p2='1' p3='1'  | 89FF00 | F0FF00 | F8FF00
            pid='4' p1='0'                | BC00BC | BC00BC | BC00BC
            pid='6' p1='0' p2='1' p3='2'  | FF00FF | FF00FF | 00FFFF
            pid='8' p1='0' p2='1' p3='2'  | 00FF00 | FFFFFF | FFFFFF
            pid='8' p1='0' p2='3' p3='2'  | 00FF00 | FF0000 | FF0000
            pid='9' p1='0' p2='1' p3='2'  | 00FF00 | 0000FF | 0000FF
            pid='10' p1='0' p2='1' p3='2' | FF0000 | FF0000 | 00FF00
            """)
    void aTriangleShowsItsOwnPropertyAndTheOtherTheObjects(String property, String left, String right, String top)
            throws IOException {
        Model model = with(property);
        assertThat(List.of(colorAt(model, 2, 1), colorAt(model, 7, 1), colorAt(model, 7.5, 6), colorAt(model, 1, 7)))
                .containsExactly(left, right, top, "FF0000");
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void materialsKeepTheirNamesAndDisplayProperties() throws IOException {
        assertThat(with("p1='1'").materials())
                .extracting(material -> material.name() + " " + material.metallic() + " " + material.roughness())
                .containsExactly("Blue 1.0 0.25", "Red 0.0 1.0");
    }

    @Test
    void whatIsMissingIsAWarning() throws IOException {
        assertThat(with("pid='3' p1='2'").warnings()).singleElement(STRING).contains("1 reference", "leads nowhere");
        Model model = load(part(RESOURCES + "<object id='1' pid='9' pindex='0'>" + square("", "") + "</object>"));
        assertThat(model.missingTextures()).singleElement(STRING).contains("b.png");
        assertThat(colorAt(model, 2, 1)).isEqualTo("0000FF");
    }
}
