@NullMarked
package org.tailrace.customers.routes;

import org.jspecify.annotations.NullMarked;
