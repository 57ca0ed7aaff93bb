package dev.vitrine.asset.internal.print.amf;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.print.parts.Finish;
import dev.vitrine.asset.internal.print.parts.Palette;
import dev.vitrine.asset.internal.print.parts.Surface;
import dev.vitrine.asset.internal.print.parts.SurfaceSplitter;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.Rgba;
import java.util.List;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** Colours a volume. A triangle's own colour counts most, then a vertex's, the volume's, the object's, the material's. */
record AmfSurfaces(AmfMaterials materials, Palette palette, ModelBuilder model, Faults faults) {
    List<Surface> of(AmfObject object, AmfObject.Volume volume) {
        model.progress(ImportMonitor.PARSED);
        String place = "in object " + object.id;
        int[] valid = object.vertices.validTriangles(
                volume.corners, 0, volume.corners.size() / 3, () -> faults.add(Fault.BAD_TRIANGLE, place));
        var surfaces = new SurfaceSplitter(object.vertices.mesh(volume.corners, valid));
        Rgba stated = volume.description.color != null ? volume.description.color : object.description.color;
        Rgba color = stated != null ? stated : materials.color(volume.material);
        var whole = new Finish(
                color == null
                        ? palette.plain()
                        : palette.colored(
                                stated == null ? materials.name(volume.material) : "", color, Palette.Gloss.MATTE));
        boolean varied = !object.vertexColors.isEmpty() || !volume.colors.isEmpty();
        for (int i = 0; i < valid.length; i++) {
            AmfObject.TextureMap map = volume.maps.get(valid[i]);
            MaterialTexture texture =
                    map == null ? null : materials.texture(map.textures()).orElse(null);
            Finish[] corners = {whole, whole, whole};
            for (int corner = 0; corner < 3; corner++) {
                if (map != null && texture != null) {
                    Vector2f uv = map.uvs().get(corner);
                    corners[corner] = new Finish(white("texture", texture), Rgba.WHITE, uv.x, uv.y);
                } else if (varied) {
                    Rgba ofVertex = object.vertexColors.getOrDefault(
                            volume.corners.get(valid[i] * 3 + corner),
                            whole.material().baseColor());
                    corners[corner] = new Finish(
                            white("vertex colors", null), volume.colors.getOrDefault(valid[i], ofVertex), 0, 0);
                }
            }
            surfaces.add(i, corners[0], corners[1], corners[2]);
        }
        return surfaces.build(new Surface.FormerMaterial("default", true), model);
    }

    private PbrMaterial white(String name, @Nullable MaterialTexture texture) {
        return palette.white(name, texture, Palette.Gloss.MATTE, false);
    }
}
