package org.tailrace.platform.audit;

import org.tailrace.platform.text.Text;

/** Something done, and to what. Its message is in the past tense. */
public record Deed(String subject, Text what) {}
