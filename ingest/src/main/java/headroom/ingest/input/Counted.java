package headroom.ingest.input;

import headroom.ingest.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** A stream that tells how many bytes it has handed out so far. */
class Counted extends InputStream {
    private static final long NANOS_BETWEEN_REPORTS = 200_000_000;

    private final InputStream in;
    private final LongConsumer listener;
    private long count;

    Counted(InputStream in, LongConsumer listener) {
        this.in = in;
        this.listener = listener;
    }

    /** Reports now and then, and when it is closed. */
    static InputStream reporting(InputStream in, String name, long size, Progress progress) {
        long[] reportedAt = {System.nanoTime()};
        LongConsumer nowAndThen = done -> {
            if (done < size && System.nanoTime() - reportedAt[0] >= NANOS_BETWEEN_REPORTS) {
                reportedAt[0] = System.nanoTime();
                progress.update(name, done, size);
            }
        };
        return new Counted(in, nowAndThen) {
            @Override
            public void close() throws IOException {
                super.close();
                progress.update(name, size, size);
            }
        };
    }

    long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = in.read(into, offset, length);
        count += Math.max(read, 0);
        listener.accept(count);
        return read;
    }

    /** Java's gzip reader looks for a further member only where bytes seem to be waiting. */
    @Override
    public int available() {
        return 1;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
