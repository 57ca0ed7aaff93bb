package dev.vitrine.view.internal.stats;

import dev.vitrine.view.FrameProfile;
import dev.vitrine.view.FrameStatistics;
import jdk.jfr.Category;
import jdk.jfr.DataAmount;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.EventType;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;
import jdk.jfr.Timespan;

/** Profiles as Flight Recorder's events. A frame's are all committed when it has finished, so they carry their own times. */
final class FlightEvents {
    private static final EventType FRAME = EventType.getEventType(FrameEvent.class);
    private static final EventType STAGE = EventType.getEventType(StageEvent.class);
    private static final EventType PASS = EventType.getEventType(PassEvent.class);

    @Category("Vitrine")
    @StackTrace(false)
    abstract static class OfFrame extends Event {
        @Label("View")
        int view;

        @Label("Frame")
        long frame;
    }

    @Name("dev.vitrine.Frame")
    @Label("Frame")
    @Description("A frame that a view has finished")
    static final class FrameEvent extends OfFrame {
        @Label("Width")
        int width;

        @Label("Height")
        int height;

        @Label("Frame Time")
        @Timespan
        long time;

        @Label("GPU Time")
        @Timespan
        long gpuTime;

        @Label("Draw Calls")
        int drawCalls;

        @Label("Dispatches")
        int dispatches;

        @Label("Triangles Drawn")
        long trianglesDrawn;

        @Label("Triangles Culled")
        long trianglesCulled;

        @Label("Uploaded")
        @DataAmount
        long uploaded;

        @Label("Device Memory")
        @DataAmount
        long memory;

        @Label("Device Memory Budget")
        @DataAmount
        long memoryBudget;
    }

    @Name("dev.vitrine.Stage")
    @Label("Frame Stage")
    @Description("The time that a thread spent in one stage of a frame")
    static final class StageEvent extends OfFrame {
        @Label("Stage")
        String stage = "";

        @Label("Stage Thread")
        String threadName = "";

        @Label("Start in Frame")
        @Timespan
        long offset;

        @Label("Time")
        @Timespan
        long time;
    }

    @Name("dev.vitrine.Pass")
    @Label("Render Pass")
    @Description("A pass of a frame, as the device ran it")
    static final class PassEvent extends OfFrame {
        @Label("Pass")
        String pass = "";

        @Label("Start on Device")
        @Timespan
        long offset;

        @Label("GPU Time")
        @Timespan
        long gpuTime;

        @Label("Draw Calls")
        int drawCalls;

        @Label("Dispatches")
        int dispatches;

        @Label("Triangles")
        long triangles;
    }

    private FlightEvents() {}

    static boolean anyIsEnabled() {
        return FRAME.isEnabled() || STAGE.isEnabled() || PASS.isEnabled();
    }

    static void commit(int view, FrameStatistics figures, FrameProfile profile) {
        var frame = new FrameEvent();
        frame.width = figures.width();
        frame.height = figures.height();
        frame.time = nanos(figures.milliseconds());
        frame.gpuTime = nanos(profile.gpuMilliseconds());
        frame.drawCalls = figures.drawCalls();
        frame.dispatches = figures.dispatches();
        frame.trianglesDrawn = profile.trianglesDrawn();
        frame.trianglesCulled = profile.trianglesCulled();
        frame.uploaded = figures.uploadedBytes();
        frame.memory = profile.memoryBytes();
        frame.memoryBudget = profile.memoryBudgetBytes();
        commit(frame, view, figures);
        for (FrameProfile.StageTime time : profile.stages()) {
            var stage = new StageEvent();
            stage.stage = time.stage().name();
            stage.threadName = time.thread();
            stage.offset = nanos(time.start());
            stage.time = nanos(time.milliseconds());
            commit(stage, view, figures);
        }
        for (FrameProfile.PassTime time : profile.passes()) {
            var pass = new PassEvent();
            pass.pass = time.name();
            pass.offset = nanos(time.start());
            pass.gpuTime = nanos(time.milliseconds());
            pass.drawCalls = time.drawCalls();
            pass.dispatches = time.dispatches();
            pass.triangles = time.triangles();
            commit(pass, view, figures);
        }
    }

    private static void commit(OfFrame event, int view, FrameStatistics figures) {
        event.view = view;
        event.frame = figures.frames();
        event.commit();
    }

    /** Flight Recorder shows the least long as not available. */
    private static long nanos(double milliseconds) {
        return Double.isNaN(milliseconds) ? Long.MIN_VALUE : Math.round(milliseconds * 1e6);
    }
}
