package dev.vitrine.view.host;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The library's visible text, in the default display locale. Translations lie in {@code META-INF}, which no module
 * encapsulates, so they are found on the module path too, with no provider. Any thread may call.
 */
public final class Messages {
    private static final String BASE = "META-INF/vitrine/messages";
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");
    private static final Map<Locale, Map<String, String>> TEXTS = new ConcurrentHashMap<>();

    private Messages() {}

    /** Returns the text under a key. It allocates nothing, so a frame may call. */
    public static String get(String key) {
        String text = texts().get(key);
        if (text == null) {
            throw new IllegalArgumentException("messages.properties has no key '" + key + "'.");
        }
        return text;
    }

    /** Returns the text with arguments in place of {@code {0}}, {@code {1}} and so on. Nothing else in it is special. */
    public static String format(String key, Object... arguments) {
        return ARGUMENT.matcher(get(key)).replaceAll(found -> {
            int place = Integer.parseInt(found.group(1));
            return Matcher.quoteReplacement(place < arguments.length ? arguments[place].toString() : found.group());
        });
    }

    /** Returns the text under {@code prefix.CONSTANT}, or else the constant's name as words. */
    public static String name(String prefix, Enum<?> constant) {
        String name = constant.name();
        String text = find(prefix + "." + name);
        return text != null
                ? text
                : name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    static @Nullable String find(String key) {
        return texts().get(key);
    }

    private static Map<String, String> texts() {
        return TEXTS.computeIfAbsent(Locale.getDefault(Locale.Category.DISPLAY), Messages::load);
    }

    private static Map<String, String> load(Locale locale) {
        var texts = new HashMap<String, String>();
        var naming = ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES);
        ClassLoader own =
                Objects.requireNonNullElse(Messages.class.getClassLoader(), ClassLoader.getSystemClassLoader());
        ClassLoader application =
                Objects.requireNonNullElse(Thread.currentThread().getContextClassLoader(), own);
        List<Locale> mostExactFirst = naming.getCandidateLocales(BASE, locale);
        for (Locale candidate : mostExactFirst) {
            String name = naming.toBundleName(BASE, candidate) + ".properties";
            addMissing(application.getResource(name), texts);
            addMissing(own.getResource(name), texts);
        }
        addMissing(Messages.class.getResource("messages.properties"), texts);
        return texts;
    }

    private static void addMissing(@Nullable URL file, Map<String, String> texts) {
        if (file == null) {
            return;
        }
        try (InputStream content = file.openStream()) {
            var bundle = new PropertyResourceBundle(content);
            bundle.keySet().forEach(key -> texts.putIfAbsent(key, bundle.getString(key)));
        } catch (IOException | IllegalArgumentException e) {
            System.getLogger("dev.vitrine.view")
                    .log(System.Logger.Level.WARNING, "Cannot read the translation " + file + ": " + e.getMessage());
        }
    }
}
