package org.tailrace.platform.pages;

import java.nio.file.Path;

/** A file posted with a form. It is removed when the request ends. */
public record Upload(String name, Path file) {}
