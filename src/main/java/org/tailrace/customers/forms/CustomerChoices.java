package org.tailrace.customers.forms;

import java.util.List;
import org.tailrace.customers.Category;
import org.tailrace.platform.pages.Choice;

/** What the fields for a customer's details and terms offer. {@code byLamps} and {@code byRating} are tariff codes. */
public record CustomerChoices(
        List<Category> categories,
        List<String> routes,
        List<String> phases,
        List<Choice> tariffs,
        List<String> byLamps,
        List<String> byRating) {}
