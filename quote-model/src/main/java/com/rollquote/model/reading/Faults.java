package com.rollquote.model.reading;

import com.rollquote.model.request.Fault;
import com.rollquote.model.request.RefusalException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The faults found so far, and which values they have made unfit for further checks. */
final class Faults {
    /** Keeps the answer to a hopeless 2 MB request small. */
    private static final int MOST_LISTED = 1_000;

    /** Keeps reading one within little time and memory: 2 MB have room for a million faults. */
    private static final int MOST_NOTED = 50_000;

    private final List<Fault> listed = new ArrayList<>();
    private final Set<String> unsound = new HashSet<>();
    private int unlisted;

    void add(String pointer, String detail) {
        if (listed.size() < MOST_LISTED) {
            listed.add(new Fault(pointer, detail));
        } else {
            unlisted++;
            giveUpIfHopeless();
        }
    }

    /** Marks a value, and all that holds it, as read with a stand-in. */
    void markUnsound(String pointer) {
        String holder = pointer;
        while (unsound.add(holder) && !holder.isEmpty()) {
            holder = holder.substring(0, holder.lastIndexOf('/'));
        }
        giveUpIfHopeless();
    }

    private void giveUpIfHopeless() {
        if (Math.max(unlisted, unsound.size()) > MOST_NOTED) {
            listed.add(new Fault("", "The rest of the request was not read. Mend these faults and send it again."));
            throw new RefusalException(listed);
        }
    }

    boolean isSound(String pointer) {
        return !unsound.contains(pointer);
    }

    void throwIfAny() {
        if (unlisted > 0) {
            listed.add(new Fault("", unlisted + " more faults are not listed. Mend these and send the request again."));
        }
        if (!listed.isEmpty()) {
            throw new RefusalException(listed);
        }
    }
}
