package headroom.solve.simulation;

import java.util.Arrays;

/** Events in the order in which they are due: a binary heap whose entries can be moved in O(log n). */
final class Agenda {
    private Event[] heap = new Event[4];
    private int size;

    int size() {
        return size;
    }

    double nextDue() {
        return size == 0 ? Double.POSITIVE_INFINITY : heap[0].due;
    }

    /** Adds the event, or moves it if it is here already. */
    void schedule(Event event, double due) {
        event.due = due;
        if (event.position == Event.UNSCHEDULED) {
            if (size == heap.length) {
                heap = Arrays.copyOf(heap, 2 * size);
            }
            event.position = size++;
        }
        sift(event, event.position);
    }

    Event takeNext() {
        Event next = heap[0];
        size--;
        if (size > 0) {
            sift(heap[size], 0);
        }
        next.position = Event.UNSCHEDULED;
        return next;
    }

    private void sift(Event event, int from) {
        int hole = from;
        while (hole > 0 && heap[(hole - 1) / 2].due > event.due) {
            hole = fill(hole, (hole - 1) / 2);
        }
        for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && heap[child + 1].due < heap[child].due) {
                child++;
            }
            if (heap[child].due >= event.due) {
                break;
            }
            hole = fill(hole, child);
        }
        heap[hole] = event;
        event.position = hole;
    }

    private int fill(int hole, int source) {
        heap[hole] = heap[source];
        heap[hole].position = hole;
        return source;
    }
}
