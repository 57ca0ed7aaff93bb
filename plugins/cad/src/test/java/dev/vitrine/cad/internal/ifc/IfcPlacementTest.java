package dev.vitrine.cad.internal.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class IfcPlacementTest {
    @Test
    void aGridPlacesAProductWhereItsOffsetAxesCross() throws IOException {
        var ifc = new IfcText();
        String axis = "IFCGRIDAXIS($,%s,%s)";
        String north = ifc.add(axis, ifc.add("IFCPOLYLINE((%s,%s))", ifc.point(4, 1), ifc.point(4, 9)), ".T.");
        String west = ifc.add(axis, ifc.add("IFCPOLYLINE((%s,%s))", ifc.point(-9, 8), ifc.point(9, 8)), ".F.");
        String ring = ifc.add(axis, ifc.add("IFCCIRCLE(%s,5.)", ifc.origin), ".T.");
        ifc.rooted("IFCGRID", "$,$,$,%s,$,(%s),(%s,%s),$", ifc.place("$", 100, 0, 0), north, west, ring);
        String crossing = "IFCVIRTUALGRIDINTERSECTION((%s,%s),(%s))";
        ifc.product(
                "IFCCOLUMN",
                "Straight",
                ifc.add("IFCGRIDPLACEMENT(%s,$)", ifc.add(crossing, north, west, "1.,2.,3.")),
                ifc.box(2, 1, 1));
        ifc.product(
                "IFCCOLUMN",
                "Round",
                ifc.add("IFCGRIDPLACEMENT(%s,%s)", ifc.add(crossing, ring, north, "0.,0."), ifc.direction(1, 0)),
                ifc.box(2, 1, 1));
        Model model = ifc.load();
        assertThat(Shown.box(Shown.node(model, "Straight")))
                .containsExactly(new double[] {102.5, 5, 3, 103.5, 7, 4}, within(1e-5));
        assertThat(Shown.box(Shown.node(model, "Round")))
                .containsExactly(new double[] {103, 2.5, 0, 105, 3.5, 1}, within(1e-5));
    }

    @Test
    void aProductStandsBesideItsAlignment() throws IOException {
        var ifc = new IfcText("IFC4X3_ADD2", "$");
        String road = ifc.add("IFCPOLYLINE((%s,%s))", ifc.point(0, 0, 0), ifc.point(0, 100, 0));
        String station = ifc.add("IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(40.),3.,1.,$,%s)", road);
        String placement = ifc.add(
                "IFCLINEARPLACEMENT(%s,%s,$)",
                ifc.place("$", 1000, 0, 0), ifc.add("IFCAXIS2PLACEMENTLINEAR(%s,$,$)", station));
        ifc.product("IFCSIGN", "Sign", placement, ifc.box(2, 1, 1));
        assertThat(Shown.box(ifc.load().root()))
                .containsExactly(new double[] {996.5, 39, 1, 997.5, 41, 2}, within(1e-5));
    }

    @Test
    void feetBecomeMetres() throws IOException {
        var ifc = new IfcText();
        ifc.product("IFCWALL", "Wall", ifc.place("$", 10, 0, 0), ifc.box(20, 20, 10));
        String foot = ifc.add(
                "IFCCONVERSIONBASEDUNIT(*,.LENGTHUNIT.,'FOOT',%s)",
                ifc.add(
                        "IFCMEASUREWITHUNIT(IFCRATIOMEASURE(304.8),%s)",
                        ifc.add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)")));
        Model model = IfcText.load(
                "a.ifc",
                ifc.text()
                        .replaceFirst("ASSIGNMENT\\(\\(#\\d+", "ASSIGNMENT((" + foot)
                        .getBytes(StandardCharsets.UTF_8));
        assertThat(Shown.box(model.root()))
                .containsExactly(new double[] {0, -3.048, 0, 6.096, 3.048, 3.048}, within(1e-6));
    }

    /** The map coordinate is in the site's placement, the wall's, or the wall's points, under a site that is turned at will. */
    @Test
    void mapCoordinatesKeepTheirDigitsWhereverTheyAreWritten() throws IOException {
        var random = new Random(5);
        for (int round = 0; round < 12; round++) {
            double unit = round % 2 == 0 ? 1 : 1000;
            var ifc = new IfcText("IFC4", unit == 1 ? "$" : ".MILLI.");
            double angle = 2 * Math.PI * random.nextDouble();
            double[] x = new double[3];
            x[round % 3] = unit * (5_000_000 + random.nextDouble());
            String sitePlace = ifc.add(
                    "IFCLOCALPLACEMENT($,%s)",
                    ifc.add(
                            "IFCAXIS2PLACEMENT3D(%s,$,%s)",
                            ifc.point(x[0], 0, 0), ifc.direction(Math.cos(angle), Math.sin(angle), 0)));
            String triangle = ifc.face(new double[] {x[2], 0, 0, x[2] + 0.05 * unit, 0, 0, x[2], 0, 0.05 * unit});
            ifc.contain(
                    ifc.product("IFCSITE", "Site", sitePlace),
                    ifc.product("IFCWALL", "Wall", ifc.place(sitePlace, x[1], 0, 0), ifc.surfaceModel(triangle)));
            SceneNode wall = Shown.node(ifc.load(), "Wall");
            double along = (x[1] + x[2]) / unit + 0.025;
            Vector3d centre = wall.bounds().center(new Vector3d());
            assertThat(centre.distance(x[0] / unit + along * Math.cos(angle), 0.025, -along * Math.sin(angle)))
                    .as("round %d", round)
                    .isLessThan(1e-5);
            assertThat(Shown.of(wall).area()).isCloseTo(0.00125, withinPercentage(0.01));
        }
    }
}
