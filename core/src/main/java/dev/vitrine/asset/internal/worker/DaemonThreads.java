package dev.vitrine.asset.internal.worker;

/** Makes this package's threads. */
final class DaemonThreads {
    private DaemonThreads() {}

    static Thread create(String name, Runnable work) {
        var thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    static Thread start(String name, Runnable work) {
        Thread thread = create(name, work);
        thread.start();
        return thread;
    }
}
