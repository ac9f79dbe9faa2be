@NullMarked
package org.tailrace.customers.enrolment;

import org.jspecify.annotations.NullMarked;
