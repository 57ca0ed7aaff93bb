package dev.vitrine.studio.fx.panel;

import dev.vitrine.render.RenderSetting;
import dev.vitrine.render.RenderSetting.Category;
import dev.vitrine.studio.fx.control.Choice;
import dev.vitrine.studio.fx.control.ColorEditor;
import dev.vitrine.studio.fx.control.Command;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.control.OptionalColorEditor;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.fx.control.SliderEditor;
import dev.vitrine.studio.fx.control.SwitchEditor;
import dev.vitrine.studio.fx.view.ViewOptions;
import dev.vitrine.studio.workspace.Workspace;
import dev.vitrine.texture.Rgba;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Makes the inspector's rows for the table of settings. They show the main view's values, and change the document's. */
final class SettingRows {
    /** As far as a typed number may go. */
    private static final double LIMIT = 1e6;

    private final Workspace workspace;
    private final ViewOptions options;
    private final Set<RenderSetting<?>> placedAlone = new HashSet<>();
    private final Set<Category> unplaced = EnumSet.allOf(Category.class);

    SettingRows(Workspace workspace, ViewOptions options) {
        this.workspace = workspace;
        this.options = options;
    }

    /** Adds a row for each setting of a category. */
    Sheet addTo(Sheet sheet, Category category) {
        unplaced.remove(category);
        settingsOf(category).stream()
                .filter(setting -> !placedAlone.contains(setting))
                .forEach(setting -> add(sheet, setting));
        return sheet;
    }

    /** Adds the row of one setting, which its category then leaves out. */
    Sheet addAlone(Sheet sheet, RenderSetting<?> setting) {
        placedAlone.add(setting);
        add(sheet, setting);
        return sheet;
    }

    /** Makes a sheet of its own for each category that is on none so far. */
    List<Sheet> remaining() {
        return List.copyOf(unplaced).stream().map(this::resettable).toList();
    }

    private Sheet resettable(Category category) {
        String title = category == Category.COLORS ? "Colours" : Choice.word(category);
        List<RenderSetting<?>> settings = settingsOf(category);
        var sheet = new Sheet(title)
                .action(
                        Glyph.UNDO,
                        "Reset " + title,
                        () -> settings.stream().anyMatch(workspace.document().settings()::has),
                        () -> workspace
                                .document()
                                .edit(
                                        "Reset " + title,
                                        () -> settings.forEach(
                                                workspace.document().settings()::reset)));
        return addTo(sheet, category);
    }

    private static List<RenderSetting<?>> settingsOf(Category category) {
        return RenderSetting.all().stream()
                .filter(setting -> setting.category() == category)
                .toList();
    }

    private void add(Sheet sheet, RenderSetting<?> setting) {
        String label = setting.label();
        String help = setting.help();
        Command toggle = options.toggleOf(setting);
        if (toggle != null) {
            sheet.add(label, help, toggle);
        } else if (setting.equals(RenderSetting.DECIMALS)) {
            sheet.add(decimals(), help);
        } else if (setting.type() == Boolean.class) {
            sheet.add(label, help, new SwitchEditor(), getter(setting), setter(setting));
        } else if (setting.type() == Double.class) {
            sheet.add(label, help, slider(setting), getter(setting), setter(setting));
        } else if (setting.type() == Integer.class) {
            Supplier<Integer> get = getter(setting);
            sheet.add(label, help, slider(setting), () -> (double) get.get(), value -> setter(setting)
                    .accept((int) Math.round(value)));
        } else if (setting.type() == Rgba.class) {
            addColor(sheet, setting);
        } else {
            sheet.add(options.choiceOf(setting), help);
        }
    }

    private Choice<Integer> decimals() {
        RenderSetting<Integer> setting = RenderSetting.DECIMALS;
        Supplier<Integer> get = getter(setting);
        return new Choice<>(
                setting.label(),
                () -> Choice.texts(
                        IntStream.concat(IntStream.rangeClosed(-1, (int) setting.softMax()), IntStream.of(get.get()))
                                .distinct()
                                .boxed()
                                .toList(),
                        places -> places < 0 ? "Automatic" : String.valueOf(places)),
                get,
                setter(setting));
    }

    private void addColor(Sheet sheet, RenderSetting<?> setting) {
        Supplier<Rgba> get = getter(setting);
        if (setting.defaultValue() instanceof Rgba standard) {
            // The editor has no alpha.
            sheet.add(setting.label(), setting.help(), new ColorEditor(), get, color -> setter(setting)
                    .accept(color.withAlpha(standard.alpha())));
        } else {
            sheet.add(
                    setting.label(),
                    setting.help(),
                    new OptionalColorEditor(),
                    () -> Optional.ofNullable(get.get()),
                    color -> workspace.set(typed(setting), color.orElse(null)));
        }
    }

    private static SliderEditor slider(RenderSetting<?> setting) {
        return new SliderEditor(setting.min(), setting.softMax(), LIMIT);
    }

    private <T> Supplier<T> getter(RenderSetting<?> setting) {
        RenderSetting<T> typed = typed(setting);
        return () -> workspace.mainView().settings().get(typed);
    }

    private <T> Consumer<T> setter(RenderSetting<?> setting) {
        return value -> workspace.set(typed(setting), value);
    }

    @SuppressWarnings("unchecked") // Each caller has looked at the setting's type.
    private static <T> RenderSetting<T> typed(RenderSetting<?> setting) {
        return (RenderSetting<T>) setting;
    }
}
