package com.rollquote.benchmarks.faults;

/** What a fault works with. */
record Scene(Processes processes, Ledger ledger, Checkout checkout, Requests requests, Deadline deadline) {}
