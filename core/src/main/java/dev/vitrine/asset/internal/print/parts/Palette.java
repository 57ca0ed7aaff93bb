package dev.vitrine.asset.internal.print.parts;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.scene.MaterialLayers;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.Rgba;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The materials of one model, each made once. */
public final class Palette {
    /** The colour of what has none. */
    public static final Rgba GREY = MeshData.plainMaterial(false).baseColor();

    private final PbrMaterial plain = MeshData.plainMaterial(false);
    private final Map<Recipe, PbrMaterial> made = new HashMap<>();
    private final ModelBuilder model;

    /** How a surface reflects. A {@code specular} colour stands for the specular-glossiness model. */
    public record Gloss(
            double metallic, double roughness, @Nullable Rgba specular) {
        public static final Gloss MATTE = new Gloss(0, 0.9, null);
    }

    private record Recipe(String name, Rgba color, @Nullable MaterialTexture texture, Gloss gloss, boolean clear) {}

    public Palette(ModelBuilder model) {
        this.model = model;
    }

    public PbrMaterial plain() {
        return plain;
    }

    /** Returns a material of one colour. Without a name, it is called by that colour. */
    public PbrMaterial colored(String name, Rgba color, Gloss gloss) {
        return made.computeIfAbsent(new Recipe(name, color, null, gloss, color.alpha() < 1), this::make);
    }

    /** Returns a white material for vertex colours and, if there is one, a texture. */
    public PbrMaterial white(String name, @Nullable MaterialTexture texture, Gloss gloss, boolean clear) {
        return made.computeIfAbsent(new Recipe(name, Rgba.WHITE, texture, gloss, clear), this::make);
    }

    private PbrMaterial make(Recipe recipe) {
        model.reserveMemory(2L * MemoryBudget.NODE_BYTES);
        String name = recipe.name.isEmpty() ? "#%06X".formatted(recipe.color.toArgb() & 0xffffff) : recipe.name;
        var material = new PbrMaterial(name)
                .setDoubleSided(true)
                .setBaseColor(recipe.color)
                .setTexture(PbrMaterial.Slot.BASE_COLOR, recipe.texture)
                .setAlphaMode(recipe.clear ? PbrMaterial.AlphaMode.BLEND : PbrMaterial.AlphaMode.OPAQUE)
                .setMetallic(recipe.gloss.metallic)
                .setRoughness(recipe.gloss.roughness);
        Rgba specular = recipe.gloss.specular;
        // With an index of refraction of 0, a surface reflects just its specular colour head on.
        return specular == null
                ? material
                : material.setLayers(
                        MaterialLayers.NONE.withIor(0).withSpecular(new MaterialLayers.Specular(1, specular)));
    }
}
