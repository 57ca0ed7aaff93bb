package dev.vitrine.studio.document;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A model file in a scene, and its edits. A part's finish wins over its material's, and that over the model's.
 *
 * @param id tells it from the scene's other models; it is not saved
 * @param bytes the file's size when last seen, by which it is known if it moves; 0 if unknown
 * @param scene which of the file's scenes shows; {@code null} for its default
 * @param variant which of its material variants shows; {@code null} for none
 */
public record ModelEntry(
        int id,
        Path file,
        long bytes,
        @Nullable Name scene,
        @Nullable Name variant,
        Finish finish,
        Map<Name, Finish> materials,
        Map<PartPath, PartEdit> parts) {
    /** Drops the edits that change nothing, so that equal scenes are equal values. */
    public ModelEntry {
        materials = without(materials, Finish.NONE);
        parts = without(parts, PartEdit.NONE);
    }

    private static <K, V> Map<K, V> without(Map<K, V> all, V nothing) {
        Map<K, V> kept = new LinkedHashMap<>(all);
        kept.values().removeIf(nothing::equals);
        return Collections.unmodifiableMap(kept);
    }

    public static ModelEntry of(int id, Path file) {
        return new ModelEntry(id, file, 0, null, null, Finish.NONE, Map.of(), Map.of());
    }

    public String name() {
        return Name.oneLine(String.valueOf(file.getFileName()));
    }

    public ModelEntry withFile(Path next, long size) {
        return new ModelEntry(id, next, size, scene, variant, finish, materials, parts);
    }

    public ModelEntry withChoices(@Nullable Name nextScene, @Nullable Name nextVariant) {
        return new ModelEntry(id, file, bytes, nextScene, nextVariant, finish, materials, parts);
    }

    public ModelEntry withParts(Collection<PartPath> paths, BiFunction<PartPath, PartEdit, PartEdit> change) {
        Map<PartPath, PartEdit> next = new LinkedHashMap<>(parts);
        paths.forEach(path -> next.put(path, change.apply(path, parts.getOrDefault(path, PartEdit.NONE))));
        return new ModelEntry(id, file, bytes, scene, variant, finish, materials, next);
    }

    /** Sets values for the whole model, and takes them from its materials and parts, which would hide them. */
    public ModelEntry paintAll(Finish paint) {
        Map<Name, Finish> next = new LinkedHashMap<>(materials);
        next.replaceAll((name, own) -> own.without(paint));
        return withFinishes(paint.over(finish), next).strip(path -> true, paint);
    }

    /** Sets values for a material, and takes them from the parts that use it. */
    public ModelEntry paintMaterial(Name material, Predicate<PartPath> usesIt, Finish paint) {
        return withMaterial(material, paint.over(materials.getOrDefault(material, Finish.NONE)))
                .strip(usesIt, paint);
    }

    /** Sets values for parts, and takes them from those below. */
    public ModelEntry paintParts(Set<PartPath> paths, Finish paint) {
        return withParts(paths, (path, edit) -> edit.withFinish(paint.over(edit.finish())))
                .strip(path -> path.isBelowAny(paths), paint);
    }

    public ModelEntry withMaterial(Name material, Finish own) {
        Map<Name, Finish> next = new LinkedHashMap<>(materials);
        next.put(material, own);
        return withFinishes(finish, next);
    }

    /** Takes all finishes from parts, and from those below them. */
    public ModelEntry unpaintParts(Set<PartPath> paths) {
        return withParts(
                parts.keySet(),
                (path, edit) -> paths.contains(path) || path.isBelowAny(paths) ? edit.withFinish(Finish.NONE) : edit);
    }

    public ModelEntry unpaintAll() {
        return withFinishes(Finish.NONE, Map.of()).unpaintParts(Set.of(PartPath.ROOT));
    }

    private ModelEntry withFinishes(Finish all, Map<Name, Finish> each) {
        return new ModelEntry(id, file, bytes, scene, variant, all, each, parts);
    }

    private ModelEntry strip(Predicate<PartPath> which, Finish paint) {
        return withParts(
                parts.keySet(),
                (path, edit) -> which.test(path) ? edit.withFinish(edit.finish().without(paint)) : edit);
    }
}
