package dev.vitrine.asset.internal.load;

/** Makes the importer's threads. */
public final class DaemonThreads {
    private DaemonThreads() {}

    public static Thread create(String name, Runnable work) {
        var thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    public static Thread start(String name, Runnable work) {
        Thread thread = create(name, work);
        thread.start();
        return thread;
    }
}
