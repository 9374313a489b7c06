package com.rollquote.gateway.access;

/** What a key stands for. */
record Grant(String store, Role role) {}
