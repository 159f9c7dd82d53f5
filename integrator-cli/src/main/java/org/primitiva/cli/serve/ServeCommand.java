package org.primitiva.cli.serve;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.primitiva.Integrator;
import org.primitiva.cli.Main;
import org.primitiva.cli.OptionValues;
import org.primitiva.cli.Streams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code primitiva serve}. */
@Command(
        name = "serve",
        sortOptions = false,
        description = "Serve a page with answers, worked solutions and plots.",
        footer = {
            "",
            "Open the address that it prints. POST /integrate answers the integral in its",
            "body as batch does. Ctrl-C stops the server."
        })
public final class ServeCommand implements Callable<Integer> {
    private static final int MAX_PORT = 65_535;
    private static final int MAX_THREADS = 64;
    private static final int MAX_SECONDS = 3_600;

    private final Streams streams;
    private int port = 8314;

    @Option(
            names = "--host",
            order = 2,
            paramLabel = "ADDRESS",
            description = "Where to listen (default: 127.0.0.1, this machine only).")
    private String host = "127.0.0.1";

    @Option(
            names = {"-h", "--help"},
            order = 6,
            usageHelp = true,
            description = "Show this help message and exit.")
    private boolean help;

    private List<String> names = List.of();
    private Duration timeout = Duration.ofSeconds(10);
    private int threads = 4;

    public ServeCommand(Streams streams) {
        this.streams = streams;
    }

    @Option(
            names = "--port",
            order = 1,
            paramLabel = "N",
            description = "The port (default: 8314); 0 takes a free one.")
    void port(int number) {
        port = OptionValues.inRange("--port", number, 0, MAX_PORT);
    }

    @Option(
            names = "--allow-host",
            order = 3,
            paramLabel = "NAME",
            description = "Another name by which browsers reach the server.")
    void allowHosts(List<String> given) {
        for (String name : given) {
            if (!OwnNames.isName(name)) {
                throw new IllegalArgumentException("--allow-host takes a host's name, not '" + name + "'");
            }
        }
        names = List.copyOf(given);
    }

    @Option(
            names = "--timeout",
            order = 4,
            paramLabel = "SECONDS",
            description = "The time for each integral (default: 10).")
    void timeout(double seconds) {
        if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
            throw new IllegalArgumentException("--timeout takes a positive number of seconds, at most " + MAX_SECONDS);
        }
        timeout = OptionValues.duration(seconds);
    }

    @Option(
            names = "--threads",
            order = 5,
            paramLabel = "N",
            description = "How many integrals to do at once (default: 4).")
    void threads(int count) {
        threads = OptionValues.inRange("--threads", count, 1, MAX_THREADS);
    }

    @Override
    public Integer call() {
        List<String> ownNames = new ArrayList<>(names);
        ownNames.add(host);
        try {
            InetSocketAddress address = new InetSocketAddress(InetAddress.getByName(host), port);
            Endpoints endpoints = new Endpoints(Integrator.create(), timeout, threads);
            try (Server server = Server.start(address, new OwnNames(ownNames), endpoints)) {
                if (!address.getAddress().isLoopbackAddress()) {
                    streams.complain("note: anyone who can reach this address may use the server");
                }
                streams.print("Serving on " + server.uri());
                new CountDownLatch(1).await();
            }
        } catch (IOException failure) {
            streams.complain(whyNotListening(failure));
            return Main.BAD_INPUT;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Main.OK;
    }

    private String whyNotListening(IOException failure) {
        if (failure instanceof UnknownHostException) {
            return "--host: found no address for " + host;
        }
        String reason = String.valueOf(failure.getMessage());
        return failure instanceof BindException && reason.contains("in use")
                ? "port " + port + " is in use; name another with --port, or take a free one with --port 0"
                : "cannot listen on " + host + ", port " + port + ": " + reason;
    }
}
