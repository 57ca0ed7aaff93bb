package dev.vitrine.gpu.internal;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Destroys a device's objects when no frame can still be using them. Each frame holds a ticket from before it records
 * until its fence is signalled, and a retired object waits for the tickets that were out. Any thread may call; objects
 * are destroyed outside the monitor, by one thread at a time, and the other threads do not wait for that.
 */
public final class Lifetimes {
    @GuardedBy("this")
    private final Set<Owned> alive = new LinkedHashSet<>();

    @GuardedBy("this")
    private final ArrayDeque<Owned> retired = new ArrayDeque<>();

    @GuardedBy("this")
    private long[] tickets = new long[8];

    @GuardedBy("this")
    private int ticketsOut;

    @GuardedBy("this")
    private long lastTicket;

    /** Whether a thread is destroying the first of the retired objects. */
    @GuardedBy("this")
    private boolean destroying;

    /** One or more Vulkan objects that go together. */
    public final class Owned {
        private final Runnable destroyer;
        private volatile boolean usable = true;
        private volatile long afterTicket;

        private Owned(Runnable destroyer) {
            this.destroyer = destroyer;
        }

        public boolean isAlive() {
            return usable;
        }

        /** Ends its use. Safe to call twice. */
        public void retire() {
            ExitGate.enter();
            try {
                synchronized (Lifetimes.this) {
                    if (alive.remove(this)) {
                        usable = false;
                        afterTicket = lastTicket;
                        retired.add(this);
                    }
                }
                collect();
            } finally {
                ExitGate.leave();
            }
        }
    }

    Lifetimes() {}

    public synchronized Owned own(Runnable destroyer) {
        var owned = new Owned(destroyer);
        alive.add(owned);
        return owned;
    }

    public synchronized long takeTicket() {
        if (ticketsOut == tickets.length) {
            tickets = Arrays.copyOf(tickets, ticketsOut * 2);
        }
        tickets[ticketsOut++] = ++lastTicket;
        return lastTicket;
    }

    public void returnTicket(long ticket) {
        synchronized (this) {
            int index = Arrays.binarySearch(tickets, 0, ticketsOut, ticket);
            System.arraycopy(tickets, index + 1, tickets, index, --ticketsOut - index);
        }
        collect();
    }

    /** Returns how many objects exist, retired ones among them. */
    public synchronized int count() {
        return alive.size() + retired.size();
    }

    private void collect() {
        for (Owned due = claimDue(); due != null; due = claimDue()) {
            try {
                due.destroyer.run();
            } finally {
                destroyed();
            }
        }
    }

    private synchronized @Nullable Owned claimDue() {
        Owned first = retired.peekFirst();
        if (destroying || first == null || (ticketsOut > 0 && first.afterTicket >= tickets[0])) {
            return null;
        }
        destroying = true;
        return first;
    }

    private synchronized void destroyed() {
        retired.removeFirst();
        destroying = false;
        notifyAll();
    }

    /** Destroys everything, when the device is idle and has no users. A cleaner may still be retiring objects. */
    synchronized void destroyAll() {
        boolean interrupted = false;
        while (destroying) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        List<Owned> all = new ArrayList<>(alive);
        Collections.reverse(all);
        all.addAll(0, retired);
        alive.clear();
        retired.clear();
        for (Owned owned : all) {
            owned.usable = false;
            owned.destroyer.run();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
