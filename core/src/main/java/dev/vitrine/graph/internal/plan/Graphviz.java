package dev.vitrine.graph.internal.plan;

import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout;
import dev.vitrine.graph.internal.plan.Barrier.Transition;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a plan for Graphviz: passes in their render passes and submissions, with barriers, semaphores and data flow. */
public final class Graphviz {
    private static final List<String> LAYOUTS = List.of(
            "undefined",
            "general",
            "colour",
            "depth",
            "depth read",
            "shader read",
            "transfer source",
            "transfer target");
    private static final List<String> STAGES = List.of(
            "top",
            "indirect",
            "vertex input",
            "vertex",
            "tess control",
            "tess evaluation",
            "geometry",
            "fragment",
            "early tests",
            "late tests",
            "colour output",
            "compute",
            "transfer",
            "bottom",
            "host",
            "graphics",
            "all");

    private final Plan plan;
    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder edges = new StringBuilder();
    private final Map<Integer, String> signallers = new HashMap<>();
    private String previous = "";
    private int barriers;

    private Graphviz(Plan plan) {
        this.plan = plan;
    }

    public static String of(Plan plan, Schedule schedule) {
        var writer = new Graphviz(plan);
        for (int i = 0; i < schedule.submissions().size(); i++) {
            writer.submission(i, schedule.submissions().get(i));
        }
        writer.dataFlow();
        for (int i = 0; i < plan.dropped().size(); i++) {
            writer.nodes.append("  dropped" + i + " [label="
                    + quoted(plan.dropped().get(i) + "\n(dropped)") + ", style=dashed, color=gray, fontcolor=gray];\n");
        }
        return "digraph " + quoted(plan.name()) + " {\n  fontname=Helvetica;\n  labeljust=l;\n"
                + "  node [fontname=Helvetica, shape=box, style=filled, fillcolor=white];\n"
                + "  edge [fontname=Helvetica, fontsize=10];\n" + writer.nodes + writer.edges + "}\n";
    }

    private void submission(int index, Schedule.Submission submission) {
        String queueType = submission.queueType().name().toLowerCase(Locale.ROOT);
        nodes.append("  subgraph cluster_submission" + index + " {\n    label=\"submission " + index + ", " + queueType
                + " queue\";\n    color=gray;\n");
        previous = "start" + index;
        nodes.append("    " + previous + " [shape=point];\n");
        for (int semaphore : submission.waits()) {
            edges.append("  " + signallers.get(semaphore) + " -> " + previous + " [label=\"semaphore " + semaphore
                    + "\", color=red, fontcolor=red];\n");
        }
        for (Schedule.Item item : submission.items()) {
            barrier(item.before());
            if (item.step() >= 0) {
                step(item.step());
            }
            barrier(item.after());
        }
        submission.signals().forEach(semaphore -> signallers.put(semaphore, previous));
        nodes.append("  }\n");
    }

    private void step(int index) {
        Step step = plan.steps().get(index);
        RenderGroup group = step.group();
        if (group == null) {
            node(nodeOf(index, step.passes().get(0)), step.name(), "fillcolor=\"#d9ead3\"");
            return;
        }
        var label = new StringJoiner("\n").add("render pass " + group.width() + "x" + group.height());
        for (int i = 0; i < group.attachments().size(); i++) {
            RenderPassLayout.Attachment attachment =
                    group.layout().attachments().get(i);
            label.add(name(group.attachments().get(i).resource()) + ": "
                    + attachment.start().name().toLowerCase(Locale.ROOT)
                    + (attachment.stored() ? ", store" : ", drop"));
        }
        nodes.append("    subgraph cluster_step" + index + " {\n    fontsize=10;\n    color=\"#3d85c6\";\n    label="
                + quoted(label.toString()) + ";\n");
        for (int i = 0; i < step.passes().size(); i++) {
            int pass = step.passes().get(i);
            node(nodeOf(index, pass), plan.passes().get(pass).name() + "\nsubpass " + i, "fillcolor=\"#cfe2f3\"");
        }
        nodes.append("    }\n");
    }

    private void barrier(Barrier barrier) {
        if (barrier.isEmpty()) {
            return;
        }
        var label = new StringJoiner("\n")
                .add("barrier: " + stages(barrier.srcStages()) + " > " + stages(barrier.dstStages()));
        for (Transition one : barrier.transitions()) {
            ImageRange range = one.range();
            boolean whole = range.equals(plan.resources().get(one.resource()).whole());
            label.add(name(one.resource()) + (whole ? "" : " mip " + range.mip() + " layer " + range.layer()) + ": "
                    + LAYOUTS.get(one.oldLayout()) + " > " + LAYOUTS.get(one.newLayout())
                    + (one.srcFamily() == one.dstFamily()
                            ? ""
                            : ", family " + one.srcFamily() + " > " + one.dstFamily()));
        }
        node("barrier" + barriers++, label.toString(), "shape=note, fontsize=9, fillcolor=\"#fff2cc\"");
    }

    private void node(String id, String label, String style) {
        nodes.append("    " + id + " [label=" + quoted(label) + ", " + style + "];\n");
        edges.append("  " + previous + " -> " + id + " [style=dotted, arrowhead=none];\n");
        previous = id;
    }

    private void dataFlow() {
        Map<Integer, String> writers = new HashMap<>();
        Set<String> lines = new LinkedHashSet<>();
        for (int step = 0; step < plan.steps().size(); step++) {
            for (int pass : plan.steps().get(step).passes()) {
                String id = nodeOf(step, pass);
                for (PlannedUse use : plan.passes().get(pass).uses()) {
                    String writer = writers.get(use.resource());
                    int memory = plan.resources().get(use.resource()).memory();
                    if (writer != null && !writer.equals(id) && use.start() == RenderPassLayout.Start.LOAD) {
                        String label = name(use.resource()) + (memory < 0 ? "" : "\nmemory " + memory);
                        lines.add("  " + writer + " -> " + id + " [label=" + quoted(label) + "];\n");
                    }
                    if (use.usage().writes()) {
                        writers.put(use.resource(), id);
                    }
                }
            }
        }
        lines.forEach(edges::append);
    }

    private static String nodeOf(int step, int pass) {
        return "step" + step + "_pass" + pass;
    }

    private String name(int resource) {
        return plan.resources().get(resource).source().name();
    }

    private static String stages(int mask) {
        return IntStream.range(0, STAGES.size())
                .filter(bit -> (mask >> bit & 1) != 0)
                .mapToObj(STAGES::get)
                .collect(Collectors.joining(", "));
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
}
