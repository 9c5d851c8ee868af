package headroom.ingest.input;

import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip entry's bytes, held to its stated size and checksum, neither of which {@link ZipFile} checks. */
final class VerifiedEntry extends CheckedInputStream {
    private final ZipEntry entry;
    private long count;

    VerifiedEntry(ZipFile zip, ZipEntry entry) throws IOException {
        super(zip.getInputStream(entry), new CRC32());
        this.entry = entry;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = super.read(into, offset, length);
        count += Math.max(read, 0);
        if (count > entry.getSize() || (read < 0 && getChecksum().getValue() != entry.getCrc())) {
            throw new ZipException("the entry is not as the archive's index describes it");
        }
        return read;
    }
}
