package org.tailrace.platform.pages;

import jakarta.ws.rs.NameBinding;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a class of pages. What is posted to it is checked against forgery and put in the {@link Form}. */
@NameBinding
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Page {
    /** The class's path, for pages that belong to a scheme; the rest goes on the methods. */
    String SCHEME = "/s/{code}";
}
