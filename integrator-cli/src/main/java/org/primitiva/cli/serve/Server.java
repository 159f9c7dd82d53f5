package org.primitiva.cli.serve;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.primitiva.cli.JsonObject;

/** The HTTP side: the guards that every request passes, the routes, and the headers of every reply. */
final class Server implements AutoCloseable {
    static final int MAX_BYTES = 65_536;

    private static final int OK = 200;
    private static final int MAX_CONNECTIONS = 256;
    private static final int SECONDS_TO_TRANSFER = 10;
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; "
            + "img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
            + "require-trusted-types-for 'script'";

    private final HttpServer http;
    private final OwnNames names;
    private final Endpoints endpoints;
    private final ExecutorService handlers =
            new ThreadPoolExecutor(0, MAX_CONNECTIONS, 1, TimeUnit.MINUTES, new SynchronousQueue<>());

    private Server(HttpServer http, OwnNames names, Endpoints endpoints) {
        this.http = http;
        this.names = names;
        this.endpoints = endpoints;
    }

    static Server start(InetSocketAddress address, OwnNames names, Endpoints endpoints) throws IOException {
        limitConnections(endpoints.timeout());
        Server server = new Server(HttpServer.create(address, 0), names, endpoints);
        server.http.setExecutor(server.handlers);
        server.http.createContext("/", server::handle);
        server.http.start();
        return server;
    }

    /** The JDK's server takes these only as properties, which it reads once. By default it waits for ever. */
    private static void limitConnections(Duration work) {
        setDefault("jdk.httpserver.maxConnections", MAX_CONNECTIONS);
        setDefault("sun.net.httpserver.maxReqTime", SECONDS_TO_TRANSFER);
        setDefault("sun.net.httpserver.maxRspTime", work.toSeconds() + 2 * SECONDS_TO_TRANSFER);
        setDefault("sun.net.httpserver.maxReqHeaderSize", 2 * MAX_BYTES);
        // A client that is cut off while it still sends would never see its refusal.
        setDefault("sun.net.httpserver.drainAmount", 256 * MAX_BYTES);
        setDefault("sun.net.httpserver.nodelay", true);
    }

    private static void setDefault(String property, Object value) {
        System.getProperties().putIfAbsent(property, value.toString());
    }

    int port() {
        return http.getAddress().getPort();
    }

    String uri() {
        InetAddress address = http.getAddress().getAddress();
        String literal = address.getHostAddress();
        String host = address instanceof Inet6Address ? "[" + literal + "]" : literal;
        return "http://" + (address.isAnyLocalAddress() ? "localhost" : host) + ":" + port() + "/";
    }

    @Override
    public void close() {
        http.stop(0);
        handlers.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                Headers headers = exchange.getRequestHeaders();
                names.require(
                        headers.getOrDefault("Host", List.of()),
                        headers.getOrDefault("Origin", List.of()),
                        exchange.getLocalAddress().getAddress());
                send(exchange, OK, route(exchange));
            } catch (Refusal refusal) {
                if (refusal.status == Refusal.BUSY) {
                    exchange.getResponseHeaders().set("Retry-After", "1");
                }
                String message = String.valueOf(refusal.getMessage());
                JsonObject error = new JsonObject().text("status", "error").text("message", message);
                send(exchange, refusal.status, Content.of(error));
            } catch (InterruptedException closing) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private Content route(HttpExchange exchange) throws IOException, InterruptedException {
        String path = Objects.toString(exchange.getRequestURI().getRawPath(), "");
        String query = Objects.toString(exchange.getRequestURI().getRawQuery(), "");
        return switch (path) {
            case "/integrate" -> Content.of(endpoints.integrate(posted(exchange), Fields.of(query)));
            case "/read" -> Content.of(endpoints.read(Fields.of(posted(exchange))));
            case "/plot" -> Content.of(endpoints.plot(Fields.of(posted(exchange))));
            default -> {
                Content file = Content.file(path);
                requireMethod(exchange, "GET", "HEAD");
                yield file;
            }
        };
    }

    private static String posted(HttpExchange exchange) throws IOException {
        requireMethod(exchange, "POST");
        Headers headers = exchange.getRequestHeaders();
        String type = Objects.toString(headers.getFirst("Content-Type"), "");
        if (type.toLowerCase(Locale.ROOT).startsWith("application/json")) {
            throw new Refusal(Refusal.WRONG_TYPE, "send the integral as plain text, and its options in the query");
        }
        // The JDK has already refused a length that is no number.
        long declared = Long.parseLong(Objects.toString(headers.getFirst("Content-Length"), "0"));
        byte[] body = declared > MAX_BYTES ? null : exchange.getRequestBody().readNBytes(MAX_BYTES + 1);
        if (body == null || body.length > MAX_BYTES) {
            exchange.getResponseHeaders().set("Connection", "close");
            throw new Refusal(Refusal.TOO_LARGE, "the request is past the limit of " + MAX_BYTES + " bytes");
        }
        return new String(body, StandardCharsets.UTF_8);
    }

    private static void requireMethod(HttpExchange exchange, String... allowed) {
        if (!List.of(allowed).contains(exchange.getRequestMethod())) {
            exchange.getResponseHeaders().set("Allow", String.join(", ", allowed));
            throw new Refusal(Refusal.WRONG_METHOD, "this path takes " + String.join(" or ", allowed));
        }
    }

    private static void send(HttpExchange exchange, int status, Content content) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", content.type());
        headers.set("Content-Security-Policy", POLICY);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        headers.set("Referrer-Policy", "same-origin");
        headers.set("Cache-Control", "no-cache");
        if (exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(status, -1);
            return;
        }
        exchange.sendResponseHeaders(status, content.bytes().length);
        OutputStream out = exchange.getResponseBody();
        out.write(content.bytes());
        out.flush();
    }
}
