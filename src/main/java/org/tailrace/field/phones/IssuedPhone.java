package org.tailrace.field.phones;

/** A phone that has just been set up, and its key, which cannot be had again. */
public record IssuedPhone(Phone phone, String key) {}
