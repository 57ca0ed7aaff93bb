package dev.vitrine.studio.fx.panel;

import dev.vitrine.fx.FxPropertyTable;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.fx.dialog.FilePrompts;
import dev.vitrine.studio.fx.view.Devices;
import dev.vitrine.studio.fx.view.ViewGrid;
import dev.vitrine.studio.fx.view.ViewOptions;
import dev.vitrine.studio.workspace.SceneFiles;
import dev.vitrine.studio.workspace.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The tabs of properties beside the views. Only the one that shows is kept up to date. */
public final class Inspector {
    private final TabPane tabs = new TabPane();
    private final Map<Tab, List<Sheet>> pages = new HashMap<>();
    private final Tab part;
    private final Tab tools;
    private List<SceneNode> selected = List.of();

    public Inspector(
            Workspace workspace,
            SceneFiles files,
            FilePrompts prompts,
            ViewGrid views,
            ViewOptions options,
            Devices devices) {
        part = page(
                "Part",
                Stream.of(
                                new PartFacts(workspace).sheets(),
                                List.of(properties(workspace, views)),
                                List.of(new TransformSheet(workspace).sheet(), new MaterialSheet(workspace).sheet()),
                                List.of(new LightSheet(workspace).sheet(), new ColoringSheet(workspace).sheet()))
                        .flatMap(List::stream)
                        .toList());
        var settings = new SettingRows(workspace, options);
        List<Sheet> toolSheets = ToolSheets.of(workspace, settings);
        page("Scene", SceneSheets.of(workspace, settings, files, prompts));
        page("View", ViewSheets.of(workspace, settings, views, options, devices));
        tools = page("Tools", toolSheets);
        tabs.setId("inspector");
        tabs.getStyleClass().add("side-panel");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getSelectionModel().selectedItemProperty().subscribe((old, tab) -> refresh());
        workspace.onChange(() -> {
            if (!workspace.selected().equals(selected) && !workspace.selected().isEmpty()) {
                tabs.getSelectionModel().select(part);
            }
            selected = workspace.selected();
            refresh();
        });
    }

    public Region node() {
        return tabs;
    }

    /** Turns to the sections and measurements. */
    public void showTools() {
        tabs.getSelectionModel().select(tools);
    }

    private static Sheet properties(Workspace workspace, ViewGrid views) {
        var table = new FxPropertyTable(views.main());
        table.setPrefHeight(240);
        return new Sheet("Properties")
                .shownWhen(() -> workspace.selected().stream()
                        .anyMatch(node -> !node.part().properties().isEmpty()))
                .append(table, () -> {});
    }

    private Tab page(String title, List<Sheet> sheets) {
        var column = new VBox();
        sheets.forEach(sheet -> column.getChildren().add(sheet.node()));
        var scroller = new ScrollPane(column);
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        var tab = new Tab(title);
        // A page's skins are made when it joins the scene, which the start need not wait for.
        tab.setOnSelectionChanged(event -> tab.setContent(scroller));
        tab.setId(title.toLowerCase(Locale.ROOT) + "-tab");
        pages.put(tab, sheets);
        tabs.getTabs().add(tab);
        return tab;
    }

    private void refresh() {
        pages.getOrDefault(tabs.getSelectionModel().getSelectedItem(), List.of())
                .forEach(Sheet::refresh);
    }
}
