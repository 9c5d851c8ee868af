package headroom.ingest.remote.prometheus;

import headroom.ingest.ExportException;
import headroom.ingest.text.Names;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Asks one server's range API. It follows no redirect, so the credentials reach no other address. */
final class Server {
    private static final int ATTEMPTS = 4;
    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final long LONGEST_PAUSE_MILLIS = 30_000;
    private static final int MOST_REPLY_BYTES = 64_000_000;
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int UNPROCESSABLE = 422;

    private final String address;
    private final Duration timeout;
    private final Optional<String> authorization;
    private final List<String> secrets;

    Server(URI url, Optional<String> token, Duration timeout) {
        this.address = address(url);
        this.timeout = timeout;
        Optional<String> login = Optional.ofNullable(url.getUserInfo());
        Optional<String> basic =
                login.map(text -> Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8)));
        authorization = token.map(secret -> "Bearer " + secret).or(() -> basic.map(secret -> "Basic " + secret));
        secrets = Stream.of(token, basic, login)
                .flatMap(Optional::stream)
                .filter(secret -> !secret.isEmpty())
                .toList();
    }

    /** The address without user info, query or fragment, any of which may hold a secret. */
    static String address(URI url) {
        return url.getScheme() + "://" + url.getHost() + (url.getPort() < 0 ? "" : ":" + url.getPort())
                + url.getRawPath().replaceFirst("(/api/v1(/query_range)?)?/*$", "");
    }

    /** The body of the reply, which may be Prometheus's own account of a bad query. */
    byte[] range(String query, Instant first, Instant last, Duration step) {
        URI request =
                URI.create(address + "/api/v1/query_range?query=" + URLEncoder.encode(query, StandardCharsets.UTF_8)
                        + "&start=" + first + "&end=" + last + "&step=" + step.toSeconds());
        for (int attempt = 1; ; attempt++) {
            long pause = FIRST_PAUSE_MILLIS << (attempt - 1);
            String failure;
            try {
                HttpURLConnection connection = connect(request);
                try {
                    int status = connection.getResponseCode();
                    if (status < HttpURLConnection.HTTP_INTERNAL_ERROR && status != TOO_MANY_REQUESTS) {
                        return body(connection, status);
                    }
                    failure = "the server answers with status " + status + ". Try later, or ask for less.";
                    pause = Math.max(pause, 1000L * connection.getHeaderFieldInt("Retry-After", 0));
                } finally {
                    connection.disconnect();
                }
            } catch (SocketTimeoutException e) {
                throw error("no reply within " + timeout.toMillis() + " ms. Raise the timeout, or ask for less.");
            } catch (IOException e) {
                failure = "the server cannot be reached (" + Names.clean(censor(String.valueOf(e.getMessage())))
                        + "). Check the url.";
            }
            if (attempt == ATTEMPTS) {
                throw error("after " + ATTEMPTS + " attempts, " + failure);
            }
            sleep(Math.min(pause, LONGEST_PAUSE_MILLIS));
        }
    }

    /** A proxy may quote a request's headers in its reply. */
    String censor(String text) {
        String censored = text;
        for (String secret : secrets) {
            censored = censored.replace(secret, "***");
        }
        return censored;
    }

    ExportException error(String message) {
        return new ExportException(address + ": " + message);
    }

    private HttpURLConnection connect(URI request) throws IOException {
        var connection = (HttpURLConnection) request.toURL().openConnection();
        int millis = (int) Math.min(timeout.toMillis(), Integer.MAX_VALUE);
        connection.setConnectTimeout(millis);
        connection.setReadTimeout(millis);
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Accept", "application/json");
        authorization.ifPresent(value -> connection.setRequestProperty("Authorization", value));
        return connection;
    }

    private byte[] body(HttpURLConnection connection, int status) throws IOException {
        if (status == HttpURLConnection.HTTP_OK) {
            return limited(connection.getInputStream());
        }
        if ((status == HttpURLConnection.HTTP_BAD_REQUEST || status == UNPROCESSABLE)
                && connection.getErrorStream() != null) {
            return limited(connection.getErrorStream());
        }
        String wayOut =
                switch (status) {
                    case 301, 302, 303, 307, 308 -> "Redirects are not followed: give the address that it leads to.";
                    case 401, 403 -> "Check the token.";
                    default -> "Check that the url is that of Prometheus.";
                };
        throw error("the server answers with status " + status + ". " + wayOut);
    }

    /** The connection's own time-out is for each read, so a reply that trickles needs a deadline too. */
    private byte[] limited(InputStream reply) throws IOException {
        long start = System.nanoTime();
        var body = new ByteArrayOutputStream();
        byte[] chunk = new byte[1 << 16];
        for (int count = reply.read(chunk); count >= 0; count = reply.read(chunk)) {
            if (body.size() + count > MOST_REPLY_BYTES) {
                throw error("a reply runs past the limit of " + MOST_REPLY_BYTES
                        + " bytes. Narrow it with a selector, or use a longer step.");
            }
            if (Duration.ofNanos(System.nanoTime() - start).compareTo(timeout) > 0) {
                throw new SocketTimeoutException();
            }
            body.write(chunk, 0, count);
        }
        if (body.size() == 0) {
            throw new IOException("its reply is empty");
        }
        return body.toByteArray();
    }

    private void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw error("the query was interrupted. Run it again.");
        }
    }
}
