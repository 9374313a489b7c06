package com.rollquote.gateway.pages;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/**
 * One file, held in memory plain and compressed. A browser must ask each time whether its copy is current, and the tag
 * is that of the content, so it is the same on every replica and right after an upgrade or a rollback.
 */
final class PageFile {
    private static final String FOLDER = "META-INF/resources";
    private static final Pattern GZIP_ACCEPTED =
            Pattern.compile("(^|,)\\s*gzip\\s*(,|$|;\\s*q=(1|0\\.0*[1-9]))", Pattern.CASE_INSENSITIVE);

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "json", "application/json",
            "svg", "image/svg+xml",
            "png", "image/png");

    private final String type;
    private final byte[] plain;
    private final byte[] compressed;
    private final String tag;

    private PageFile(String type, byte[] plain) throws IOException {
        this.type = type;
        this.plain = plain;
        this.tag = "\"" + UUID.nameUUIDFromBytes(plain) + "\"";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(plain);
        }
        this.compressed = bytes.toByteArray();
    }

    static Optional<PageFile> load(String path) {
        String type = TYPES.get(path.substring(path.lastIndexOf('.') + 1));
        if (type == null) {
            return Optional.empty();
        }
        try (InputStream content = PageFile.class.getResourceAsStream("/" + FOLDER + path)) {
            return content == null ? Optional.empty() : Optional.of(new PageFile(type, content.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void answer(HttpServerRequest request) {
        HttpServerResponse response =
                request.response().putHeader("Cache-Control", "no-cache").putHeader("ETag", "W/" + tag);
        response.headers().add("Vary", "Accept-Encoding");
        if (request.headers().getAll("If-None-Match").stream().anyMatch(known -> known.contains(tag))) {
            var unused = response.setStatusCode(304).end();
            return;
        }
        byte[] body = plain;
        if (compressed.length < plain.length && acceptsGzip(request)) {
            response.putHeader("Content-Encoding", "gzip");
            body = compressed;
        }
        var unused = response.putHeader("Content-Type", type)
                .putHeader("Content-Length", Integer.toString(body.length))
                .end(Buffer.buffer(body));
    }

    private static boolean acceptsGzip(HttpServerRequest request) {
        return request.headers().getAll("Accept-Encoding").stream().anyMatch(GZIP_ACCEPTED.asPredicate());
    }
}
