package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.internal.print.parts.Surface;
import java.util.Map;
import java.util.Optional;

/** Works out the one material that release 0.1 gave a mesh, by which saved scenes name it. */
final class FormerMaterials {
    private final String first;

    FormerMaterials(ModelPart root) {
        Map<Integer, PropertyGroup> groups = root.properties.all();
        first = groups.keySet().stream()
                .flatMap(id -> name(groups, id, 0).stream())
                .findFirst()
                .orElse("default");
    }

    /** It took the object's base material, or else that of the last triangle to have one, or else the file's first. */
    Surface.FormerMaterial of(ObjectResource object, MeshResource mesh) {
        Map<Integer, PropertyGroup> groups = object.part.properties.all();
        PropertyGroup own = groups.get(object.property.group());
        boolean colored = own != null && own.kind.equals("colorgroup");
        Optional<String> name = name(groups, object.property.group(), object.property.first());
        for (int i = mesh.properties().size() - 1; i >= 0 && (name.isEmpty() || !colored); i--) {
            PropertyRef stated = mesh.property(i);
            PropertyGroup group = groups.get(stated.group());
            colored |= group != null && group.kind.equals("colorgroup");
            name = name.isPresent() ? name : name(groups, stated.group(), stated.first());
        }
        return new Surface.FormerMaterial(name.orElse(first), colored);
    }

    /** Returns what it called an entry of a group, if it made a material of that. */
    private static Optional<String> name(Map<Integer, PropertyGroup> groups, int id, int index) {
        PropertyGroup group = groups.get(id);
        if (group == null) {
            return Optional.empty();
        }
        return switch (group.kind) {
            case "texture2d" -> Optional.of(String.valueOf(id));
            case "texture2dgroup" -> Optional.of(group.get("texid"));
            case "basematerials" ->
                index < 0 || index >= group.entries.size()
                        ? Optional.empty()
                        : Optional.of(group.entries.get(index).getOrDefault("name", ""))
                                .map(name -> "id" + id + "_" + (name.isEmpty() ? "basemat_" + index : name));
            default -> Optional.empty();
        };
    }
}
