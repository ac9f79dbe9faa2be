@NullMarked
package org.tailrace.reports.check;

import org.jspecify.annotations.NullMarked;
