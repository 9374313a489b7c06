package com.rollquote.gateway.access;

import io.netty.util.NetUtil;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The address that a visitor is counted under. */
final class ClientAddress {
    private static final Pattern WITH_PORT = Pattern.compile("([\\d.]+|\\[.*]):\\d+");
    private static final int IPV6_NETWORK_BYTES = 8;

    private ClientAddress() {}

    /**
     * Each proxy appends its own caller to {@code X-Forwarded-For}, so the entry of the outermost is counted from the
     * end. What stands before it is the visitor's own word.
     */
    static String of(String peer, List<String> forwardedFor, int proxyHops) {
        String[] hops = String.join(",", forwardedFor).split(",", -1);
        Optional<String> forwarded = proxyHops == 0 || hops.length < proxyHops
                ? Optional.empty()
                : network(hops[hops.length - proxyHops].strip());
        return forwarded.or(() -> network(peer)).orElse(peer);
    }

    /** One IPv6 subscriber has a whole /64 to pick addresses from. */
    private static Optional<String> network(String address) {
        Matcher withPort = WITH_PORT.matcher(address);
        return Optional.ofNullable(
                        NetUtil.createInetAddressFromIpAddressString(withPort.matches() ? withPort.group(1) : address))
                .map(parsed -> parsed.getAddress())
                .map(bytes -> HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, IPV6_NETWORK_BYTES)));
    }
}
