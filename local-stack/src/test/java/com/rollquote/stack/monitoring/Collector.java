package com.rollquote.stack.monitoring;

import com.rollquote.stack.supervision.Ports;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.opentelemetry.proto.collector.trace.v1.ExportTraceServiceRequest;
import io.opentelemetry.proto.common.v1.KeyValue;
import io.opentelemetry.proto.trace.v1.ResourceSpans;
import io.opentelemetry.proto.trace.v1.Span;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** An OTLP endpoint on loopback that keeps the spans it is sent. */
final class Collector implements AutoCloseable {
    record Received(String service, Span span) {
        String traceId() {
            return HexFormat.of().formatHex(span.getTraceId().toByteArray());
        }

        String id() {
            return HexFormat.of().formatHex(span.getSpanId().toByteArray());
        }

        String parentId() {
            return HexFormat.of().formatHex(span.getParentSpanId().toByteArray());
        }

        String quoteId() {
            return valueOf(span.getAttributesList(), "rollquote.quote.id");
        }
    }

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final List<Received> spans = new CopyOnWriteArrayList<>();

    Collector() throws IOException {
        server.createContext("/v1/traces", this::receive);
        server.start();
    }

    String endpoint() {
        return "http://" + Ports.LOOPBACK + ":" + server.getAddress().getPort();
    }

    List<Received> spans() {
        return spans;
    }

    List<Received> spansOf(String traceId) {
        return spans.stream().filter(span -> span.traceId().equals(traceId)).toList();
    }

    /** For each span of a trace, the way to it: its ancestors' names and its own, after the service that it is from. */
    List<String> pathsOf(String traceId) {
        List<Received> trace = spansOf(traceId);
        return trace.stream()
                .map(span -> span.service() + ": " + pathTo(span, trace))
                .toList();
    }

    private static String pathTo(Received span, List<Received> trace) {
        return trace.stream()
                        .filter(parent -> parent.id().equals(span.parentId()))
                        .findAny()
                        .map(parent -> pathTo(parent, trace) + " > ")
                        .orElse("")
                + span.span().getName();
    }

    private void receive(HttpExchange exchange) throws IOException {
        try (exchange) {
            for (ResourceSpans batch : ExportTraceServiceRequest.parseFrom(exchange.getRequestBody())
                    .getResourceSpansList()) {
                String service = valueOf(batch.getResource().getAttributesList(), "service.name");
                batch.getScopeSpansList()
                        .forEach(scope -> scope.getSpansList().forEach(span -> spans.add(new Received(service, span))));
            }
            exchange.sendResponseHeaders(200, -1);
        }
    }

    private static String valueOf(List<KeyValue> attributes, String key) {
        return attributes.stream()
                .filter(attribute -> attribute.getKey().equals(key))
                .map(attribute -> attribute.getValue().getStringValue())
                .findAny()
                .orElse("");
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
