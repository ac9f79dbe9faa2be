package org.tailrace.collections.chasing;

import java.time.LocalDate;

/** Letters that were issued together, and print together. */
public record LetterBatch(long batch, ChaseStep step, LocalDate issuedOn, LocalDate payBy, int letters) {}
