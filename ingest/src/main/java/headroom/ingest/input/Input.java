package headroom.ingest.input;

import headroom.ingest.ExportException;
import headroom.ingest.text.Export;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/**
 * One export's bytes, which can be read any number of times. Readers see nothing of it but a named stream.
 *
 * @param name what reports call it
 * @param named whether the user named this very export, and not just a folder or an archive that holds it
 */
public record Input(String name, boolean named, Bytes bytes) {
    /** Opens the bytes from their start. */
    public interface Bytes {
        InputStream open() throws IOException;
    }

    /** Work on an open export. */
    public interface Use<T> {
        T apply(Export export) throws IOException;
    }

    public <T> T open(Use<T> use) {
        try (InputStream stream = bytes.open();
                Export export = new Export(name, stream)) {
            return use.apply(export);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    static ExportException unreadable(String name, IOException e) {
        return e instanceof ZipException || e instanceof EOFException
                ? new ExportException(name + ": the archive is damaged or cut off. Copy or pack it again.")
                : Folders.unreadable(name, e);
    }
}
