package org.tailrace.household;

/**
 * A household's link, as it is now.
 *
 * @param url as the QR code holds it
 * @param path the same without the server's address
 */
public record HouseholdLink(String account, String url, String path) {}
