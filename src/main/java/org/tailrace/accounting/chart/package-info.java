@NullMarked
package org.tailrace.accounting.chart;

import org.jspecify.annotations.NullMarked;
