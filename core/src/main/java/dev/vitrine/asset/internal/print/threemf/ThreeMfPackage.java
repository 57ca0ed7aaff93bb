package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.TextureCache;
import dev.vitrine.asset.internal.print.parts.Ancestors;
import dev.vitrine.asset.internal.print.parts.Assembly;
import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.print.parts.Palette;
import dev.vitrine.asset.internal.print.parts.PrintObject;
import dev.vitrine.asset.internal.print.parts.Surface;
import dev.vitrine.asset.internal.print.parts.Values;
import dev.vitrine.asset.internal.print.parts.VolumeKind;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.function.IntFunction;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Follows a package's build to its objects, in whichever parts they lie, and adds them to a model. */
public final class ThreeMfPackage {
    private final ModelBuilder model;
    private final Faults faults = new Faults();
    private final PackageParts parts;
    private final TextureCache pictures;
    private final Map<String, Optional<ModelPart>> modelParts = new HashMap<>();
    private final Map<Use, PrintObject> built = new HashMap<>();
    private final Ancestors ancestors = new Ancestors();
    private final ModelPart root;
    private final SlicerSettings slicer;
    private final MeshSurfaces.Context context;

    /** An object that is printed with two extruders has two sets of surfaces. */
    private record Use(ObjectResource object, int extruder) {}

    private ThreeMfPackage(List<Path> entries, ModelBuilder model) throws IOException {
        this.model = model;
        parts = new PackageParts(entries, model, faults);
        pictures = new TextureCache(model);
        root = modelPart(parts.rootModel()).orElseThrow();
        slicer = new SlicerSettings(parts, faults);
        var palette = new Palette(model);
        context = new MeshSurfaces.Context(
                model, palette, new Filaments(parts, palette, faults), new FormerMaterials(root), faults);
    }

    /** Reads the package that has these files. */
    public static void read(List<Path> entries, ModelBuilder model) throws IOException {
        new ThreeMfPackage(entries, model).addBuild();
    }

    private void addBuild() {
        if (root.build.isEmpty() && parts.keys().stream().anyMatch(name -> name.endsWith(".gcode"))) {
            throw new ImportException(
                    Kind.EMPTY, "it is empty but for sliced G-code; save the slicer's project instead");
        }
        var build = new PrintObject("3MF", "3MF");
        for (Component item : root.build) {
            place(item, root, SlicerSettings.Settings.NONE, 1).ifPresent(build::add);
        }
        Values.unit(Objects.requireNonNullElse(root.unit, ""), faults).ifPresent(model::setUnit);
        model.root().setProperties(root.metadata);
        Assembly.addTo(model, build, faults);
    }

    private Optional<ModelPart> modelPart(String name) {
        return modelParts.computeIfAbsent(PackageParts.key(name), unused -> {
            try {
                return parts.read(
                        name,
                        content -> new ModelPart(name, content, new PropertyGroups(this::picture, faults), faults));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private Optional<TextureData> picture(String name) {
        return pictures.get(
                PackageParts.key(name), name, () -> parts.read(name, content -> FileBytes.wrap(content.readAllBytes()))
                        .orElseThrow(() -> new IOException("it is not in the package")));
    }

    /** Places an object that a part refers to. {@code volume} is what a slicer says of this use. */
    private Optional<PrintObject.Placement> place(
            Component use, ModelPart from, SlicerSettings.Settings volume, int inheritedExtruder) {
        Optional<ModelPart> part = use.path().isEmpty() ? Optional.of(from) : modelPart(use.path());
        ObjectResource resource =
                part.map(found -> found.objects.get(use.objectId())).orElse(null);
        if (resource == null) {
            faults.add(
                    Fault.MISSING_OBJECT,
                    "object " + use.objectId() + (use.path().isEmpty() ? "" : " of " + use.path()));
            return Optional.empty();
        }
        int curaExtruder = resource.curaExtruder();
        int extruder = settings(resource).extruderOr(curaExtruder > 0 ? curaExtruder : inheritedExtruder);
        var key = new Use(resource, volume.extruderOr(extruder));
        PrintObject object = built.get(key);
        if (object == null) {
            object = ancestors.build(resource, resource.label(), () -> build(resource, key.extruder));
            built.put(key, object);
        }
        String name = volume.nameOr(object.name());
        VolumeKind kind = volume.kind() == VolumeKind.PART ? resource.curaKind() : volume.kind();
        Matrix4d transform = new Matrix4d(use.transform()).scale(scale(resource.part, from));
        return Optional.of(new PrintObject.Placement(object, transform, name, use.uuid(), kind.shows(name, faults)));
    }

    /** Returns the length of one part's unit in another's. A part that states none has the root's. */
    private double scale(ModelPart inner, ModelPart outer) {
        return inner.equals(outer) ? 1 : meters(inner) / meters(outer);
    }

    private double meters(ModelPart part) {
        String unit = Objects.requireNonNullElse(part.unit, Objects.requireNonNullElse(root.unit, ""));
        return Values.unit(unit, faults).orElse(ModelUnit.MILLIMETER).meters();
    }

    private SlicerSettings.Settings settings(ObjectResource resource) {
        return resource.part.equals(root) ? slicer.of(resource.id) : SlicerSettings.Settings.NONE;
    }

    private PrintObject build(ObjectResource resource, int extruder) {
        SlicerSettings.Settings settings = settings(resource);
        String formerName = "Object_" + resource.id;
        var object = new PrintObject(settings.nameOr(resource.name.isEmpty() ? formerName : resource.name), formerName)
                .setProperties(resource.metadata);
        // Several volumes may be the same mesh, and then come in the order of the components.
        var volumes = new HashMap<Integer, Queue<SlicerSettings.Settings>>();
        for (SlicerSettings.Settings volume : settings.volumes()) {
            volumes.computeIfAbsent(volume.id(), unused -> new ArrayDeque<>()).add(volume);
        }
        IntFunction<SlicerSettings.Settings> nextVolume = id -> Objects.requireNonNullElse(
                volumes.getOrDefault(id, new ArrayDeque<>()).poll(), SlicerSettings.Settings.NONE);
        MeshResource mesh = resource.mesh;
        if (mesh != null) {
            addMesh(object, resource, mesh, nextVolume.apply(resource.id).extruderOr(extruder));
        }
        for (Component component : resource.components) {
            place(component, resource.part, nextVolume.apply(component.objectId()), extruder)
                    .ifPresent(object::add);
        }
        return object;
    }

    /** PrusaSlicer keeps all the volumes of an object in one mesh, as ranges of its triangles. */
    private void addMesh(PrintObject object, ObjectResource resource, MeshResource mesh, int extruder) {
        var surfaces = new MeshSurfaces(resource, mesh, context);
        Vector3d origin = mesh.vertices.origin();
        List<SlicerSettings.Settings> volumes = settings(resource).volumes().stream()
                .filter(volume -> volume.firstTriangle() != Values.ABSENT)
                .sorted(Comparator.comparingInt(SlicerSettings.Settings::firstTriangle))
                .toList();
        var own = new ArrayList<Surface>();
        int next = 0;
        for (SlicerSettings.Settings volume : volumes) {
            int first = volume.firstTriangle();
            if (first < next || volume.lastTriangle() < first || volume.lastTriangle() >= mesh.triangleCount()) {
                faults.add(Fault.BAD_SETTINGS, "the one with the volumes of " + object.name());
                break;
            }
            own.addAll(surfaces.triangles(next, first, extruder));
            next = volume.lastTriangle() + 1;
            List<Surface> shown = surfaces.triangles(first, next, volume.extruderOr(extruder));
            if (volumes.size() == 1 && volume.kind() == VolumeKind.PART) {
                own.addAll(shown);
            } else {
                String name = volume.nameOr("Triangles " + first + " to " + volume.lastTriangle());
                var part = new PrintObject(name, null).add(shown, origin);
                object.add(new PrintObject.Placement(
                        part, new Matrix4d(), name, "", volume.kind().shows(name, faults)));
            }
        }
        own.addAll(surfaces.triangles(next, mesh.triangleCount(), extruder));
        own.addAll(surfaces.beams(extruder));
        if (!own.isEmpty()) {
            object.add(own, origin);
        }
    }
}
