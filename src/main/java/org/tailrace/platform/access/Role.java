package org.tailrace.platform.access;

/** What a person does in one scheme. */
public enum Role {
    MANAGER,
    CLERK,
    COLLECTOR,
    TECHNICIAN,
    ACCOUNTANT,
    COMMITTEE,
    AUDITOR
}
