@NullMarked
package org.tailrace.reports;

import org.jspecify.annotations.NullMarked;
