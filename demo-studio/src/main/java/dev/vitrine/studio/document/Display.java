package dev.vitrine.studio.document;

import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.Shading;

/** How a scene is being looked at. It is saved with the scene, but changing it is no edit. */
public record Display(Shading shading, EdgeStyle edges, boolean ambientOcclusion, LengthUnit unit) {
    public static final Display DEFAULT = new Display(Shading.PBR, EdgeStyle.NONE, false, LengthUnit.METER);

    public Display withShading(Shading next) {
        return new Display(next, edges, ambientOcclusion, unit);
    }

    public Display withEdges(EdgeStyle next) {
        return new Display(shading, next, ambientOcclusion, unit);
    }

    public Display withAmbientOcclusion(boolean next) {
        return new Display(shading, edges, next, unit);
    }

    public Display withUnit(LengthUnit next) {
        return new Display(shading, edges, ambientOcclusion, next);
    }
}
