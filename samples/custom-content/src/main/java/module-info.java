/** A kind of content of one's own: a molecule of ray-cast spheres. */
module dev.vitrine.samples.content {
    requires dev.vitrine.swing;

    provides dev.vitrine.render.RenderFeature with
            dev.vitrine.samples.content.MoleculeFeature;
}
