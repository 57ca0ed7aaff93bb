package dev.vitrine.asset.internal.load;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.ImportException;
import java.lang.System.Logger.Level;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Finds the readers that are declared as services, on the path of the class loader that has loaded Vitrine. */
public final class ReaderServices {
    /** A service loader is not sure to get past a broken entry. */
    private static final int MAX_PROBLEMS = 50;

    /** These are found even in a merged jar that has dropped META-INF. Other built-in readers need no line here. */
    private static final List<String> ESSENTIAL = List.of(
            "dev.vitrine.asset.internal.assimp.AssimpReader",
            "dev.vitrine.asset.internal.dxf.DxfReader",
            "dev.vitrine.asset.internal.gltf.GltfReader",
            "dev.vitrine.asset.internal.obj.ObjReader",
            "dev.vitrine.asset.internal.print.AmfReader",
            "dev.vitrine.asset.internal.print.ThreeMfReader",
            "dev.vitrine.asset.internal.scan.OffReader",
            "dev.vitrine.asset.internal.scan.PlyReader",
            "dev.vitrine.asset.internal.scan.StlReader",
            "dev.vitrine.asset.internal.x3d.X3dReader");

    private static final Object LOCK = new Object();
    private static final Map<String, RegisteredReader> BY_NAME = new ConcurrentHashMap<>();

    @GuardedBy("LOCK")
    private static @Nullable ReaderRegistry installed;

    private ReaderServices() {}

    /** Returns them, those of plug-ins first. They are looked up once, and a broken one is logged and left out. */
    public static ReaderRegistry installed() {
        synchronized (LOCK) {
            if (installed == null) {
                installed = discover();
            }
            return installed;
        }
    }

    private static ReaderRegistry discover() {
        var plugIns = new TreeMap<String, RegisteredReader>();
        var builtIn = new TreeMap<String, RegisteredReader>();
        var problems = new ArrayList<String>();
        for (ServiceLoader.Provider<ModelReader> provider : providers(problems)) {
            try {
                boolean own = RegisteredReader.isBuiltIn(provider.type());
                RegisteredReader reader = own ? new RegisteredReader(provider.get()) : construct(provider);
                (own ? builtIn : plugIns).put(reader.name(), reader);
            } catch (CompletionException e) {
                Throwable cause = requireNonNull(e.getCause());
                // The service loader wraps what a constructor throws.
                Throwable reason = requireNonNullElse(cause.getCause(), cause);
                String problem = cause instanceof TimeoutException
                        ? "does not answer"
                        : "cannot be made (" + RegisteredReader.describe(reason) + ")";
                report(provider.type().getName() + " " + problem, cause, problems);
            }
        }
        if (builtIn.isEmpty()) {
            ESSENTIAL.forEach(name -> builtIn.put(name, named(name)));
            report(
                    "Vitrine's own lines of META-INF/services/" + ModelReader.class.getName()
                            + " are lost, as where jars were merged, so only its basic readers are found",
                    null,
                    problems);
        }
        var all = new ArrayList<>(plugIns.values());
        all.addAll(builtIn.values());
        return new ReaderRegistry(List.copyOf(all), List.copyOf(problems));
    }

    private static List<ServiceLoader.Provider<ModelReader>> providers(List<String> problems) {
        var providers = new ArrayList<ServiceLoader.Provider<ModelReader>>();
        Iterator<ServiceLoader.Provider<ModelReader>> entries =
                ServiceLoader.load(ModelReader.class, ModelReader.class.getClassLoader()).stream()
                        .iterator();
        while (problems.size() < MAX_PROBLEMS) {
            try {
                if (!entries.hasNext()) {
                    break;
                }
                providers.add(entries.next());
            } catch (ServiceConfigurationError | LinkageError e) {
                report("a reader's service entry is broken (" + RegisteredReader.describe(e) + ")", e, problems);
            }
        }
        return providers;
    }

    /** An interrupt does not end the wait, or one cancelled load would cost all later ones a reader. */
    private static RegisteredReader construct(ServiceLoader.Provider<ModelReader> provider) {
        return CompletableFuture.supplyAsync(
                        () -> new RegisteredReader(provider.get()),
                        work -> DaemonThreads.start("vitrine-import-service", work))
                .orTimeout(RegisteredReader.ANSWER_TIME.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    private static void report(String problem, @Nullable Throwable cause, List<String> problems) {
        problems.add(problem);
        System.Logger log = System.getLogger(ReaderServices.class.getName());
        log.log(Level.WARNING, "Not all model readers can be used: " + problem + ".");
        log.log(Level.DEBUG, "The reader's failure:", cause);
    }

    /**
     * Returns the reader of a class by its name. A worker has the application's modules on its class path, where their
     * {@code provides} clauses do not count.
     */
    static RegisteredReader named(String className) {
        RegisteredReader known = BY_NAME.get(className);
        if (known != null) {
            return known;
        }
        try {
            Class<? extends ModelReader> type = Class.forName(className).asSubclass(ModelReader.class);
            Constructor<? extends ModelReader> constructor = type.getDeclaredConstructor();
            // In a runtime image the modules stay modules, which need not export their services.
            RegisteredReader reader = constructor.trySetAccessible()
                    ? new RegisteredReader(constructor.newInstance())
                    : installed().all().stream()
                            .filter(service -> service.name().equals(className))
                            .findFirst()
                            .orElseThrow(() -> new ClassNotFoundException(className));
            BY_NAME.put(className, reader);
            return reader;
        } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
            throw new ImportException(
                    Kind.OTHER,
                    "the reader " + className + " cannot be made in the worker process ("
                            + RegisteredReader.describe(requireNonNullElse(e.getCause(), e))
                            + "); tell the reader's author",
                    e);
        }
    }
}
