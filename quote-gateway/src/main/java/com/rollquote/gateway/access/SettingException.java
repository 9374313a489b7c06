package com.rollquote.gateway.access;

/** A setting that the gateway cannot start with. The message holds no secret. */
final class SettingException extends RuntimeException {
    SettingException(String message) {
        super(message);
    }
}
