package dev.vitrine.gpu.internal.debug;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.gpu.ValidationMessage;
import dev.vitrine.gpu.ValidationMessage.Severity;
import java.lang.System.Logger.Level;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Counts the validation layer's messages, and takes each to the listeners and the first of each kind to the log. */
public final class ValidationLog {
    public static final List<Consumer<ValidationMessage>> LISTENERS = new CopyOnWriteArrayList<>();

    private static final int MOST_KINDS = 1000;
    /** Best practices that the engine departs from by choice: full barriers, Vulkan 1.1, and memory known to be fresh. */
    private static final Pattern DECLINED = Pattern.compile(
            ".*BestPractices.*(pipeline-stage-flags|ImageBarrierAccessLayout|SpirvDeprecated|deprecated-extension|small-allocation|small-dedicated-allocation).*");

    private static final Pattern OWN_STATE =
            Pattern.compile(".*specialuse-extension.*|VALIDATION-SETTINGS|WARNING-Setting-Limit-Adjusted");

    private static final System.Logger LOG = System.getLogger("dev.vitrine.validation");

    @GuardedBy("ValidationLog.class")
    private static final Map<List<String>, ParsedMessage> SEEN = new LinkedHashMap<>();

    private ValidationLog() {}

    public static synchronized List<ValidationMessage> messages() {
        return List.copyOf(SEEN.values());
    }

    static void warn(String sentence) {
        LOG.log(Level.WARNING, sentence);
    }

    /** Called from within the layer, into which nothing may be thrown. */
    static void take(Severity severity, @Nullable String id, String text, List<String> objects) {
        ParsedMessage first = ParsedMessage.of(severity, id, text, objects, CurrentPass.name(), stack());
        if (isAboutValidating(first) || isAdviceToTheEngine(first)) {
            LOG.log(Level.DEBUG, first::summary);
            return;
        }
        ParsedMessage finding = count(first);
        if (finding.count() == 1) {
            LOG.log(
                    switch (severity) {
                        case INFO -> Level.INFO;
                        case WARNING -> Level.WARNING;
                        case ERROR -> Level.ERROR;
                    },
                    finding.toString());
        }
        StrictValidation.note(finding);
        for (Consumer<ValidationMessage> listener : LISTENERS) {
            try {
                listener.accept(finding);
            } catch (RuntimeException | Error e) {
                LOG.log(Level.ERROR, "A validation listener failed.", e);
            }
        }
    }

    /** Returns whether the layer only tells of its own state, of debugging extensions, or of a feature that we never use. */
    private static boolean isAboutValidating(ParsedMessage finding) {
        return finding.severity() == Severity.INFO
                ? !finding.id().contains("PRINTF")
                : (finding.severity() == Severity.WARNING
                                && OWN_STATE.matcher(finding.id()).matches())
                        || finding.text().contains("No buffer device address checking");
    }

    /** Returns whether it is advice that a user could do nothing about. In a raw pass the same advice is passed on. */
    private static boolean isAdviceToTheEngine(ParsedMessage finding) {
        return DECLINED.matcher(finding.id()).matches()
                && finding.stack().stream()
                        .map(StackTraceElement::getClassName)
                        .filter(caller -> !caller.startsWith("org.lwjgl."))
                        .limit(1)
                        .allMatch(caller -> caller.matches("dev\\.vitrine\\.(gpu|graph|draw)\\.internal\\..*"));
    }

    private static synchronized ParsedMessage count(ParsedMessage finding) {
        ParsedMessage counted = SEEN.merge(finding.key(), finding, (earlier, later) -> later.after(earlier));
        if (SEEN.size() > MOST_KINDS) {
            SEEN.remove(SEEN.keySet().iterator().next());
        }
        return counted;
    }

    /** Returns the stack without the callback and LWJGL's plumbing, so that it begins with the Vulkan function. */
    private static List<StackTraceElement> stack() {
        List<StackTraceElement> all = List.of(new Throwable().getStackTrace());
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).getMethodName().matches("(vk|vma)[A-Z].*")) {
                return all.subList(i, all.size());
            }
        }
        return all;
    }
}
