package org.primitiva.cli.serve;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps other sites' pages from using the server through a visitor's browser. One that calls it directly shows in
 * Origin, and one that has pointed its own name at this machine shows in Host.
 */
final class OwnNames {
    private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f]*:[0-9a-f:.]*]|[a-z0-9._-]+)(:\\d{1,5})?");

    private final Set<String> names = new HashSet<>(List.of("localhost", "127.0.0.1", "[::1]"));

    OwnNames(List<String> more) {
        for (String name : more) {
            Matcher parts = HOST.matcher(name.toLowerCase(Locale.ROOT));
            if (parts.matches()) {
                names.add(parts.group(1));
            }
        }
    }

    static boolean isName(String text) {
        return HOST.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }

    /** Takes the values of the two headers, and the address at which the request came in. */
    void require(List<String> hosts, List<String> origins, InetAddress reached) {
        if (hosts.size() != 1 || !isOwn(hosts.get(0), reached)) {
            throw new Refusal(Refusal.FORBIDDEN, "the Host header does not name this server; --allow-host adds a name");
        }
        String host = hosts.get(0);
        for (String origin : origins) {
            if (!origin.equalsIgnoreCase("http://" + host) && !origin.equalsIgnoreCase("https://" + host)) {
                throw new Refusal(Refusal.FORBIDDEN, "the request comes from another site's page");
            }
        }
    }

    /** The port is not compared, since a tunnel or a container may change it. */
    private boolean isOwn(String host, InetAddress reached) {
        Matcher parts = HOST.matcher(host.toLowerCase(Locale.ROOT));
        return parts.matches() && (names.contains(parts.group(1)) || spells(parts.group(1), reached));
    }

    private static boolean spells(String name, InetAddress address) {
        try {
            // IPv6 has many spellings. What stands in brackets is parsed, and never looked up.
            return name.startsWith("[")
                    ? InetAddress.getByName(name).equals(address)
                    : name.equals(address.getHostAddress());
        } catch (UnknownHostException malformed) {
            return false;
        }
    }
}
