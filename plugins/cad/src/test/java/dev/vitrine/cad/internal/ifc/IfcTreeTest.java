package dev.vitrine.cad.internal.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.document.SceneDocument;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.PbrMaterial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IfcTreeTest {
    @TempDir
    Path folder;

    @Test
    void productsHangInTheSpatialTreeUnderTheNamesThatPeopleGave() throws IOException {
        var ifc = new IfcText();
        String site = ifc.product("IFCSITE", "Plot", "$");
        String storey = ifc.product("IFCBUILDINGSTOREY", "First", ifc.place("$", 0, 0, 3));
        String room = ifc.product("IFCSPACE", "Room", "$", ifc.box(50, 50, 50));
        String wall = ifc.wall("Wall", ifc.box(4, 1, 3));
        String stair = ifc.product("IFCSTAIR", "", "$");
        ifc.aggregate(ifc.project, site);
        ifc.aggregate(site, storey);
        ifc.aggregate(storey, room);
        ifc.contain(storey, wall, stair);
        ifc.aggregate(stair, ifc.product("IFCSTAIRFLIGHT", "Flight", "$", ifc.box(1, 1, 1)));
        ifc.contain(
                room,
                ifc.product("IFCFURNITURE", "Desk", "$", ifc.box(1, 1, 1)),
                ifc.product("IFCVENDORTHING", "Thing", ifc.place("$", 0, 0, 0), ifc.box(1, 1, 1)));
        ifc.open(wall, "$", ifc.box(1, 2, 2));
        ifc.wall("Stray", ifc.box(1, 1, 1));
        ifc.product("IFCDISTRIBUTIONPORT", "Port", "$");
        Model model = ifc.load();
        assertThat(Shown.outline(model.root()))
                .isEqualTo("Plot(First(-Room Wall(-Opening) IfcStair(Flight) Desk Thing)) Stray");
        assertThat(Shown.node(model, "Wall").id()).isEqualTo("id" + wall.substring(1));
        assertThat(Shown.node(model, "Desk").properties()).contains(new NodeProperty("", "Space", "Room"));
        assertThat(Shown.box(model.root())).containsExactly(new double[] {-2, -0.5, 0, 2, 0.5, 3}, within(1e-6));
        assertThat(model.details()).containsEntry("elements", 5L);
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void anElementHasItsOwnPropertiesAndThoseOfItsType() throws IOException {
        var ifc = new IfcText("IFC4", ".MILLI.");
        String wall = ifc.wall("T\\X2\\00FC\\X0\\r", ifc.box(4000, 200, 3000));
        String single = "IFCPROPERTYSINGLEVALUE('%s',$,%s,$)";
        String ofType = ifc.rooted(
                "IFCPROPERTYSET",
                "'Common',$,(%s,%s)",
                ifc.add(single, "Fire", "IFCLABEL('F30')"),
                ifc.add(single, "Layers", "IFCINTEGER(2)"));
        ifc.relate(
                "IFCRELDEFINESBYTYPE",
                ifc.rooted("IFCWALLTYPE", "'Party wall',$,$,(%s),$,$,$,.SOLIDWALL.", ofType),
                wall);
        String perKelvin = ifc.add(
                "IFCDERIVEDUNIT((%s,%s),.USERDEFINED.,$)",
                ifc.add("IFCDERIVEDUNITELEMENT(%s,1)", ifc.add("IFCSIUNIT(*,.POWERUNIT.,.KILO.,.WATT.)")),
                ifc.add("IFCDERIVEDUNITELEMENT(%s,-2)", ifc.add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)")));
        String own = ifc.rooted(
                "IFCPROPERTYSET",
                "'Common',$,(%s,%s,%s,%s,%s)",
                ifc.add(single, "Fire", "IFCLABEL('F90')"),
                ifc.add(single, "Sill", "IFCPOSITIVELENGTHMEASURE(900.)"),
                ifc.add("IFCPROPERTYSINGLEVALUE('Gain',$,IFCREAL(0.5),%s)", perKelvin),
                ifc.add("IFCPROPERTYENUMERATEDVALUE('Status',$,(IFCLABEL('NEW'),IFCLABEL('OTHER')),$)"),
                ifc.add("IFCCOMPLEXPROPERTY('Load',$,'use',(%s))", ifc.add(single, "Bears", "IFCBOOLEAN(.T.)")));
        ifc.relate("IFCRELDEFINESBYPROPERTIES", own, wall);
        ifc.relate(
                "IFCRELDEFINESBYPROPERTIES",
                ifc.rooted("IFCELEMENTQUANTITY", "'Qto',$,$,(%s)", ifc.add("IFCQUANTITYAREA('Side',$,$,12.,$)")),
                wall);
        String layer = "IFCMATERIALLAYER(%s,%s,$)";
        ifc.relate(
                "IFCRELASSOCIATESMATERIAL",
                ifc.add(
                        "IFCMATERIALLAYERSET((%s,%s),$)",
                        ifc.add(layer, ifc.add("IFCMATERIAL('Brick')"), 185.0),
                        ifc.add(layer, ifc.add("IFCMATERIAL('Plaster')"), 15.0)),
                wall);
        ifc.add(
                "IFCMAPCONVERSION(%s,%s,4.5E8,5.4E9,0.,$,$,$)",
                ifc.context, ifc.add("IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,$)"));
        Model model = ifc.load();
        assertThat(Shown.node(model, "Tür").properties())
                .containsExactly(
                        new NodeProperty("", "Class", "IfcWall"),
                        new NodeProperty("", "GlobalId", "id" + wall.substring(1)),
                        new NodeProperty("", "Name", "Tür"),
                        new NodeProperty("", "Type", "Party wall"),
                        new NodeProperty("Materials", "Material 1", "Brick"),
                        new NodeProperty("Materials", "Material 1 thickness", 185.0, "mm"),
                        new NodeProperty("Materials", "Material 2", "Plaster"),
                        new NodeProperty("Materials", "Material 2 thickness", 15.0, "mm"),
                        new NodeProperty("Common", "Fire", "F90"),
                        new NodeProperty("Common", "Sill", 900.0, "mm"),
                        new NodeProperty("Common", "Gain", 0.5, "kW/m²"),
                        new NodeProperty("Common", "Status", "NEW, OTHER"),
                        new NodeProperty("Common", "Load.Bears", true),
                        new NodeProperty("Common", "Layers", 2L),
                        new NodeProperty("Qto", "Side", 12.0, "m²"));
        assertThat(model.root().properties())
                .contains(
                        new NodeProperty("", "Name", "Project"),
                        new NodeProperty("MapConversion", "TargetCRS", "EPSG:25832"),
                        new NodeProperty("MapConversion", "Northings", 5.4e9, "mm"));
        assertThat(Shown.box(model.root())).containsExactly(new double[] {-2, -0.1, 0, 2, 0.1, 3}, within(1e-6));
    }

    @Test
    void theNearestStyleWins() throws IOException {
        var ifc = new IfcText();
        String map = ifc.map(
                ifc.styled(
                        ifc.box(1, 1, 1),
                        ifc.add(
                                "IFCPRESENTATIONSTYLEASSIGNMENT((IFCNULLSTYLE(.NULL.),%s))",
                                ifc.style("Glass", "0.,0.,1.", 0.6))),
                ifc.box(2, 2, 1));
        String painted = ifc.wall("Painted", ifc.styled(ifc.mapped(map, 0, 0, 0), ifc.style("Paint", "1.,0.,0.", 0)));
        String typed = ifc.wall("Typed", ifc.mapped(map, 0, 0, 0));
        String brick = ifc.add("IFCMATERIAL('Brick')");
        String look = ifc.add(
                "IFCSTYLEDREPRESENTATION(%s,$,$,(%s))",
                ifc.context, ifc.add("IFCSTYLEDITEM($,(%s),$)", ifc.style("Clay", "0.8,0.4,0.2", 0)));
        ifc.add("IFCMATERIALDEFINITIONREPRESENTATION($,$,(%s),%s)", look, brick);
        String type = ifc.rooted("IFCWALLTYPE", "'Type',$,$,$,$,$,$,$");
        ifc.relate("IFCRELDEFINESBYTYPE", type, painted, typed);
        ifc.relate("IFCRELASSOCIATESMATERIAL", brick, type);
        ifc.wall("Bare", ifc.box(1, 1, 1), ifc.box(1, 2, 3));
        Model model = ifc.load();
        assertThat(Shown.outline(model.root())).isEqualTo("Painted(Glass Paint) Typed(Glass Clay) Bare");
        assertThat(model.materials())
                .extracting(PbrMaterial::name, material -> material.baseColor().toArgb(), PbrMaterial::alphaMode)
                .contains(
                        tuple("Glass", 0x660000ff, PbrMaterial.AlphaMode.BLEND),
                        tuple("Paint", 0xffff0000, PbrMaterial.AlphaMode.OPAQUE),
                        tuple("Clay", 0xffcc6633, PbrMaterial.AlphaMode.OPAQUE));
        assertThat(Shown.node(model, "Clay").geometry())
                .isSameAs(Shown.node(model, "Paint").geometry());
    }

    @Test
    void aFileOfSpacesAloneShowsThem() throws IOException {
        var ifc = new IfcText("Ifc4x3_Add2", "$");
        ifc.product("IFCSPACE", "Room", "$", ifc.box(5, 5, 3));
        Model model = ifc.load();
        assertThat(Shown.outline(model.root())).isEqualTo("Room");
        assertThat(model.warnings()).singleElement().asString().contains("only spaces");
        assertThat(model.details()).containsEntry("schema", "IFC4X3").containsEntry("elements", 0L);
    }

    @Test
    void facesTakeTheirIndexedColours() throws IOException {
        var ifc = new IfcText();
        String set = ifc.add(
                "IFCTRIANGULATEDFACESET(%s,$,$,((1,2,3),(1,3,4)),$)",
                ifc.add("IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(1.,1.,0.),(0.,1.,0.)))"));
        ifc.add("IFCINDEXEDCOLOURMAP(%s,$,%s,(2,1))", set, ifc.add("IFCCOLOURRGBLIST(((1.,0.,0.),(0.,1.,0.)))"));
        ifc.wall("Flag", set);
        Geometry flag = Objects.requireNonNull(Shown.node(ifc.load(), "Flag").geometry());
        assertThat(List.of(0, 1, 2, 3, 4, 5))
                .map(corner -> flag.colors().get(4 * flag.indices().get(corner) + 1))
                .as("green")
                .containsExactly(1f, 1f, 1f, 0f, 0f, 0f);
    }

    @Test
    void aSavedEditToOneItemOrOneMaterialLandsOnIt() throws IOException {
        var ifc = new IfcText("IFC2X3", ".MILLI.");
        String site = ifc.product("IFCSITE", "Jo''s plot", "$");
        String glass = ifc.styled(ifc.box(900, 10, 900), ifc.style("Clear glass", "0.,0.,1.", 0));
        String window = ifc.product(
                "IFCWINDOW",
                "Bay 1",
                ifc.place("$", 5000, 0, 0),
                ifc.mapped(ifc.map(ifc.box(1000, 50, 50), ifc.box(50, 50, 1000), glass), 0, 0, 0));
        ifc.aggregate(ifc.project, site);
        ifc.contain(site, window);
        Files.writeString(folder.resolve("a.ifc"), ifc.text());
        Path scene =
                Files.writeString(folder.resolve("a.vitrine"), """
                {"format": "vitrine-scene", "version": 1, "models": [{"file": "a.ifc",
                 "materials": [{"material": "Clearglass", "color": "#00ff00"}],
                 "parts": [{"path": ["IfcSite_Jo''splot_id%s", "IfcWindow_Bay1_id%s", "IfcMappedItem", {"name": "", "nth": 1}], "visible": false}]}]}
                """.formatted(site.substring(1), window.substring(1)));
        SceneDocument document = SceneDocument.open(scene);
        assertThat(document.warnings()).isEmpty();
        assertThat(Shown.outline(document.world().root())).contains("Bay 1(Window -Window Clear glass)");
        assertThat(document.world().root().subtree())
                .filteredOn(node -> node.name().equals("Clear glass"))
                .map(node -> Objects.requireNonNull(node.material()).baseColor().toArgb())
                .containsExactly(0xff00ff00);
    }
}
