package dev.vitrine.document.internal.state;

import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.PropertyColoring;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A model file in a scene, and its edits. A part's override wins over its material's, and that over the model's.
 *
 * @param id tells it from the scene's other models; it is not saved
 * @param bytes the file's size when last seen, by which it is known if it moves; 0 if unknown
 * @param scene which of the file's scenes shows; {@code null} for its default
 * @param variant which of its material variants shows; {@code null} for none
 * @param coloring the property that it is coloured by, if any
 * @param migrated whether parts and materials have the names of a reader that has replaced the first release's
 */
public record ModelEntry(
        int id,
        Path file,
        long bytes,
        @Nullable IndexedName scene,
        @Nullable IndexedName variant,
        MaterialOverride override,
        Map<IndexedName, MaterialOverride> materials,
        Map<PartPath, PartEdit> parts,
        @Nullable PropertyColoring coloring,
        boolean migrated) {
    /** Drops the edits that change nothing, so that equal scenes are equal values. */
    public ModelEntry {
        materials = without(materials, MaterialOverride.NONE);
        parts = without(parts, PartEdit.NONE);
    }

    private static <K, V> Map<K, V> without(Map<K, V> all, V nothing) {
        Map<K, V> kept = new LinkedHashMap<>(all);
        kept.values().removeIf(nothing::equals);
        return Collections.unmodifiableMap(kept);
    }

    public static ModelEntry of(int id, Path file) {
        return new ModelEntry(id, file, 0, null, null, MaterialOverride.NONE, Map.of(), Map.of(), null, false);
    }

    public String name() {
        return IndexedName.oneLine(String.valueOf(file.getFileName()));
    }

    public ModelEntry withFile(Path next, long size) {
        return new ModelEntry(id, next, size, scene, variant, override, materials, parts, coloring, migrated);
    }

    public ModelEntry migratedTo(Map<IndexedName, MaterialOverride> newMaterials, Map<PartPath, PartEdit> newParts) {
        return new ModelEntry(id, file, bytes, scene, variant, override, newMaterials, newParts, coloring, true);
    }

    public ModelEntry unmigrated() {
        return new ModelEntry(id, file, bytes, scene, variant, override, materials, parts, coloring, false);
    }

    /** Returns whether the first release would misread its edits. */
    public boolean hasMigratedEdits() {
        return migrated
                && (!materials.isEmpty() || parts.keySet().stream().anyMatch(path -> !path.equals(PartPath.ROOT)));
    }

    public ModelEntry withChoices(@Nullable IndexedName nextScene, @Nullable IndexedName nextVariant) {
        return new ModelEntry(id, file, bytes, nextScene, nextVariant, override, materials, parts, coloring, migrated);
    }

    public ModelEntry withColoring(@Nullable PropertyColoring next) {
        return new ModelEntry(id, file, bytes, scene, variant, override, materials, parts, next, migrated);
    }

    /** Returns whether it is coloured by a property, or any part has an appearance. */
    public boolean hasAppearance() {
        return coloring != null
                || parts.values().stream().anyMatch(edit -> !edit.appearance().equals(NodeAppearance.NONE));
    }

    /** Changes the appearances of parts, and of the edited parts below them. */
    public ModelEntry withAppearancesFrom(Set<PartPath> paths, UnaryOperator<NodeAppearance> change) {
        return withParts(
                parts.keySet(),
                (path, edit) -> paths.contains(path) || path.isBelowAny(paths)
                        ? edit.withAppearance(change.apply(edit.appearance()))
                        : edit);
    }

    /** Returns what a part inherits from the edits above it. */
    public NodeAppearance appearanceAbove(PartPath path) {
        NodeAppearance sum = NodeAppearance.NONE;
        for (int depth = 0; depth < path.steps().size(); depth++) {
            sum = parts.getOrDefault(new PartPath(path.steps().subList(0, depth)), PartEdit.NONE)
                    .appearance()
                    .over(sum);
        }
        return sum;
    }

    public ModelEntry withParts(Collection<PartPath> paths, BiFunction<PartPath, PartEdit, PartEdit> change) {
        Map<PartPath, PartEdit> next = new LinkedHashMap<>(parts);
        paths.forEach(path -> next.put(path, change.apply(path, parts.getOrDefault(path, PartEdit.NONE))));
        return new ModelEntry(id, file, bytes, scene, variant, override, materials, next, coloring, migrated);
    }

    /** Sets values for the whole model, and takes them from its materials and parts, which would hide them. */
    public ModelEntry overrideAll(MaterialOverride values) {
        Map<IndexedName, MaterialOverride> next = new LinkedHashMap<>(materials);
        next.replaceAll((name, own) -> own.without(values));
        return withOverrides(values.over(override), next).strip(path -> true, values);
    }

    /** Sets values for materials, and takes them from the parts that use one of them. */
    public ModelEntry overrideMaterials(Set<IndexedName> names, Predicate<PartPath> usesOne, MaterialOverride values) {
        return withMaterials(names, values::over).strip(usesOne, values);
    }

    /** Sets values for parts, and takes them from those below. */
    public ModelEntry overrideParts(Set<PartPath> paths, MaterialOverride values) {
        return withParts(paths, (path, edit) -> edit.withMaterial(values.over(edit.material())))
                .strip(path -> path.isBelowAny(paths), values);
    }

    public ModelEntry withMaterials(Set<IndexedName> names, UnaryOperator<MaterialOverride> change) {
        Map<IndexedName, MaterialOverride> next = new LinkedHashMap<>(materials);
        names.forEach(name -> next.put(name, change.apply(materials.getOrDefault(name, MaterialOverride.NONE))));
        return withOverrides(override, next);
    }

    /** Takes all overrides from parts, and from those below them. */
    public ModelEntry resetParts(Set<PartPath> paths) {
        return withParts(
                parts.keySet(),
                (path, edit) -> paths.contains(path) || path.isBelowAny(paths)
                        ? edit.withMaterial(MaterialOverride.NONE)
                        : edit);
    }

    public ModelEntry resetAll() {
        return withOverrides(MaterialOverride.NONE, Map.of()).resetParts(Set.of(PartPath.ROOT));
    }

    private ModelEntry withOverrides(MaterialOverride all, Map<IndexedName, MaterialOverride> each) {
        return new ModelEntry(id, file, bytes, scene, variant, all, each, parts, coloring, migrated);
    }

    private ModelEntry strip(Predicate<PartPath> which, MaterialOverride values) {
        return withParts(
                parts.keySet(),
                (path, edit) ->
                        which.test(path) ? edit.withMaterial(edit.material().without(values)) : edit);
    }
}
