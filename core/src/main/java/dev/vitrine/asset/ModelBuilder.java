package dev.vitrine.asset;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.ReferenceResolver;
import dev.vitrine.asset.internal.load.DdsOrientation;
import dev.vitrine.asset.internal.load.Details;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.asset.internal.load.ImportRequest;
import dev.vitrine.asset.internal.load.ImportWarnings;
import dev.vitrine.asset.internal.load.ImportedModel;
import dev.vitrine.asset.internal.load.ModelOptions;
import dev.vitrine.asset.internal.load.TextureDecoder;
import dev.vitrine.asset.internal.load.TextureLoader;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.FormerTree;
import dev.vitrine.scene.MaterialVariant;
import dev.vitrine.scene.ModelCamera;
import dev.vitrine.scene.ModelScene;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.internal.FileFacts;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link ModelReader} makes of a file. It becomes a {@link dev.vitrine.scene.Model} when {@code read} returns.
 * Any thread may call until then, and several at once.
 */
public final class ModelBuilder {
    static {
        BuilderAccess.install(new BuilderAccess() {
            @Override
            public MemoryBudget budget(ModelBuilder model) {
                return model.monitor.budget();
            }

            @Override
            public TextureLoader textures(ModelBuilder model) {
                return model.textures;
            }

            @Override
            public List<Path> zipEntries(ModelInput input) throws IOException {
                return input.zipEntries();
            }
        });
    }

    private final SceneNode root;
    private final boolean clipsOnly;
    private final ImportMonitor monitor;
    private final ImportWarnings warnings = new ImportWarnings();
    private final TextureLoader textures;
    private final FormerTree former = new FormerTree();
    private volatile @Nullable ModelUnit unit;

    private final Object lock = new Object();

    @GuardedBy("lock")
    private final List<AnimationClip> clips = new ArrayList<>();

    @GuardedBy("lock")
    private final List<ModelCamera> cameras = new ArrayList<>();

    @GuardedBy("lock")
    private final List<MaterialVariant> variants = new ArrayList<>();

    @GuardedBy("lock")
    private List<ModelScene> scenes = List.of();

    @GuardedBy("lock")
    private int shownScene;

    @GuardedBy("lock")
    private final Map<String, Object> details = new LinkedHashMap<>();

    ModelBuilder(ImportRequest request, ReferenceResolver references, TextureDecoder decoder, ImportMonitor monitor) {
        root = new SceneNode(request.name());
        clipsOnly = request.clipsOnly();
        this.monitor = monitor;
        textures = new TextureLoader(references, decoder, warnings, monitor.budget());
    }

    /**
     * Returns the node to add the file's nodes to, with Y up. It has the file's name. Leave its own transform to the
     * application. A model with nothing to show under it is refused as empty.
     */
    public SceneNode root() {
        return root;
    }

    /** Returns whether only the clips and the nodes that they move are wanted, so that the rest may be left out. */
    public boolean isClipsOnly() {
        return clipsOnly;
    }

    /**
     * Says how far the reader has come. Call it now and then in a long computation, which can be cancelled only here.
     *
     * @param fraction from 0 to 1; one below an earlier one changes nothing. A whole pass over the input counts as 0.6.
     * @throws java.util.concurrent.CancellationException if the load was cancelled or has run out of time
     */
    public void progress(double fraction) {
        monitor.readerProgress(fraction);
    }

    /**
     * Counts memory against the load's budget, or ends the load with a message that gives the sizes. Call it with what a
     * header declares, before you allocate. Calls add up, and the pictures from {@link #texture} count by themselves.
     *
     * @param bytes how much more the model will take on the application's heap
     * @throws IllegalArgumentException if that is negative
     * @throws RuntimeException if the sum does not fit the heap; let it pass, and the loader reports it
     */
    public void reserveMemory(long bytes) {
        if (bytes < 0) {
            throw new IllegalArgumentException("A reader cannot reserve " + bytes + " bytes.");
        }
        monitor.budget().reserve(bytes);
    }

    /**
     * Tells the user of something that is left out or guessed. Equal warnings count once, and the first 200 are kept.
     *
     * @param sentence a whole one, such as {@code "12 cells have no height and are left out."}
     */
    public void warn(String sentence) {
        warnings.add(requireNonNull(sentence));
    }

    /**
     * Says what a length of 1 under the root stands for. Leave it unsaid where the file does not tell.
     *
     * @param value the unit after the reader's own scaling
     */
    public void setUnit(ModelUnit value) {
        unit = requireNonNull(value);
    }

    /**
     * Sets one of the model's {@link dev.vitrine.scene.Model#details details}, which {@code info --json} prints.
     *
     * @param key such as {@code schema}
     * @param value a text, a truth value, a finite number, or a list or a map of such values; it is copied
     * @throws IllegalArgumentException if it is anything else
     */
    public void putDetail(String key, Object value) {
        Object copy = Details.copy(requireNonNull(key), value);
        synchronized (lock) {
            details.put(key, copy);
        }
    }

    /** Returns where a reader that replaces another says what became of that one's nodes, so that saved edits are kept. */
    public FormerTree formerTree() {
        return former;
    }

    /**
     * Finds and decodes a picture that the model names, once however often it is asked for. It is looked for as by
     * {@link ModelInput#find}, and in other picture formats too. The native decoders run in the worker process.
     *
     * @param reference the name as the model spells it
     * @return an {@code RGBA8_SRGB} picture; nothing if it is missing or damaged, which the model's warnings then say
     */
    public Optional<TextureData> texture(String reference) {
        return textures.load(reference);
    }

    /**
     * Decodes a picture that lies inside the model's file, anew at each call.
     *
     * @param name what a warning calls it
     * @param encoded its remaining bytes are a picture's file, such as a PNG
     * @return an {@code RGBA8_SRGB} picture; nothing if it is damaged, which the model's warnings then say
     */
    public Optional<TextureData> texture(String name, ByteBuffer encoded) {
        return textures.decode(name, encoded.slice());
    }

    /**
     * Reports a picture whose bytes cannot be had, as a warning and among the model's missing textures.
     *
     * @param name what the warning calls it
     * @param reason a clause such as {@code "it is not in the package"}
     */
    public void missingTexture(String name, String reason) {
        warnings.missingTexture(name, reason);
    }

    /**
     * Adds an animation.
     *
     * @param clip one with a blank name is named by its number
     */
    public void addClip(AnimationClip clip) {
        synchronized (lock) {
            clips.add(clip.name().isBlank() ? new AnimationClip("Animation " + clips.size(), clip.tracks()) : clip);
        }
    }

    /**
     * Adds a camera that the user can look through.
     *
     * @param camera on one of the model's nodes
     */
    public void addCamera(ModelCamera camera) {
        synchronized (lock) {
            cameras.add(requireNonNull(camera));
        }
    }

    /**
     * Adds a set of other materials that the user can switch to.
     *
     * @param variant for some of the model's nodes
     */
    public void addVariant(MaterialVariant variant) {
        synchronized (lock) {
            variants.add(requireNonNull(variant));
        }
    }

    /**
     * Lists the scenes of a file that has several. By default, what is under the root is the only one.
     *
     * @param all the scenes, whose nodes have no parent unless they are under the root
     * @param shown the index of the one whose nodes the reader has added to the root
     * @throws IndexOutOfBoundsException if there is no scene with that index
     */
    public void setScenes(List<ModelScene> all, int shown) {
        synchronized (lock) {
            shownScene = Objects.checkIndex(shown, all.size());
            scenes = List.copyOf(all);
        }
    }

    ImportedModel build() {
        DdsOrientation.correct(root, textures.ddsTextures());
        synchronized (lock) {
            var options = new ModelOptions(scenes, shownScene, List.copyOf(cameras), List.copyOf(variants));
            var facts = new FileFacts(
                    List.copyOf(warnings.sentences()),
                    List.copyOf(warnings.missingTextures()),
                    unit,
                    Collections.unmodifiableMap(new LinkedHashMap<>(details)),
                    former);
            return new ImportedModel(root, List.copyOf(clips), facts, options);
        }
    }
}
