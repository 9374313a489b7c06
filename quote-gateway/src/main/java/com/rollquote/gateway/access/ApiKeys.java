package com.rollquote.gateway.access;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The keys that the gateway accepts. It keeps no secret, only hashes. */
final class ApiKeys {
    static final String SETTING = "ROLLQUOTE_API_KEYS";
    private static final Pattern STORE = Pattern.compile("\\P{Cntrl}{1,100}");
    private static final Pattern SECRET = Pattern.compile("[!-~]+");
    private static final String SCHEME = "Bearer ";

    private final Map<Fingerprint, ApiKey> keys = new HashMap<>();

    /** Reads {@code store:role:secret} entries. A secret may hold colons. */
    ApiKeys(List<String> entries) {
        for (int index = 0; index < entries.size(); index++) {
            add(index + 1, entries.get(index).split(":", 3));
        }
    }

    private void add(int number, String[] parts) {
        if (parts.length < 3) {
            throw malformed(number, "has fewer than three parts");
        }
        String store = parts[0].strip();
        if (!STORE.matcher(store).matches()) {
            throw malformed(number, "needs a store of 1 to 100 characters");
        }
        Role role = Role.named(parts[1].strip())
                .orElseThrow(() -> malformed(number, "has a role other than public, checkout, staff or ops"));
        String secret = parts[2].strip();
        if (!SECRET.matcher(secret).matches()) {
            throw malformed(number, "needs a secret of printable ASCII characters without spaces");
        }
        Grant grant = new Grant(store, role);
        if (!keys.computeIfAbsent(new Fingerprint(secret), fresh -> new ApiKey(grant, secret))
                .grant()
                .equals(grant)) {
            throw malformed(number, "has the secret of an earlier entry for another store or role");
        }
    }

    /** Names an entry by its place alone: in a malformed one, any part may be the secret. */
    private static SettingException malformed(int number, String fault) {
        return new SettingException("Entry " + number + " of " + SETTING + " " + fault
                + ". Write store:role:secret, with commas between entries.");
    }

    boolean isEmpty() {
        return keys.isEmpty();
    }

    /** The keys of this role and of those above it. */
    List<ApiKey> from(Role least) {
        return keys.values().stream()
                .filter(key -> key.grant().role().includes(least))
                .toList();
    }

    Optional<Grant> grantOf(String authorization) {
        return borneBy(authorization).map(ApiKey::grant);
    }

    /** Empty unless the {@code Authorization} header bears a known secret. */
    Optional<ApiKey> borneBy(String authorization) {
        if (!authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return Optional.empty();
        }
        return Optional.ofNullable(keys.get(
                new Fingerprint(authorization.substring(SCHEME.length()).strip())));
    }
}
