package org.tailrace.collections.plans;

/** Fired in the transaction that records a payment plan. */
public record PlanAgreed(long customerId, PlanAgreement agreement) {}
