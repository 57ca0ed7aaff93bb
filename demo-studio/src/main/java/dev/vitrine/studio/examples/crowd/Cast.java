package dev.vitrine.studio.examples.crowd;

import dev.vitrine.texture.TextureData;
import java.util.ArrayList;
import java.util.List;

/** The people that a crowd is drawn from, and the layers of their texture array, of which the first is white. */
record Cast(List<Figure> figures, List<TextureData> layers) {
    /**
     * One body.
     *
     * @param outfits for each outfit, the dressed body's levels of detail, finest first
     * @param skins the layers that may stand for its skin
     */
    record Figure(Rig rig, List<Rig.Gait> gaits, List<List<Skinned>> outfits, List<Integer> skins) {}

    /** Makes three bodies with three skins, three outfits and four clips each. */
    static Cast generate() {
        List<TextureData> layers = new ArrayList<>(List.of(Faces.white(Faces.SIDE)));
        List<Figure> figures = new ArrayList<>();
        for (int body = 0; body < Anatomy.BUILDS.size(); body++) {
            Anatomy.Build build = Anatomy.BUILDS.get(body);
            var rig = new Rig(Anatomy.skeleton(build), node -> true);
            List<Integer> skins = new ArrayList<>();
            List<List<Skinned>> outfits = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                skins.add(layers.size());
                layers.add(Faces.paint(3 * i + body));
                outfits.add(Tailor.levels(rig, build, 3 * body + i));
            }
            figures.add(
                    new Figure(rig, Strides.clips(rig).stream().map(rig::gait).toList(), outfits, skins));
        }
        return new Cast(figures, layers);
    }
}
