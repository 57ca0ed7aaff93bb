package dev.vitrine.draw.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.internal.tree.NodeState;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.shader.ShaderSubscriptions;
import dev.vitrine.graph.PassContent;
import dev.vitrine.graph.internal.budget.CostEstimate;
import dev.vitrine.graph.internal.measure.FrameCounts;
import dev.vitrine.graph.internal.run.FrameSlot;
import dev.vitrine.graph.internal.run.IndirectReadback;
import dev.vitrine.graph.internal.run.PassContext;
import dev.vitrine.graph.internal.run.PassRecorder;
import dev.vitrine.graph.internal.run.PendingDraws;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Records one pass's tree of draw nodes for one surface. */
public final class TreeRecorder implements PassRecorder {
    private final Device device;
    private final ShaderSubscriptions subscriptions;
    private final @Nullable ResolvedTree[] ofParity = new ResolvedTree[2];
    private @Nullable FlatTree tree;
    private long flattenings;

    private int parity;
    private int slot;

    public TreeRecorder(Device device, ShaderSubscriptions subscriptions) {
        this.subscriptions = subscriptions;
        this.device = device;
    }

    @Override
    public void prepare(PassContent content, PassContext context, FrameSlot frame) {
        if (!(content instanceof DrawNode node)) {
            throw Sources.refusal(
                    context, "the content is a " + content.getClass().getName() + "; give it a DrawNode");
        }
        NodeState root = NodeState.ACCESSOR.open(node);
        if (tree == null || !tree.isCurrent(root)) {
            tree = new FlatTree(root, context.pass().name(), device.traits().features());
            flattenings++;
        }
        parity = context.parity();
        slot = frame.index();

        ResolvedTree resolved = ofParity[parity];
        if (resolved == null || !resolved.update(tree, context, frame.uploads())) {
            if (resolved != null) {
                resolved.close();
            }
            resolved = new ResolvedTree(device, context, subscriptions);
            ofParity[parity] = resolved;
            resolved.resolve(tree, frame.uploads());
        }
    }

    @Override
    public long contentStamp() {
        return flattenings * 1_000_003 + current().codeStamp();
    }

    @Override
    public long dataStamp() {
        return current().dataStamp();
    }

    @Override
    public void addJobs(List<Runnable> jobs) {
        current().addJobs(slot, jobs);
    }

    @Override
    public void execute(VkCommandBuffer commands, FrameCounts counts) {
        current().execute(slot, commands);
        count(counts);
    }

    @Override
    public void count(FrameCounts counts) {
        current().count(slot, counts);
    }

    @Override
    public void estimate(CostEstimate dest) {
        current().estimate(dest);
    }

    @Override
    public PendingDraws pending(IndirectReadback readback) {
        return current().pending(slot, readback);
    }

    @Override
    public void dropOutdated(PassContent content) {
        if (tree != null && content instanceof DrawNode node && !tree.isCurrent(NodeState.ACCESSOR.open(node))) {
            close();
            Arrays.fill(ofParity, null);
            tree = null;
        }
    }

    private ResolvedTree current() {
        return requireNonNull(ofParity[parity]);
    }

    @Override
    public void close() {
        for (ResolvedTree resolved : ofParity) {
            if (resolved != null) {
                resolved.close();
            }
        }
    }
}
