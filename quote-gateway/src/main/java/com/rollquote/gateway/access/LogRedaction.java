package com.rollquote.gateway.access;

import io.quarkus.logging.LoggingFilter;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logmanager.ExtLogRecord;

/** Blanks tokens and keys in the lines of libraries that quote a request, such as an access log of any pattern. */
@LoggingFilter(name = "hide-secrets")
public final class LogRedaction implements Filter {
    private static final Pattern SECRET =
            Pattern.compile("(token=)[^&\\s\"]+|(bearer +)\\S+", Pattern.CASE_INSENSITIVE);

    @Override
    @SuppressWarnings("deprecation") // The formatter that is meant to replace getFormattedMessage comes after filters.
    public boolean isLoggable(LogRecord record) {
        if (record instanceof ExtLogRecord line && line.getMessage() != null) {
            Matcher secret = SECRET.matcher(line.getFormattedMessage());
            if (secret.find()) {
                line.setMessage(secret.replaceAll("$1$2[hidden]"), ExtLogRecord.FormatStyle.NO_FORMAT);
                line.setParameters(null);
            }
        }
        return true;
    }
}
