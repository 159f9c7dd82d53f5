package org.primitiva.cli.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.primitiva.Integrator;
import org.primitiva.cli.Call;
import org.primitiva.cli.OneRule;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Each test has a server of its own, with one slot, on a free port of the loopback address. */
@Timeout(60)
class ServerTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final String HOST = "Host: localhost";

    private final Semaphore started = new Semaphore(0);
    private final Semaphore released = new Semaphore(0);
    private Server server;

    private record Response(int status, String head, String body) {}

    @BeforeEach
    void start() throws IOException {
        start(Duration.ofSeconds(30));
    }

    private void start(Duration timeout) throws IOException {
        Integrator integrator = Integrator.create().withRules(new OneRule(this::misbehave));
        OwnNames names = new OwnNames(List.of("Classroom.test"));
        server = Server.start(new InetSocketAddress(LOOPBACK, 0), names, new Endpoints(integrator, timeout, 1));
    }

    /** The integrand 7 runs until it is stopped, and 8 until the test lets it go. */
    private Term misbehave(Term integrand) {
        if (integrand.toString().equals("7")) {
            started.release();
            while (true) {
                Deadline.check();
                Thread.yield();
            }
        }
        if (integrand.toString().equals("8")) {
            started.release();
            released.acquireUninterruptibly();
        }
        return null;
    }

    @AfterEach
    void stop() {
        released.release();
        server.close();
    }

    @Test
    void answersAsBatchDoes() {
        for (String integral : List.of("x + x^n", "∫ x² dx", "x^x", "x)", "Int[1/x, {x, 0, 1}]")) {
            Response response = post("/integrate?steps&verify=true&real=false&format=latex&assume=n+%3E+0", integral);
            Call batch =
                    Call.withInput(integral, "batch", "--steps", "--verify", "--format", "latex", "--assume", "n > 0");
            assertEquals(200, response.status());
            assertEquals(
                    List.of(batch.replies().get(0).replace(", \"line\": 1", "")),
                    new Call(0, response.body(), "").replies());
        }
    }

    @Test
    void givesThePageEveryFormatAndTheConditions() {
        String body = post("/integrate?format=latex&page=1", "x^n").body();
        assertTrue(body.contains("\"holdsIf\": \"n != -1\", \"wolfram\": \"x^(1 + n)/(1 + n)\", \"infix\""), body);
        body = post("/integrate?real&page=1", "1/(a + b*x^2)").body();
        assertTrue(body.contains("\"holdsIf\": \"a > 0 && b > 0\""), body);
    }

    @Test
    void refusesBadRequests() {
        for (String query : List.of("stepz", "steps=maybe", "format=tex", "timeout=0", "assume=a%3E", "threads=2")) {
            assertRefused(400, post("/integrate?" + query, "x"));
        }
        assertRefused(400, post("/plot", "integral=%"));
        assertRefused(400, post("/plot", "integral=x&left=NaN"));
        assertRefused(405, send("GET /integrate", "", HOST));
        assertRefused(405, post("/", "x"));
        assertRefused(415, post("/integrate", "{}", "Content-Type: application/json"));
    }

    @Test
    void refusesAForeignHost() {
        for (String host :
                List.of("other.test", "localhost.other.test", "localhost@other.test", "127.0.0.1.test", "")) {
            assertRefused(403, send("GET /", "", "Host: " + host));
        }
        assertRefused(403, send("GET /", ""));
        assertRefused(403, send("GET /", "", HOST, "Host: other.test"));
        for (String host : List.of("LOCALHOST:1", "127.0.0.1", "[::1]:80", "classroom.test:8314")) {
            assertEquals(200, send("GET /", "", "Host: " + host).status(), host);
        }
    }

    @Test
    void takesTheAddressThatWasReachedForItsOwn() throws IOException {
        OwnNames names = new OwnNames(List.of());
        InetAddress reached = InetAddress.getByAddress(new byte[] {127, 0, 0, 2});
        names.require(List.of("127.0.0.2:8314"), List.of("http://127.0.0.2:8314"), reached);
        assertThrows(Refusal.class, () -> names.require(List.of("127.0.0.3:8314"), List.of(), reached));
    }

    @Test
    void refusesAForeignOrigin() {
        for (String origin : List.of("http://other.test", "null", "http://localhost:1", "http://localhost.test")) {
            for (String path : List.of("/integrate", "/read", "/plot")) {
                assertRefused(403, post(path, "x", "Origin: " + origin));
            }
        }
        assertEquals(200, post("/integrate", "x", "Origin: http://localhost").status());
    }

    @Test
    void boundsTheSize() {
        String longest = "x" + " ".repeat(Server.MAX_BYTES - 1);
        assertEquals(200, post("/integrate", longest).status());
        assertRefused(413, post("/integrate", longest + " "));
        assertRefused(413, send("POST /integrate", "", HOST, "Content-Length: 9000000000"));
        String chunks = Integer.toHexString(Server.MAX_BYTES + 1) + "\r\n" + longest + " \r\n0\r\n\r\n";
        assertRefused(413, send("POST /integrate", chunks, HOST, "Transfer-Encoding: chunked"));
    }

    @Test
    void boundsTheTimeWhateverTheRequestAsks() throws IOException {
        server.close();
        start(Duration.ofMillis(50));
        assertTrue(post("/integrate?timeout=1000", "7").body().startsWith("{\"status\": \"timeout\""));
    }

    @Test
    void refusesMoreThanItsSlotsButStillReads() throws InterruptedException {
        CompletableFuture<Response> first = CompletableFuture.supplyAsync(() -> post("/integrate", "8"));
        started.acquire();
        Response refused = post("/integrate", "x");
        assertRefused(429, refused);
        assertTrue(refused.head().contains("Retry-after: 1"), refused.head());
        assertEquals(200, post("/read", "q=x").status());
        released.release();
        assertTrue(first.join().body().contains("8*x"));
        assertTrue(post("/integrate", "x").body().contains("x^2/2"));
    }

    @Test
    void answersForWorkThatIgnoresTheClockAndKeepsItsSlotTaken() {
        post("/integrate", "x");
        assertTrue(post("/integrate?timeout=0.5", "8").body().startsWith("{\"status\": \"timeout\""));
        assertRefused(429, post("/integrate", "x"));
    }

    @Test
    void aPageStopsItsOwnRunawayAndNoOther() throws InterruptedException {
        CompletableFuture<Response> runaway = CompletableFuture.supplyAsync(() -> post("/integrate?page=1", "7"));
        started.acquire();
        assertRefused(429, post("/integrate?page=2", "x"));
        assertTrue(post("/integrate?page=1", "x").body().contains("x^2/2"));
        assertTrue(runaway.join().body().contains("interrupted"));
    }

    @Test
    void servesThePagesFilesAndNoOthers() {
        for (String path : List.of(
                "/?q=x",
                "/page.js",
                "/katex/katex.min.js",
                "/katex/fonts/KaTeX_Main-Regular.woff2",
                "/uplot/uPlot.iife.min.js")) {
            assertEquals(200, send("GET " + path, "", HOST).status(), path);
        }
        for (String path :
                List.of("/Server.class", "/../report/page.js", "/%2e%2e/report/page.js", "/katex/", "/a.js")) {
            assertRefused(404, send("GET " + path, "", HOST));
        }
        assertEquals("", send("HEAD /", "", HOST).body());
    }

    @Test
    void everyReplyHasAStrictPolicy() {
        for (Response response : List.of(send("GET /", "", HOST), post("/integrate", "x"), send("GET /", ""))) {
            assertTrue(response.head().contains("default-src 'none'; script-src 'self';"), response.head());
            assertTrue(response.head().contains("nosniff"), response.head());
            assertFalse(response.head().contains("unsafe"), response.head());
        }
    }

    @Test
    void saysThatAPortIsInUse() {
        String port = Integer.toString(server.port());
        Call call = Call.of("serve", "--host", LOOPBACK.getHostAddress(), "--port", port);
        assertEquals(2, call.status());
        assertTrue(call.err().startsWith("primitiva: port " + port + " is in use; name another"), call.err());
    }

    private static void assertRefused(int status, Response response) {
        assertEquals(status, response.status(), response.body());
        assertTrue(response.body().startsWith("{\"status\": \"error\", \"message\": "), response.body());
    }

    private Response post(String path, String body, String... headers) {
        String length = "Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length;
        return send("POST " + path, body, HOST, headers.length == 0 ? length : length + "\r\n" + headers[0]);
    }

    /** By hand, since the JDK's client will not send another Host. */
    private Response send(String request, String body, String... headers) {
        StringBuilder text = new StringBuilder(request).append(" HTTP/1.1\r\nConnection: close\r\n");
        List.of(headers).forEach(header -> text.append(header).append("\r\n"));
        try (Socket socket = new Socket(LOOPBACK, server.port())) {
            socket.getOutputStream().write((text + "\r\n" + body).getBytes(StandardCharsets.UTF_8));
            socket.shutdownOutput();
            String[] parts =
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\r\n\r\n", 2);
            return new Response(Integer.parseInt(parts[0].split(" ")[1]), parts[0], parts[1]);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
